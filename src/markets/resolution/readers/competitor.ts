import type { Side } from "./match.ts";
import type { Inquiry } from "./relevance.ts";
import type { Cell } from "./sheets.ts";

/** One competitor's cells. */
export interface Competitor extends Side {
  nameCell: Cell;
  score?: Cell;
  flag?: Cell;
}

const NAME_LABEL =
  /^(?:|(?:full |display |team )?name|team|club|side|player|driver|rider|athlete|candidate|nominee|competitor|title|film|country)$/i;
const SCORE_LABEL = /^(?:(?:final |total )?(?:score|goals|runs)|final|total|ft|t|f|r|result)$/i;
const FLAG_LABEL = /^(?:is )?(?:winner|won|elected)$/i;

export const isWinnerMark = ({ label, text }: Cell): boolean =>
  FLAG_LABEL.test(label)
    ? /^(?:true|yes|x|✓|✔)$/i.test(text)
    : /^(?:result|status|)$/i.test(label) && /^(?:winner|won|elected)$/i.test(text);

export const isWhole = ({ text }: Cell): boolean => /^\d{1,3}$/.test(text);

export function competitorOf(
  cells: readonly Cell[],
  { question }: Inquiry,
  isBareNumber = false,
): Competitor | undefined {
  const texts = cells
    .slice(0, 100)
    .filter(
      ({ text, label, scope }) =>
        text.length < 80 && /\p{L}/u.test(text) && !/opp|venue|against/i.test(`${scope} ${label}`),
    );
  // A town's code does not say which of its teams is meant, if the name beside it is another's.
  const isSpelledOut = texts.some(({ label, text }) => NAME_LABEL.test(label) && text.length > 3);
  const named = texts.filter(
    ({ text }) =>
      question.names.only(text) &&
      !(isSpelledOut && /^[A-Z]{2,3}$/.test(text) && !question.names.listed.includes(text)),
  );
  const [listed, other] = new Set(named.map(({ text }) => question.names.only(text)));
  const nameCell =
    named.toSorted((a, b) => b.text.length - a.text.length)[0] ??
    texts.find(({ label }) => NAME_LABEL.test(label));
  if (!nameCell || other) return undefined;
  const scores = cells.filter(
    (cell) =>
      isWhole(cell) &&
      (SCORE_LABEL.test(cell.label) || isBareNumber) &&
      !/half|period|\bht\b|pen/i.test(cell.scope),
  );
  const score = new Set(scores.map(({ text }) => text)).size === 1 ? scores[0] : undefined;
  const flag = cells.find(isWinnerMark);
  return { name: listed ?? nameCell.text, listed: listed !== undefined, nameCell, score, flag };
}
