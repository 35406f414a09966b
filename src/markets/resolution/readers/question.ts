import { intersects } from "../../../shared/calendar.ts";
import { findDates, periodOf } from "../../../shared/text/dates.ts";
import { findUnits, withoutUnits } from "../../../shared/text/quantities.ts";
import { parseRange, type Range } from "../../../shared/text/ranges.ts";
import { blank, endOf, fold, spansOf, textBefore } from "../../../shared/text/strings.ts";
import { findTimes, findZones } from "../../../shared/text/times.ts";
import { withoutUrls } from "../../../shared/text/urls.ts";
import { splitIdentifiers } from "../../../shared/text/words.ts";
import type { Definition } from "../../definition/definition.ts";
import { isCatchAll, isDraw, isYesOrNo } from "../../definition/outcomes.ts";
import { type Query, queryOf } from "../../documents/query.ts";
import { scaleIn } from "./amounts.ts";
import { withCurrencyCodes } from "./currencies.ts";
import { type Names, namesOf, properNames } from "./names.ts";
import { numberOf, type Occasion, ORDINAL, splitOccasion } from "./occasion.ts";
import { aliasesIn, initialsOf, redundantKeys, type Terms, termsOf } from "./prompt-terms.ts";
import { keysOf, QUALIFIERS } from "./vocabulary.ts";

/** What a prompt asks, in the terms that sources are checked against. */
export interface Question extends Terms {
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
  aliases: ReadonlyMap<string, readonly string[]>;
  /** Every key that the question explains, with optional ones such as aliases and initials. */
  keys: ReadonlySet<string>;
  occasion: Occasion;
  asked: Query["asked"];
  /** It names a second time, such as the year that a forecast is for, or counts from the one it names. */
  hasIndirectTime: boolean;
  minuteOfDay: number | undefined;
  units: string[];
  scale: number;
  /** It asks whether a measure was voted through. */
  isBallot: boolean;
  /** It asks for a match's score: that of `scorer`, or else both sides' added up. */
  isScore: boolean;
  scorer: string | undefined;
  /** It asks about one match or vote, so that a day within the asked year can be its day. */
  isOneOff: boolean;
  /** It asks how things stood at some point, which standings show before their contest is over. */
  isStanding: boolean;
  /** It asks by how much something moved, not where it stood. */
  isChange: boolean;
  /** It asks what was forecast, so that a forecast is its answer. */
  isForecast: boolean;
  /** It asks for a loser, a margin or the like, in words that a report of the winner shares. */
  isTwisted: boolean;
  /** Whether extra time and penalties count. */
  tiebreaks: "counted" | "ignored" | "unsaid";
}

const WINS =
  /\b(?:w[io]ns?|winn(?:er|ing)|champions?|victor(?:y|ious)?|elected|advanced?|carried|result|outcome)\b/;
const PLACED = new RegExp(
  String.raw`\b(?:finish\w{0,3}|came|comes?|placed?|ranked|ranks?|was|took) (?:in )?(${ORDINAL})\b(?: place| position)?(?= +(?:in|at|on|for|overall)\b)|\b(runner[ -]up)\b|(?:\bnumber |\bno\. ?|#)(one|\d{1,2})\b|\b(?:(?:took|won|wins?|takes?) (?:the )?(gold|silver|bronze)(?: medal)?(?= (?:in|at)\b)|was fastest(?= in qualifying))`,
);
const MEDALS = ["gold", "silver", "bronze"];

function placeOf([, ordinal, runnerUp, number, medal = "gold"]: RegExpExecArray): number {
  return runnerUp ? 2 : numberOf(ordinal ?? number ?? "") || MEDALS.indexOf(medal) + 1;
}

const TWISTED =
  /\b(?:los[et]|los(?:er|es|ing)|not|never|eliminated|relegated|last(?! (?:16|32|four|eight))|fewest|least|worst|margin|spread|handicap|toss|half(?:time)?|beat|defeat|against whom)\b|n't/;
const TOTAL =
  /\b(?:total|combined)\b.{0,30}\b(?:points|goals|runs|score)\b|\b(?:points|goals|runs) (?:in total )?(?:were|will be) scored\b(?! by)/;
const REGULATION =
  /\b(?:regulation|(?:regular|normal) time|90 minutes|(?:exclud\w{1,3}|without|before|not (?:counting|including)) (?:extra time|overtime|penalt))/i;
const TIEBREAKS = /\badvanc|\b(?:includ\w{1,3}|after) (?:any )?(?:extra time|overtime|penalt)/i;
const CHANGE =
  /\b(?:gr[eo]w|growth|change|rise|increase|gain|fall(?! in )|drop|decline|decrease)\b/;
const ASIDE =
  /\((?![^()]{0,40}(?:19|20)\d\d)[^()]{0,80}\)|(?<=, )in (?:metric )?(?:tonnes|tons|votes|seconds|points|units|persons|barrels|strokes)(?=,|$)|\b(?:according to|as (?:reported|published|shown|stated|listed) (?:by|on|in)) [^,?]{1,80}/gi;
/** A weekday only repeats the date, and a currency's country only repeats the currency. */
const DESCRIBES_NOTHING = /\b[A-Z][a-z]{2,5}day\b|\b[A-Z][a-z]+(?= (?:yen|rupees?)\b)/g;
const COUNTS_FROM =
  /\b(?:before|after|since|by|until|preceding|following|prior to|up to) (?:the end of )?$/i;
const VERSUS = /^(?: A?[FS]C)? (?:vs?\.?|versus|at|against|@|[-–]) (?:the |A?[FS]C |AC |AS )?$/i;
const LEADS = /^(?:who|which \w+) (?:led|leads|topped|was (?:top of|leading))\b/;
const MIDWAY = /\bafter (?:the \w+ )?(?:round|week|stage|matchday|game|race)\b/;
const SCORER = /^how many (?:points|goals|runs) (?:did|will) (?:the )?$/i;
const ONE_EVENT = /\b(?:grand prix|election|primary|referendum|run-?off|votes)\b/;
/** "Yankees MLB" is no longer name of the Yankees. */
const TRAILING_ACRONYM = /(?<=\p{Ll} )(?!\w*[FS]C\b)[A-Z]{3,5}(?= \p{Ll})/gu;

function sidesIn(text: string, mentions: readonly { name: string; text: string; index: number }[]) {
  for (const [at, first] of mentions.entries()) {
    const second = mentions[at + 1];
    if (!second || second.name === first.name) continue;
    const link = text.slice(endOf(first), second.index);
    const isBetween =
      /^(?: A?[FS]C)? and (?:the |A?[FS]C )?$/.test(link) &&
      /between (?:the )?$/.test(text.slice(0, first.index));
    if (VERSUS.test(link) || isBetween || /^[-–]$/.test(link)) return [first, second];
  }
  return [];
}

const namesIn = (text: string) =>
  properNames(text)
    .filter(({ index }) => index > 0)
    .map((span) => ({ ...span, name: span.text }));

/** The sides of a question about a score, which has no outcomes to name them. */
function scoringSides(text: string, isTotal: boolean): { sides: string[]; scorer?: string } {
  const names = namesIn(text);
  const pair = sidesIn(text, names).map(({ name }) => name);
  const [first, second] = names;
  if (!first || !SCORER.test(text.slice(0, first.index))) return { sides: isTotal ? pair : [] };
  const link = text.slice(endOf(first), second?.index);
  if (second && /^(?: +[A-Z]{2,3})? score (?:\w+ ){0,3}(?:against|vs\.?) (?:the )?$/.test(link))
    return { sides: [first.name, second.name], scorer: first.name };
  const scorer = pair.find((name) => name.includes(first.name) || first.name.includes(name));
  return scorer && link.startsWith(" score ") ? { sides: pair, scorer } : { sides: [] };
}

/** "Did Ada Brook score …" may name a side or a player; with `asPlayer` it is not taken for a side. */
export function questionOf(definition: Definition, asPlayer = false): Question {
  const prompt = withCurrencyCodes(withoutUrls(definition.prompt).replaceAll("␣", " "));
  const text = prompt.indexOf("?") >= 15 ? prompt.slice(0, prompt.indexOf("?")) : prompt;
  const folded = fold(text);
  const outcomes = definition.expected_results.filter((outcome) => typeof outcome === "string");
  // In a referendum, Yes and No are the two sides.
  const isBallot =
    /^(?:who|which)\b/.test(folded) && outcomes.length > 0 && outcomes.every(isYesOrNo);
  const named = outcomes.filter(
    (it) => !isCatchAll(it) && !isDraw(it) && (isBallot || !isYesOrNo(it)),
  );
  const parsed = named.flatMap((outcome) => parseRange(outcome) ?? []);
  const isRanged = parsed.length === named.length && !/^(?:who|which)\b/.test(folded);
  const ranges = isRanged ? parsed : [];
  const wantsNumber = definition.answer_type === "number" || ranges.length > 0;
  const isChange = wantsNumber && (CHANGE.test(text) || /\bby how (?:much|many)\b/.test(folded));

  const dates = findDates(text);
  const times = findTimes(text);
  const core = blank(text, [...dates, ...times, ...findZones(text), ...spansOf(text, ASIDE)]);
  const withoutLeagues = blank(core, spansOf(core, TRAILING_ACRONYM));
  const scoring =
    wantsNumber && !asPlayer ? scoringSides(withoutLeagues, TOTAL.test(folded)) : { sides: [] };
  // A total whose sides are not clear must not be taken from a field for one side or one play.
  const isScore =
    scoring.sides.length > 0 || (wantsNumber && TOTAL.test(folded) && !/\bdid\b/.test(folded));
  const names = namesOf(wantsNumber ? scoring.sides : named);
  const [mentions = []] = [core, withoutLeagues]
    .map(names.find)
    .sort((a, b) => b.length - a.length);
  const sides = isScore ? scoring.sides : sidesIn(core, mentions).map(({ name }) => name);
  const placed = wantsNumber ? null : PLACED.exec(fold(core));
  const unnamed = withoutUnits(blank(core, mentions).replace(DESCRIBES_NOTHING, " ")).replace(
    REGULATION,
    " ",
  );
  const words = splitIdentifiers(unnamed);
  const { occasion, rest } = splitOccasion(placed ? fold(words).replace(PLACED, " ") : words);

  const { asked } = queryOf(definition);
  const units = findUnits(prompt.replace(/\bpercentage(?! point)/i, "%"));
  const leads = !wantsNumber && LEADS.test(folded);
  const implied = [
    ...redundantKeys(text, asked?.mention.precision, units),
    ...keysOf(sides.length > 0 && /opening (?:match|game)/.test(folded) ? "opening" : ""),
    ...keysOf(isScore ? "points goals runs combined" : leads ? "lead top topped" : ""),
  ];
  const { topic, ...naming } = termsOf(unnamed, rest, implied, mentions.length > 1);
  // A day's price, with no more said, is its closing price.
  const meansClose =
    /\b(?:price|level)\b/.test(folded) &&
    times.length === 0 &&
    !topic.some((key) => QUALIFIERS.has(key));
  const isTwisted = !wantsNumber && TWISTED.test(fold(unnamed));
  const isContest =
    (WINS.test(folded) || placed !== null || leads || /most votes/.test(folded)) && !isTwisted;
  return {
    text,
    kind: wantsNumber ? "number" : isContest ? "place" : "label",
    place: placed ? placeOf(placed) : 1,
    names,
    draw: outcomes.find(isDraw),
    ranges,
    sides,
    ...naming,
    topic: isChange ? [...topic, ...keysOf("change")] : topic,
    aliases: aliasesIn(text),
    keys: new Set([
      ...keysOf(`${blank(text, dates)} ${units.join(" ")}`),
      ...keysOf(/inflation/.test(folded) && !/month/.test(folded) ? "annual" : ""),
      ...implied,
      // Folded text has lost the capital that parts "MotoGP".
      ...keysOf(fold(core)),
      ...keysOf(isChange ? "change" : meansClose ? "close" : ""),
      ...namesIn(core).flatMap(({ name }) => initialsOf(name)),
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
    isBallot,
    isScore,
    scorer: scoring.scorer,
    isOneOff: !wantsNumber || isScore || occasion.has("phase") || ONE_EVENT.test(folded),
    isStanding: MIDWAY.test(folded) || (leads && asked?.mention.precision === "day"),
    isChange,
    isForecast: /forecast|project|predict/i.test(text),
    isTwisted,
    tiebreaks: REGULATION.test(prompt) ? "ignored" : TIEBREAKS.test(prompt) ? "counted" : "unsaid",
  };
}
