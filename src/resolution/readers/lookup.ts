import { findUnits } from "../../text/quantities.ts";
import { memoize } from "../../text/strings.ts";
import { valueIn } from "./cell-value.ts";
import { type Finding, UNFINISHED } from "./claim.ts";
import { isPreviewHeading, PART_OF_GAME } from "./cues.ts";
import { isFinalStandings, isStandings, progressOf, shareCounted } from "./entry-progress.ts";
import { isAnonymous, isOtherPart, textsOf } from "./entry-subject.ts";
import { dateTextOf, isTimelyEntry } from "./entry-time.ts";
import type { Inquiry } from "./relevance.ts";
import { type Cell, citing, type Entry, type Sheet } from "./sheets.ts";
import { fitOf } from "./timing.ts";
import { FILLER, FRAMING, keysOf, QUALIFIERS, SPORT, WIN } from "./vocabulary.ts";

/** Labels that say only "the value", and leave it to the row or the file to say of what. */
const VALUE_LABEL =
  /^(?:|(?:obs )?value|amount|figure|level|actual|count|totals?|rate|price|result|answer|outcome)$/i;
const NOT_A_MEASURE =
  /^(?:year|month|day|date|time|season|period|week|round|game|number|no\.?|index|page|id)$/i;
const FORECAST = /\b(?:forecasts?|outlook|projections?)\b/i;
const MAX_CANDIDATES = 200;
const [AVERAGE] = keysOf("average");

/** How well a label names what is asked; zero if it names something else, or something more. */
function labelScorer({ page, question, keysIn, unexplained }: Inquiry): (label: string) => number {
  const needed = new Set([...question.subject, ...question.topic]);
  return memoize((label) => {
    // Unless a cup is asked about, a league's champion is the champion.
    const own = /cup|trophy|shield|playoff/i.test(question.text)
      ? label
      : label.replace(/^league (?=champion)/i, "");
    if (NOT_A_MEASURE.test(label) || unexplained(own).length > 0 || PART_OF_GAME.test(label))
      return 0;
    const keys = [...keysIn(label)];
    if (keys.some((key) => FILLER.has(key) && !FRAMING.has(key) && !question.keys.has(key)))
      return 0;
    const named = keys.filter((key) => needed.has(key)).length;
    const isWinner = keys.includes(WIN);
    if (question.kind !== "number") {
      if (isWinner && (question.kind !== "place" || question.place !== 1)) return 0;
      return question.place === 1
        ? 2 * named + (isWinner ? 4 : /^(?:result|outcome|answer)$/i.test(label) ? 1 : 0)
        : 0;
    }
    // "Win" frames many questions; few ask for a count of wins.
    if (
      isWinner &&
      !/^how many (?:[\w-]+ ){0,2}(?:wins|(?:games|matches|races) .*\bwin)\b/i.test(question.text)
    )
      return 0;
    const isDated = fitOf(page.datesOf(label), question) === "exact";
    const isInUnit = findUnits(label).some((unit) => question.units.includes(unit));
    const shared = keys.filter((key) => question.keys.has(key)).length;
    const score = 4 * named + 3 * Number(isDated) + Number(isInUnit) + shared;
    return score > 0 ? score + 1 : Number(VALUE_LABEL.test(label));
  });
}

/** Whether the question singles an entry out from its list, by its date or by its whole name. */
function isSingledOut(entry: Entry, cell: Cell, inquiry: Inquiry): boolean {
  const { page, question, keysIn, unexplained } = inquiry;
  if (entry.siblings.length === 1) return true;
  if (/exact|within/.test(fitOf(page.datesOf(dateTextOf(entry, inquiry)), question))) return true;
  return [entry.trail, ...entry.cells.filter((each) => each !== cell).map(({ text }) => text)].some(
    (text) =>
      /\p{L}{2}/u.test(text) &&
      unexplained(text).length === 0 &&
      ([...keysIn(text)].some((key) => question.keys.has(key)) ||
        question.sides.includes(question.names.only(text) ?? "")),
  );
}

/** Whether an entry's figures may yet change. */
function isRunning(entry: Entry, sheet: Sheet, inquiry: Inquiry): boolean {
  const { kind, isStanding, asked } = inquiry.question;
  if (progressOf(entry) === "running") return true;
  if (kind !== "number") return false;
  const isSeasonTotal =
    isStandings(entry, sheet) && !isStanding && asked?.mention.precision !== "day";
  return (
    (shareCounted(entry, sheet) ?? 100) < 100 ||
    (isSeasonTotal && !isFinalStandings(entry, sheet, inquiry))
  );
}

/** Reads the cell whose label is the asked measure, in the entry that is the asked subject and time. */
export function lookupReader(inquiry: Inquiry): (sheet: Sheet) => Generator<Finding> {
  const { page, question, keysIn, missingFrom } = inquiry;
  const scoreOf = labelScorer(inquiry);
  const isOnDay = question.asked?.mention.precision === "day";
  const isUnnamed = question.subject.length === 0 && question.sides.length === 0;
  const isForeign = (key: string): boolean => QUALIFIERS.has(key) && !question.keys.has(key);

  function isAsked(
    entry: Entry,
    cell: Cell,
    sheet: Sheet,
    elsewhere: () => ReadonlySet<string>,
  ): boolean {
    const label = `${cell.scope} ${cell.label}`;
    const texts = [label, ...textsOf(entry, sheet, inquiry)];
    const name =
      entry.siblings.length > 1
        ? entry.cells.find((each) => /\p{L}{2}/u.test(each.text))
        : undefined;
    const narrowing = [
      cell.scope,
      entry.trail,
      question.kind === "number" && name?.text,
      sheet.context[0],
    ];
    if (
      isOtherPart(entry, inquiry) ||
      narrowing.some((text) => text && keysOf(text).some(isForeign))
    )
      return false;
    const named = new Set(
      texts.flatMap((text) => question.names.find(text)).map((mention) => mention.name),
    );
    const isBare = isAnonymous(entry, cell, sheet, inquiry);
    const isAlone =
      isBare &&
      page.isSmall &&
      entry.cells.every((each) => !/^(?:home|away|loser|opponent)/i.test(each.scope || each.label));
    if (!isAlone && !question.sides.every((side) => named.has(side))) return false;
    const isPinned = isOnDay && (question.sides.length > 0 || question.kind === "number");
    const missing = missingFrom(texts);
    // A short page that names a cup and its winner need not add that there was a final.
    const isImplied =
      isBare ||
      (page.isSmall &&
        sheet.method === "statement" &&
        missing.length === 0 &&
        question.occasion.size === 1 &&
        question.occasion.get("phase")?.has("final"));
    if (!inquiry.isSameOccasion(isImplied ? [...texts, question.text] : texts, isPinned))
      return false;
    if (missing.length === 0) return true;
    // What other entries are about, this one is not.
    if (missing.some((key) => elsewhere().has(key))) return false;
    const isMeasure = [...keysIn(label)].some(
      (key) =>
        question.topic.includes(key) ||
        key === WIN ||
        (question.topic.length === 0 && question.keys.has(key)),
    );
    const isSoleValue =
      /^(?:value|answer|result|)$/i.test(cell.label) &&
      entry.cells.filter((each) => scoreOf(each.label) > 0 || /^-?[\d.,]+$/.test(each.text))
        .length === 1;
    if (isBare && isSoleValue) return true;
    const lacksTopic = missing.some((key) => question.topic.includes(key));
    return missing.every((key) => {
      if (question.subject.includes(key))
        return (isBare && (isMeasure || !lacksTopic)) || (question.sides.length > 0 && isOnDay);
      // A series with one figure for each month or year gives its average.
      if (key === AVERAGE) return isMeasure && isBare && !isOnDay;
      return isMeasure && !QUALIFIERS.has(key) && (SPORT.has(key) || (isBare && isUnnamed));
    });
  }

  return function* (sheet) {
    const [caption = "", heading = ""] = sheet.context;
    if (isPreviewHeading(caption) || isPreviewHeading(heading) || PART_OF_GAME.test(caption))
      return;
    if (sheet.context.some((text) => FORECAST.test(text)) && !FORECAST.test(question.text)) return;
    let keys: Set<string> | undefined;
    const elsewhere = (): Set<string> => {
      keys ??= new Set(
        sheet.entries.flatMap(({ cells }) =>
          cells.flatMap(({ label, scope, text }) =>
            [label, scope, /\p{L}/u.test(text) ? text : ""].flatMap((each) => [...keysIn(each)]),
          ),
        ),
      );
      return keys;
    };
    const found: { score: number; finding?: Finding }[] = [];
    for (const entry of sheet.entries) {
      if (entry.cells.filter(({ label }) => scoreOf(label) > 0).length > MAX_CANDIDATES)
        return yield { doubt: "Too many of the source's fields could be the asked one." };
      for (const cell of entry.cells) {
        const isNameOfWinner =
          /^(?:(?:full|display) )?name$/i.test(cell.label) && /winner$/i.test(cell.scope);
        const label = isNameOfWinner ? "winner" : cell.label;
        const score = scoreOf(label);
        if (
          score === 0 ||
          !isSingledOut(entry, cell, inquiry) ||
          !isTimelyEntry(entry, sheet, inquiry, label)
        )
          continue;
        if (!isAsked(entry, cell, sheet, elsewhere)) continue;
        const read = valueIn({ ...cell, label }, entry, sheet, inquiry);
        if (isRunning(entry, sheet, inquiry)) found.push({ score, finding: UNFINISHED });
        else if (read) found.push({ score, finding: { ...citing(sheet, [cell]), ...read } });
        // An empty cell under the best label is not made up for by a vaguer one.
        else if (!/[\p{L}\d]{4}/u.test(cell.text)) found.push({ score });
      }
    }
    const best = found.reduce((most, { score }) => Math.max(most, score), 0);
    for (const { score, finding } of found) if (score === best && finding) yield finding;
  };
}
