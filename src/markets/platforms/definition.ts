import { DAY, HOUR, timestamp } from "../../shared/calendar.ts";
import { describeIssues } from "../../shared/fields.ts";
import { sentencesOf } from "../../shared/text/sentences.ts";
import { endOf } from "../../shared/text/strings.ts";
import { canonicalUrl, distinctSources, hostOf } from "../../shared/url.ts";
import { guardUrl } from "../../shared/url-guard.ts";
import { DEFINITION_LIMITS, type Definition, definitionSchema } from "../definition/definition.ts";
import type { Listing } from "../review/listing.ts";
import { readListing } from "../review/reading.ts";
import { blockingEntry } from "../sources/blocklist.ts";
import type { PlatformMarket } from "./platform.ts";
import { platformAt } from "./registry.ts";

const PUBLISHING_TIME = HOUR;
const WINDOW = 7 * DAY;
/** A calendar day is over everywhere twelve hours after it ends in UTC. */
const LAST_ZONE = 12 * HOUR;

function unusable(url: string): string | undefined {
  const problem = guardUrl(url, { allowPrivate: false });
  if (problem) return problem.split(";")[0];
  if (platformAt(url)) return "is a market's own page";
  return blockingEntry(hostOf(url), new Map()) && "is blocklisted";
}

/** When the answer can first be known: after the close, and after the time that the question itself names. */
function eventEnd(listing: Listing, answerTime: string | undefined): number | undefined {
  const stamped = [listing.close_time, answerTime].map(
    (time = "") => Date.parse(time) + (time.length === 10 ? DAY + LAST_ZONE : 0),
  );
  const reading = readListing(listing);
  // Later sentences give limits for postponements, which would hold the window back for months.
  const moments = reading.moments.filter(
    ({ sentence }) => sentence === reading.title || sentence === reading.rules[0],
  );
  const named = moments.flatMap(
    ({ instant, period, date }) =>
      instant ?? (date.precision === "day" ? period.end + LAST_ZONE : []),
  );
  const known = [...stamped, ...named].filter(Number.isFinite);
  return known.length > 0 ? Math.max(...known) : undefined;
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
  market: Pick<PlatformMarket, "listing" | "answerTime" | "bounds" | "undefinable">,
): { definition: Definition | null; notes: string[] } {
  const { listing, bounds } = market;
  const links = distinctSources((listing.source_urls ?? []).map(canonicalUrl));
  const source_urls = links.filter((url) => !unusable(url)).slice(0, DEFINITION_LIMITS.sources);
  const notes = links.flatMap((url) => {
    const why = unusable(url);
    return why ? `${url} is left out as a source: it ${why}.` : [];
  });
  const end = eventEnd(listing, market.answerTime);
  const results = bounds ?? listing.outcomes ?? [];
  const missing = [
    source_urls.length === 0 && "it names no usable source URL",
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
    resolution_start: timestamp(end + PUBLISHING_TIME),
    resolution_end: timestamp(end + PUBLISHING_TIME + WINDOW),
  });
  if (!definition) return refuse(describeIssues(error));
  notes.push(
    "The definition assumes that each link is a source, a quorum of four fifths, and a week's window from an hour after the event.",
  );
  if (bounds) notes.push("Its answer is compared with the two ends of the price range.");
  if (isCut)
    notes.push(
      `Its prompt leaves out the end of the rules, which run past ${DEFINITION_LIMITS.promptLength} characters.`,
    );
  return { definition, notes };
}
