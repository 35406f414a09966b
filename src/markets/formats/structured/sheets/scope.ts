// What narrows a sheet to a part of its page's subject: "Postal votes", "Corners", "Year to date".
// There is no end to such words, so all that is not known to be harmless must have been asked for.
import { findDates } from "../../../../shared/text/dates.ts";
import { measureOf, termsOf } from "../../../../shared/text/measures.ts";
import { EVENT_NOUNS, ROUND_TERMS, STAGE_TERMS } from "../../../../shared/text/names/events.ts";
import { blank } from "../../../../shared/text/strings.ts";
import { wordSet } from "../../../../shared/text/word-classes.ts";
import type { Label, Result } from "../../facts.ts";
import { datedColumns } from "../time/stamps.ts";
import { isSymbolKey } from "./labels.ts";
import type { Layout } from "./layout.ts";
import { isContainer, plainName, roleOf, wordsOfName } from "./roles.ts";

const OF_RESULTS =
  wordSet(`result results final full time official certified overall general statewide total totals
  classification standings table list winner winners laureates champions recipients box line score scores scoring
  scoreboard summary match matches game games fixtures events race races by quarter period vote votes candidates
  nominees teams sides competitors participants reporting units monday tuesday wednesday thursday friday saturday sunday`);
const OF_EDITIONS = wordSet("past previous former");
const OF_SEASON = wordSet("week matchday matchweek gameweek liga ligue serie");
/** The name of a whole reply, such as "MRData". */
const ENVELOPE = /(?:data|response|results?)$/i;

const breakdown = (text: string): Label => ({ role: "breakdown", text });

/** The keys that say what a list holds: "dividends" and "stages" do, but "stations" and "data" do not. */
export const tellingKeys = ({ keys }: Layout): string[] =>
  keys.filter((key) => {
    if (isContainer(key) || isSymbolKey(key) || ENVELOPE.test(key) || key === "points")
      return false;
    const singulars = [key.replace(/ies$/, "y"), key.replace(/s$/, ""), key.replace(/es$/, "")];
    return !singulars.some((each) => roleOf(each) && !STAGE_TERMS.has(each));
  });

/** A line that gives a unit, a scale or a figure of its own is a note, and no caption. */
export function seriesScope({ leadIn = "" }: Layout): Label[] {
  const words = blank(leadIn, findDates(leadIn));
  const { unit, exponent } = measureOf(words);
  return unit || exponent || /\d/.test(words) || !/\p{L}/u.test(words) ? [] : [breakdown(leadIn)];
}

/** One side plays once in a day, so the name of its competition or round narrows nothing. */
export function resultScope(layout: Layout, kind: Result["kind"]): Label[] {
  const isByEdition = datedColumns(layout).length > 0;
  const isHarmless = (word: string): boolean => OF_RESULTS.has(word) || OF_EDITIONS.has(word);
  const namesCompetition = (text: string): boolean =>
    termsOf(text).some(
      (term) => EVENT_NOUNS.has(term) || ROUND_TERMS.has(term) || OF_SEASON.has(term),
    );
  return [...(layout.subheadings ?? []), ...tellingKeys(layout).map(plainName)].flatMap((text) => {
    if (!isByEdition && wordsOfName(text).some((word) => OF_EDITIONS.has(word)))
      return breakdown("previous editions");
    if (kind === "match" && namesCompetition(text)) return { role: "other", text };
    const rest = blank(text, findDates(text))
      .split(/\s+/)
      .filter((word) => !wordsOfName(word).every(isHarmless));
    return rest.length > 0 ? breakdown(rest.join(" ")) : [];
  });
}
