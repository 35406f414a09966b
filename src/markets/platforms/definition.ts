import { DAY, timestamp } from "../../shared/calendar.ts";
import { describeIssues } from "../../shared/fields.ts";
import { sentencesOf } from "../../shared/text/sentences.ts";
import { clip, endOf } from "../../shared/text/strings.ts";
import { canonicalUrl, distinctSources, hostOf } from "../../shared/url.ts";
import { guardUrl } from "../../shared/url-guard.ts";
import { DEFINITION_LIMITS, type Definition, definitionSchema } from "../definition/definition.ts";
import type { Listing } from "../review/listing.ts";
import { type ParsedListing, readListing } from "../review/reading.ts";
import { blockingEntry } from "../sources/blocklist.ts";
import { answerTimeOf, PUBLISHING_TIME, type StatedTimes } from "./answer-time.ts";
import type { PlatformMarket } from "./platform.ts";
import { platformAt } from "./registry.ts";

const WINDOW = 7 * DAY;
const QUOTED_LENGTH = 240;

function unusable(url: string): string | undefined {
  const problem = guardUrl(url, { allowPrivate: false });
  if (problem) return problem.split(";")[0];
  if (platformAt(url)) return "is a market's own page";
  return blockingEntry(hostOf(url), new Map()) && "is blocklisted";
}

/** A newspaper or an agency is a source without a link, but only a page can be read. */
function noPageToRead({ sources: { named }, terms }: ParsedListing): string {
  if (!named) return "it names no usable source URL";
  const sentence = terms.find(({ text }) => /\bsources?\b/i.test(text)) ?? named.sentence;
  const words = clip(sentence.written, QUOTED_LENGTH);
  return `it names its source ("${words}"), but gives no usable source URL; add the page on which the answer will be published`;
}

function promptOf({ title, rules = "" }: Listing): { prompt: string; isCut: boolean } {
  const whole = `${title}\n\n${rules}`.trim();
  if (whole.length <= DEFINITION_LIMITS.promptLength) return { prompt: whole, isCut: false };
  const last = sentencesOf(whole).findLast(
    (sentence) => endOf(sentence) <= DEFINITION_LIMITS.promptLength,
  );
  return { prompt: last ? whole.slice(0, endOf(last)) : title, isCut: true };
}

/** A definition from what the market itself states, or null. No source or outcome is ever made up. */
export function definitionOf(
  market: StatedTimes & Pick<PlatformMarket, "listing" | "bounds" | "undefinable">,
): { definition: Definition | null; notes: string[] } {
  const { listing, bounds } = market;
  const links = distinctSources((listing.source_urls ?? []).map(canonicalUrl));
  const source_urls = links.filter((url) => !unusable(url)).slice(0, DEFINITION_LIMITS.sources);
  const notes = links.flatMap((url) => {
    const why = unusable(url);
    return why ? `${url} is left out as a source: it ${why}.` : [];
  });
  const reading = readListing(listing);
  const end = answerTimeOf(reading, market);
  const results = bounds ?? listing.outcomes ?? [];
  const missing = [
    source_urls.length === 0 && noPageToRead(reading),
    market.undefinable ?? (results.length === 0 && "it lists no outcomes"),
    end === undefined && "it gives no closing time or date",
  ].filter(Boolean);
  const refuse = (reasons: unknown[]) => ({
    definition: null,
    notes: [...notes, `No definition can be made: ${reasons.join("; ")}.`],
  });
  if (end === undefined || missing.length > 0) return refuse(missing);

  const { prompt, isCut } = promptOf(listing);
  const { data: definition, error } = definitionSchema.safeParse({
    prompt,
    answer_type: bounds ? "number" : "string",
    expected_results: results,
    comparison_operator: bounds ? ">=" : "==",
    source_urls,
    min_agreement: Math.ceil(source_urls.length * 0.8),
    resolution_start: timestamp(end.at + PUBLISHING_TIME),
    resolution_end: timestamp(end.at + PUBLISHING_TIME + WINDOW),
  });
  if (!definition) return refuse(describeIssues(error));
  notes.push(
    "The definition assumes that each link is a source, a quorum of four fifths, and a week's window from an hour after the event.",
  );
  if (end.awaits)
    notes.push(
      `Its window waits for ${end.awaits} to be over, and does not follow the closing time.`,
    );
  if (bounds) notes.push("Its answer is compared with the two ends of the price range.");
  if (isCut)
    notes.push(
      `Its prompt leaves out the end of the rules, which run past ${DEFINITION_LIMITS.promptLength} characters.`,
    );
  return { definition, notes };
}
