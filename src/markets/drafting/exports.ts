import * as z from "zod";
import { anyOf, squeeze } from "../../shared/text/strings.ts";
import { findUrls } from "../../shared/text/urls.ts";
import { canonicalUrl, withoutFragment } from "../../shared/url.ts";
import { type Draft, edgeCaseText, urlsOf } from "./draft.ts";
import type { DraftRequest } from "./request.ts";

export const fortyTwoSchema = z.object({
  refinedQuestion: z.string(),
  outcomes: z.array(
    z.object({ name: z.string(), winCondition: z.string(), resolutionCriteria: z.string() }),
  ),
  marketStartTimeUTC: z.iso.datetime({ precision: 0 }),
  marketEndTimeUTC: z.iso.datetime({ precision: 0 }),
  shortDescription: z.string(),
  fullResolutionRules: z.string(),
  edgeCases: z.string(),
  resolutionDescriptionMarkdown: z.string(),
});

export const polypumpSchema = z.object({
  question: z.string(),
  tokenAddress: z.string().nullable(),
  outcomes: z.array(z.string()),
  expireAt: z.iso.datetime(),
  currency: z.string(),
});

const SUMMARY_WORDS = 15;
const TITLE_LENGTH = 70;
const MECHANICS = anyOf([
  /according to|as measured by|confirmed by|based on|as of|resolution (?:source|criteria)|resolves (?:to|as)|will resolve/,
  /official (?:results?|sources?)|by (?:the )?market close|published by the source|oracle|outcome token|parimutuel|mece|42\.space/,
  /\d{4}-\d\d-\d\dT[\d:.]{2,12}Z?|\d{1,2}(?::\d\d){0,2} ?(?:[ap]m )?(?:UTC|GMT|ET|EST|EDT)/,
]);

/** Why 42.space would not take a title, if it would not. */
export function titleFault(written: string): string | undefined {
  const title = squeeze(written);
  if (title.length > TITLE_LENGTH) return `it is longer than ${TITLE_LENGTH} characters`;
  if (!/^[^?]+\?$/.test(title)) return "it must have one question mark, at its end";
  const mechanics = findUrls(title)[0]?.text ?? MECHANICS.exec(title)?.[0];
  return mechanics && `"${mechanics}" belongs in the rules`;
}

const numbered = (lines: readonly string[]): string =>
  lines.map((line, at) => `${at + 1}. ${squeeze(line)}`).join("\n");
const toSecond = (time: string): string => `${time.slice(0, 19)}Z`;
/** A draft's words stay words inside Markdown. */
const literal = (text: string): string => squeeze(text).replace(/[\\`*_[\]<>#]/g, "\\$&");

export function toFortyTwo(draft: Draft): z.infer<typeof fortyTwoSchema> {
  const urls = urlsOf(draft);
  const [first] = draft.source_urls.map((url) => withoutFragment(canonicalUrl(url)));
  const primary = urls.find((url) => withoutFragment(url) === first) ?? urls[0];
  const links = [
    `Primary: <${primary}>`,
    ...urls.filter((url) => url !== primary).map((url) => `Secondary: <${url}>`),
  ];
  const edgeCases = draft.edge_cases.map(edgeCaseText);
  const sections = {
    Summary: literal(draft.summary),
    Criteria: numbered(draft.rules.map(literal)),
    "Resolution Source": links.map((link) => `- ${link}`).join("\n"),
    "Additional Information": numbered(edgeCases.map(literal)),
  };
  return {
    refinedQuestion: draft.title,
    outcomes: draft.outcomes.map(({ name, wins_if, checked_by }) => ({
      name,
      winCondition: wins_if,
      resolutionCriteria: checked_by,
    })),
    marketStartTimeUTC: toSecond(draft.start),
    marketEndTimeUTC: toSecond(draft.end),
    shortDescription: squeeze(draft.summary).split(" ").slice(0, SUMMARY_WORDS).join(" "),
    fullResolutionRules: numbered(draft.rules),
    edgeCases: numbered(edgeCases),
    resolutionDescriptionMarkdown: Object.entries(sections)
      .map(([heading, body]) => `## ${heading}\n\n${body}`)
      .join("\n\n"),
  };
}

export const toPolypump = (
  draft: Draft,
  { currency, token_address }: DraftRequest["polypump"],
): z.infer<typeof polypumpSchema> => ({
  question: draft.title,
  tokenAddress: token_address ?? null,
  outcomes: draft.outcomes.map(({ name }) => name),
  expireAt: draft.end,
  currency,
});
