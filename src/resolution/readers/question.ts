import { type Query, queryOf } from "../../documents/query.ts";
import type { Definition } from "../../market/definition.ts";
import { isCatchAll, isDraw, isYesOrNo } from "../../market/outcomes.ts";
import { intersects } from "../../text/calendar.ts";
import { findDates, periodOf } from "../../text/dates.ts";
import { findUnits, withoutUnits } from "../../text/quantities.ts";
import { parseRange, type Range } from "../../text/ranges.ts";
import { blank, endOf, fold, spansOf, textBefore } from "../../text/strings.ts";
import { findTimes, findZones } from "../../text/times.ts";
import { withoutUrls } from "../../text/urls.ts";
import { splitIdentifiers } from "../../text/words.ts";
import { scaleIn } from "./amounts.ts";
import { type Names, namesOf, properNames } from "./names.ts";
import { numberOf, type Occasion, ORDINAL, splitOccasion } from "./occasion.ts";
import { FILLER, FRAMING, keysOf } from "./vocabulary.ts";

/** What a prompt asks, in the terms that sources are checked against. */
export interface Question {
  /** The asking sentence, without any instructions after it. */
  text: string;
  /** "place" is a winner or runner-up; "label" is any other fact with a name for an answer. */
  kind: "number" | "place" | "label";
  place: number;
  names: Names;
  /** The listed outcome for a level score. */
  draw: string | undefined;
  ranges: Range[];
  /** The two sides, where the question names a match by them. */
  sides: readonly string[];
  /** The keys of proper names, which a source must have. */
  subject: string[];
  /** The keys of the other words that tell this fact from others. */
  topic: string[];
  /** Every key that the question explains, with optional ones such as aliases and initials. */
  keys: ReadonlySet<string>;
  occasion: Occasion;
  asked: Query["asked"];
  /** It names a second time, such as the year that a forecast is for, or counts from the one it names. */
  hasIndirectTime: boolean;
  minuteOfDay: number | undefined;
  units: string[];
  scale: number;
  /** It asks for both sides' scores added up. */
  isTotal: boolean;
  /** It asks by how much something moved, not where it stood. */
  isChange: boolean;
  /** It asks for a loser, a margin or the like, in words that a report of the winner shares. */
  isTwisted: boolean;
  /** Whether extra time and penalties count. */
  tiebreaks: "counted" | "ignored" | "unsaid";
}

const WINS =
  /\b(?:w[io]ns?|winn(?:er|ing)|champions?|victor(?:y|ious)?|elected|advanced?|result|outcome)\b/;
const PLACED = new RegExp(
  String.raw`\b(?:finish\w{0,3}|came|comes?|placed?|ranked|ranks?|was|took) (?:in )?(${ORDINAL})\b(?: place| position)?(?= (?:in|at|on|for|overall)\b)|\b(runner[ -]up)\b|(?:\bnumber |\bno\. ?|#)(one|\d{1,2})\b`,
);
const TWISTED =
  /\b(?:los[et]|los(?:er|es|ing)|not|never|eliminated|relegated|last(?! (?:16|32|four|eight))|fewest|least|worst|margin|spread|handicap|toss|half(?:time)?|beat|defeat|against whom)\b|n't/;
const TOTAL =
  /\b(?:total|combined)\b.{0,30}\b(?:points|goals|runs|score)\b|\b(?:points|goals|runs) (?:were|will be) scored\b(?! by)/;
const REGULATION =
  /\b(?:regulation|(?:regular|normal) time|90 minutes|(?:exclud\w{1,3}|without|before|not (?:counting|including)) (?:extra time|overtime|penalt))/i;
const TIEBREAKS = /\badvanc|\b(?:includ\w{1,3}|after) (?:any )?(?:extra time|overtime|penalt)/i;
const CHANGE =
  /\b(?:gr[eo]w|growth|change|rise|increase|gain|fall|drop|decline|decrease)\b(?! in \p{Lu})/u;
const ASIDE =
  /\((?![^()]{0,40}(?:19|20)\d\d)[^()]{0,80}\)|\b(?:according to|as (?:reported|published|shown|stated|listed) (?:by|on|in)) [^,?]{1,80}/gi;
/** A weekday only repeats the date, and a currency's country only repeats the currency. */
const DESCRIBES_NOTHING = /\b[A-Z][a-z]{2,5}day\b|\b[A-Z][a-z]+(?= (?:yen|rupees?)\b)/g;
const COUNTS_FROM =
  /\b(?:before|after|since|by|until|preceding|following|prior to|up to) (?:the end of )?$/i;
const VERSUS = /^ (?:vs?\.?|versus|at|against|@|[-–]) (?:the )?$/i;
const ASKING = keysOf(
  "team side player candidate driver person party club film movie country nominee advance scored fell",
);

function sidesIn(text: string, mentions: readonly { name: string; text: string; index: number }[]) {
  for (const [at, first] of mentions.entries()) {
    const second = mentions[at + 1];
    if (!second || second.name === first.name) continue;
    const link = text.slice(endOf(first), second.index);
    const isBetween =
      /^ and (?:the )?$/.test(link) && /between (?:the )?$/.test(text.slice(0, first.index));
    if (VERSUS.test(link) || isBetween || /^[-–]$/.test(link)) return [first, second];
  }
  return [];
}

/** The initials of every three or more words in a row of a name: "Bay Price Index" gives "bpi". */
export function initialsOf(name: string): string[] {
  const letters = fold(name)
    .split(" ")
    .map((word) => word.charAt(0));
  return letters.slice(0, -2).flatMap((_, at) => keysOf(letters.slice(at).join("")));
}

export function questionOf(definition: Definition): Question {
  const prompt = withoutUrls(definition.prompt).replaceAll("␣", " ");
  const text = prompt.indexOf("?") >= 15 ? prompt.slice(0, prompt.indexOf("?")) : prompt;
  const folded = fold(text);
  const outcomes = definition.expected_results.filter((outcome) => typeof outcome === "string");
  const named = outcomes.filter((it) => !isCatchAll(it) && !isDraw(it) && !isYesOrNo(it));
  const parsed = named.flatMap((outcome) => parseRange(outcome) ?? []);
  const isRanged = parsed.length === named.length && !/^(?:who|which)\b/.test(folded);
  const ranges = isRanged ? parsed : [];
  const wantsNumber = definition.answer_type === "number" || ranges.length > 0;
  const isChange = wantsNumber && (CHANGE.test(text) || /\bby how (?:much|many)\b/.test(folded));
  const isTotal = wantsNumber && TOTAL.test(folded);

  const dates = findDates(text);
  const times = findTimes(text);
  const core = blank(text, [...dates, ...times, ...findZones(text), ...spansOf(text, ASIDE)]);
  const proper = properNames(core).filter(({ index }) => index > 0);
  const guessed = sidesIn(
    core,
    proper.map((span) => ({ ...span, name: span.text })),
  );
  const names = namesOf(wantsNumber ? (isTotal ? guessed.map(({ name }) => name) : []) : named);
  const mentions = names.find(core);
  const placed = wantsNumber ? null : PLACED.exec(fold(core));
  const unnamed = withoutUnits(blank(core, mentions).replace(DESCRIBES_NOTHING, " ")).replace(
    REGULATION,
    " ",
  );
  const words = splitIdentifiers(unnamed);
  const { occasion, rest } = splitOccasion(placed ? fold(words).replace(PLACED, " ") : words);

  const nameKeys = (pattern: RegExp): string[] =>
    spansOf(unnamed, pattern).flatMap((word) => (word.index > 0 ? keysOf(word.text) : []));
  const capitalised = new Set(nameKeys(/\p{Lu}[\p{L}&.]*(?: \d{2,4}\b)?/gu));
  const acronyms = new Set(nameKeys(/\b(?![IVXL]+\b)[A-Z]{3,5}\b/g));
  const ignored = isTotal ? [...ASKING, ...keysOf("points goals runs combined")] : ASKING;
  const needed = [...new Set(keysOf(rest))].filter(
    (key) => !FRAMING.has(key) && !ignored.includes(key),
  );
  const subject = needed.filter((key) => capitalised.has(key));
  const spelledOut = subject.filter((key) => !acronyms.has(key));

  const { asked } = queryOf(definition);
  const isTwisted = !wantsNumber && TWISTED.test(fold(unnamed));
  const isContest = (WINS.test(folded) || placed !== null) && !isTwisted;
  const units = findUnits(prompt);
  return {
    text,
    kind: wantsNumber ? "number" : isContest ? "place" : "label",
    place: placed ? (placed[2] ? 2 : numberOf(placed[1] ?? placed[3] ?? "")) : 1,
    names,
    draw: outcomes.find(isDraw),
    ranges,
    sides: sidesIn(core, mentions).map(({ name }) => name),
    // A league's or agency's initials are often left unsaid by a page that has the other names.
    subject: spelledOut.length > 0 || mentions.length > 1 ? spelledOut : subject,
    topic: [
      ...needed.filter((key) => !capitalised.has(key) && !FILLER.has(key)),
      ...(isChange ? keysOf("change") : []),
    ],
    keys: new Set([
      ...keysOf(`${blank(text, dates)} ${units.join(" ")} ${isChange ? "change" : ""}`),
      ...proper.flatMap((name) => initialsOf(name.text)),
    ]),
    occasion,
    asked,
    hasIndirectTime: dates.some(
      (date) =>
        COUNTS_FROM.test(textBefore(text, date)) ||
        (asked && !date.order && !intersects(periodOf(date, asked.period.start), asked.period)),
    ),
    minuteOfDay: times[0]?.minuteOfDay,
    units,
    scale: scaleIn(prompt) ?? 1,
    isTotal,
    isChange,
    isTwisted,
    tiebreaks: REGULATION.test(prompt) ? "ignored" : TIEBREAKS.test(prompt) ? "counted" : "unsaid",
  };
}
