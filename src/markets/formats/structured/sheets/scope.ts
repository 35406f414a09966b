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
import { columnsOf, type Layout, ownColumns } from "./layout.ts";
import { isContainer, plainName, roleOf, wordsOfName } from "./roles.ts";

const OF_RESULTS =
  wordSet(`result results final full time official certified overall general statewide total totals
  classification standings table list winner winners laureates champions recipients box line score scores scoring
  scoreboard summary match matches game games fixtures events race races by quarter period vote votes candidates
  choice choices contest contests nominees teams sides competitors participants reporting units monday tuesday wednesday thursday friday saturday sunday`);
const OF_EDITIONS = wordSet("past previous former");
const OF_SEASON = wordSet("week matchday matchweek gameweek liga ligue serie");
const SAYS_WHOSE =
  /\b(?:table|[Pp]rices|[Ff]igures|[Dd]ata|[Rr]eadings) (?:below )?(?:shows?|of|(?:is|are) for|re(?:late|fer)s? to) (?:the )?(\p{Lu}\p{L}*(?: \p{Lu}\p{L}*)*)/u;
const CREDIT = /^[#\s]*(?:data )?(?:sources?|provided by|courtesy of)\b:? *(.+)/i;
const OF_TIME = /date|day|time|period|week|month|year|session|index|unnamed/;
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

/** Words that give a unit, a scale or a figure of their own are a note, and no caption. */
function isCaption(text: string): boolean {
  const words = blank(text, findDates(text));
  const { unit, exponent } = measureOf(words);
  return !unit && !exponent && !/\d/.test(words) && /\p{L}/u.test(words);
}

/** The line above a table, a name over its dates that is no word for a time, and whose a note says that it is. */
export function seriesScope(layout: Layout): Label[] {
  const corners = ownColumns(layout, "time").filter(
    ({ name, plain }) => !roleOf(name) && !OF_TIME.test(plain),
  );
  const remarks = columnsOf(layout, "note").map(({ sample }) => String(sample[0]).slice(0, 600));
  const subjects = [...layout.notes, ...remarks].flatMap(
    (note) => SAYS_WHOSE.exec(note)?.[1] ?? [],
  );
  // A subheading with capitals is weighed as a name, by whoever reads the headings.
  const plain = (layout.subheadings ?? []).filter((text) => !/\p{Lu}/u.test(text));
  return [layout.leadIn ?? "", ...plain, ...corners.map(({ name }) => name), ...subjects]
    .filter(isCaption)
    .map(breakdown);
}

export const creditsOf = ({ notes }: Layout): string[] =>
  notes.flatMap((note) => CREDIT.exec(note)?.[1] ?? []);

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
