import { isProgressNote, isStandings, isStatus } from "./entry-progress.ts";
import type { Question } from "./question.ts";
import type { Inquiry } from "./relevance.ts";
import { type Cell, type Entry, lineageOf, type Sheet } from "./sheets.ts";

/** The words that say what an entry is about, nearest first, then those around its sheet. */
export function textsOf(entry: Entry, sheet: Sheet, { question }: Inquiry): string[] {
  const own = lineageOf(entry).map(({ cells, trail }) => {
    const words = cells.slice(0, 300).flatMap((cell) => {
      if (question.occasion.has(cell.label.toLowerCase().replace("matchday", "week")))
        return `${cell.label} ${cell.text}`;
      const isState = isStatus(cell) && (isProgressNote(cell) || /status/i.test(cell.scope));
      return /\p{L}[\p{L}\d&]/u.test(cell.text) && !isState ? cell.text : [];
    });
    return [trail, ...words].join(" | ");
  });
  return [
    ...own,
    ...sheet.context,
    isStandings(entry, sheet) ? "world championship standings table" : "",
  ];
}

const IDENTITY_LABEL =
  /name|title|symbol|address|description|disclaimer|ticker|\b(?:event|competition|tournament|league|race|contest|office|category|award|city|country|geo|entity|area|region|state|station|location|place|company|asset|coin|base|pair|index|series|indicator|metric|team|match|subject|instrument|product)\b/i;
const PART_LABEL =
  /^(?:state|county|district|precinct|constituency|ward|region|province|category|division)(?: (?:name|code|postal))?$/i;

const LOCAL_COUNT = /\b(?:county|precinct|ward|township|constituency)\b/i;

/** Whether an entry is for one state, district or category that the question does not ask about. */
export function isOtherPart(entry: Entry, sheet: Sheet, { question, keysIn }: Inquiry): boolean {
  const isLocalCount = sheet.context.some((text) => LOCAL_COUNT.test(text));
  if (isLocalCount && /elect|vote|primary/i.test(question.text) && !LOCAL_COUNT.test(question.text))
    return true;
  const isAsked = ({ text }: Cell): boolean =>
    [...keysIn(text)].some((key) => question.subject.includes(key) || question.topic.includes(key));
  return lineageOf(entry).some(({ cells }) => {
    const own = cells.slice(0, 300).filter(({ scope }) => !scope);
    const parts = own.filter(
      (cell) => PART_LABEL.test(cell.label) && /\p{L}/u.test(cell.text) && !isProgressNote(cell),
    );
    return (
      parts.length > 0 &&
      ![...parts, ...own.filter(({ label }) => /city|station|name/i.test(label))].some(isAsked)
    );
  });
}

const REGION_OF = /^(?:(?:north|south|east|west)(?:ern)?|central|equatorial) /i;
const MAX_SIBLINGS = 2000;

/** Whether an entry has the asked name within a longer one that is another's: West Virginia, Bitcoin Cash. */
export function isNamesake(entry: Entry, { question, keysIn, unexplained }: Inquiry): boolean {
  const hasSubject = ({ text }: Cell): boolean =>
    text.length < 40 && question.subject.some((key) => keysIn(text).has(key));
  const isExact = (cell: Cell): boolean => hasSubject(cell) && unexplained(cell.text).length === 0;
  const naming = entry.cells.slice(0, 50).filter(hasSubject);
  if (naming.some(isExact)) return false;
  return naming.some(
    ({ label, scope, text }) =>
      unexplained(REGION_OF.exec(text)?.[0] ?? "").length > 0 ||
      entry.siblings
        .slice(0, MAX_SIBLINGS)
        .some(({ cells }) =>
          cells.some((cell) => cell.label === label && cell.scope === scope && isExact(cell)),
        ),
  );
}

const STRUCTURE =
  /\b(?:main|quotes?|attributes|properties|current|observations?|rows?|meta|chart|body|payload|root|stats|history|matches|games|fixtures|scores?|teams?|indicators|parties|candidates|dataset|ohlcv?|candles|bars|features|days|cube|feed|content|root|node|edges|rounds|events)\b/gi;

const ZONE = /^[A-Z][a-z]+\/[A-Za-z_/]+$/;

/** Whether a text is a time zone, and the question is about a city that has another one named after it. */
function isOtherZone(text: string, question: Question): boolean {
  if (!ZONE.test(text)) return false;
  const isAsked = (zone: string): boolean =>
    question.text.includes(`in ${zone.replace(/.*\//, "").replaceAll("_", " ")}`);
  return !isAsked(text) && Intl.supportedValuesOf("timeZone").some(isAsked);
}

/** Whether a source names no subject of its own, so that its address alone says what it is about. */
export function isAnonymous(
  entry: Entry,
  cell: Cell,
  sheet: Sheet,
  { page, question, unexplained, isNeutral }: Inquiry,
): boolean {
  if (!page.isSmall && !/csv|json|xml/.test(page.document.format)) return false;
  const lineage = lineageOf(entry);
  const names = lineage.flatMap(({ cells }) =>
    cells.filter(
      (each) =>
        each !== cell &&
        !/^(?:home|away)/i.test(each.scope || each.label) &&
        IDENTITY_LABEL.test(each.label) &&
        !/zone|exchange|type/i.test(each.label),
    ),
  );
  const keys = [cell.scope, ...lineage.map(({ trail }) => trail)].join(" ").replace(STRUCTURE, "");
  if (
    lineage.some(({ cells }) => cells.slice(0, 300).some(({ text }) => isOtherZone(text, question)))
  )
    return false;
  const [caption = "", ...titles] = sheet.context;
  const isListed = question.names.only(cell.text) !== undefined;
  return (
    [keys, caption, ...names.map(({ text }) => text)].every(
      (text) => unexplained(text).length === 0,
    ) && titles.every((title) => isNeutral(title, isListed))
  );
}
