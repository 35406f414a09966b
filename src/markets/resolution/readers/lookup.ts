import { valueIn } from "./cell-value.ts";
import { type Finding, UNFINISHED } from "./claim.ts";
import { isPreviewHeading, PART_OF_GAME } from "./cues.ts";
import { isFinalStandings, isStandings, progressOf, shareCounted } from "./entry-progress.ts";
import { isAnonymous, isNamesake, isOtherPart, textsOf } from "./entry-subject.ts";
import { dateTextOf, distantEntryTest, isTimelyEntry } from "./entry-time.ts";
import { labelScorer } from "./labels.ts";
import type { Inquiry } from "./relevance.ts";
import { type Cell, citing, type Entry, type Sheet } from "./sheets.ts";
import { fitOf } from "./timing.ts";
import { keysOf, MATCH_KIND, QUALIFIERS, SPORT, WIN } from "./vocabulary.ts";

const FORECAST = /\b(?:forecasts?|outlook|projections?)\b/i;
const MAX_CANDIDATES = 200;
const [AVERAGE] = keysOf("average");

/** Whether the question singles an entry out from its list, by its date or by its whole name. */
function isSingledOut(entry: Entry, cell: Cell, inquiry: Inquiry): boolean {
  const { page, question, keysIn, unexplained } = inquiry;
  if (entry.siblings.length === 1) return true;
  if (/exact|within/.test(fitOf(page.datesOf(dateTextOf(entry, inquiry)), question))) return true;
  return [entry.trail, ...entry.cells.filter((each) => each !== cell).map(({ text }) => text)].some(
    (text) =>
      /\p{L}[\p{L}&]/u.test(text) &&
      unexplained(text).length === 0 &&
      ([...keysIn(text)].some((key) => question.keys.has(key)) ||
        question.sides.includes(question.names.only(text) ?? "")),
  );
}

function keysOfSheet({ entries }: Sheet): ReadonlySet<string> {
  const texts = new Set<string>();
  for (const { cells } of entries) {
    for (const { label, scope, text } of cells)
      texts
        .add(label)
        .add(scope)
        .add(/\p{L}/u.test(text) ? text : "");
  }
  return new Set([...texts].flatMap((text) => keysOf(text)));
}

/** A page's scripts hold many a "count" and "value" that have nothing to do with its headline. */
function isStray(entry: Entry, { label }: Cell, sheet: Sheet, inquiry: Inquiry): boolean {
  const { page, missingFrom } = inquiry;
  if (sheet.method !== "record" || page.document.format !== "html") return false;
  const own = textsOf(entry, { ...sheet, context: [] }, inquiry);
  return missingFrom(own).length > 0 && (!page.isSmall || label === "");
}

/** Whether an entry's figures may yet change. */
function isRunning({ label }: Cell, entry: Entry, sheet: Sheet, inquiry: Inquiry): boolean {
  const { kind, isStanding, asked } = inquiry.question;
  if (progressOf(entry) === "running") return true;
  if (kind !== "number")
    return /\bleader\b/i.test(label) && !isFinalStandings(entry, sheet, inquiry);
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
  const isDistant = distantEntryTest(inquiry);
  const isUnnamed = question.subject.length === 0 && question.sides.length === 0;
  const isOfGroup = question.occasion.has("side") || question.occasion.has("sex");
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
      isOtherPart(entry, sheet, inquiry) ||
      isNamesake(entry, inquiry) ||
      narrowing.some((text) => text && keysOf(text).some(isForeign))
    )
      return false;
    // One round's points are not the points after that round.
    if (question.isStanding && !isStandings(entry, sheet)) return false;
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
    const isData = page.document.format !== "html" && sheet.method !== "statement";
    const missing = missingFrom(texts).filter(
      (key) => !(isData && question.publisher.includes(key)),
    );
    // A short page that names a cup and its winner need not add that there was a final.
    const isImplied =
      (isBare && (!isOfGroup || (question.kind !== "number" && entry.siblings.length === 1))) ||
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
    // "Virginia" is not West Virginia with a word left out.
    const isHalfNamed = (name: readonly string[]): boolean =>
      name.some((key) => missing.includes(key)) && !name.every((key) => missing.includes(key));
    if (question.kind === "number" && question.longNames.some(isHalfNamed)) return false;
    const isMeasure = [...keysIn(label)].some(
      (key) =>
        question.topic.includes(key) ||
        key === WIN ||
        (question.topic.length === 0 && question.keys.has(key)),
    );
    const isAskedCode =
      /^[A-Z\d]{4,}$/.test(cell.label) && question.text.includes(`${cell.label})`);
    const isSoleValue =
      /^(?:value|answer|result|)$/i.test(cell.label) &&
      entry.cells.filter((each) => scoreOf(each.label) > 0 || /^-?[\d.,]+$/.test(each.text))
        .length === 1;
    if (isBare && (isSoleValue || isAskedCode)) return true;
    const isLabelNamed = question.subject.some((key) => keysIn(cell.label).has(key));
    const lacksTopic = missing.some((key) => question.topic.includes(key));
    return missing.every((key) => {
      if (question.subject.includes(key))
        return (isBare && (isMeasure || !lacksTopic)) || (question.sides.length > 0 && isOnDay);
      if (MATCH_KIND.has(key)) return isMeasure && isOnDay;
      // A series with one figure for each month or year gives its average.
      if (key === AVERAGE) return isMeasure && isBare && !isOnDay;
      return (
        isMeasure &&
        !QUALIFIERS.has(key) &&
        (SPORT.has(key) || (isBare && (isUnnamed || isLabelNamed)))
      );
    });
  }

  return function* (sheet) {
    const [caption = "", heading = ""] = sheet.context;
    if (isPreviewHeading(caption) || isPreviewHeading(heading) || PART_OF_GAME.test(caption))
      return;
    if (sheet.context.some((text) => FORECAST.test(text)) && !FORECAST.test(question.text)) return;
    let keys: ReadonlySet<string> | undefined;
    const elsewhere = (): ReadonlySet<string> => {
      keys ??= keysOfSheet(sheet);
      return keys;
    };
    const found: { score: number; finding?: Finding }[] = [];
    for (const entry of sheet.entries) {
      if (isDistant(entry)) continue;
      if (entry.cells.filter(({ label }) => scoreOf(label) > 0).length > MAX_CANDIDATES)
        return yield { doubt: "Too many of the source's fields could be the asked one." };
      for (const cell of entry.cells) {
        const isNameOfWinner =
          /^(?:(?:full|display) )?name$/i.test(cell.label) &&
          /(?:winner|laureate)s?$/i.test(
            cell.scope || (entry.siblings.length === 1 ? entry.trail : ""),
          );
        const label = isNameOfWinner ? "winner" : cell.label;
        const score = scoreOf(label);
        if (
          score === 0 ||
          (score <= 1 && isStray(entry, cell, sheet, inquiry)) ||
          !isSingledOut(entry, cell, inquiry) ||
          !isTimelyEntry(entry, sheet, inquiry, label)
        )
          continue;
        if (!isAsked(entry, cell, sheet, elsewhere)) continue;
        const read = valueIn({ ...cell, label }, entry, sheet, inquiry);
        if (isRunning(cell, entry, sheet, inquiry)) found.push({ score, finding: UNFINISHED });
        else if (read) found.push({ score, finding: { ...citing(sheet, [cell]), ...read } });
        // An empty cell under the best label is not made up for by a vaguer one.
        else if (!/[\p{L}\d]{4}/u.test(cell.text)) found.push({ score });
      }
    }
    const best = found.reduce((most, { score }) => Math.max(most, score), 0);
    for (const { score, finding } of found) if (score === best && finding) yield finding;
  };
}
