// Phrases in a figure's name whose words, taken one by one, would negate, compare or count.
import type { Clause } from "../../../shared/text/clause.ts";
import { TERM, termsOf } from "../../../shared/text/measures.ts";

const GETS = "(did | does | will)";

/** Each with the terms that it comes to. */
const IDIOMS: readonly [phrase: string, ...terms: string[]][] = [
  ["(not [seasonally] adjusted | unadjusted)", TERM.unadjusted],
  ["year (over | on) year", "yoy"],
  ["month (over | on) month", "mom"],
  [
    "total (nonfarm | non farm) (payrolls | employment | payroll employment)",
    "nonfarm",
    "employment",
  ],
  [`^ how (hot | warm) ${GETS}`, "high", TERM.temperature],
  [`^ how (cold | cool) ${GETS}`, "low", TERM.temperature],
  ["^ how ((big | large) | high (was | were | is | are))"],
  ["(end | ended | finish | finished) the (day | session | trading day)", "close"],
  [
    "^ [please] ([can | could] [you] (tell | give | show) me | i (need | want | would like) [to know])",
  ],
  ["^ [please] (give | state | find | look up | enter) the"],
];

const DEBT = "(treasury | treasuries | bond | note | gilt | bund | yield | mortgage | swap)";

/** The "10-year" of a bond is part of its name, and no period. */
function takeTenor(clause: Clause): readonly string[] {
  if (!clause.has(`<amount> year [<word>] [<word>] ${DEBT}`)) return [];
  return termsOf(clause.take("<amount> year")?.all.text ?? "");
}

/** Shares are counted by their volume, and otherwise stand for their price. */
function takeShares(clause: Clause): string[] {
  const traded = "(traded | trade | (change | changed) hands)";
  if (clause.has("^ how many") && clause.has("shares") && clause.take(traded)) {
    clause.take("shares");
    return ["volume"];
  }
  if (
    !clause.has("<name> ['s] (stock | shares) (end | finish | trade | be | go | at | on | _)") ||
    clause.has("many")
  )
    return [];
  clause.take("(stock | shares)");
  return clause.take("(end | finish)") ? ["close"] : [TERM.price];
}

export const takeIdioms = (clause: Clause): string[] => [
  ...IDIOMS.flatMap(([phrase, ...terms]) => (clause.take(phrase) ? terms : [])),
  ...takeShares(clause),
  ...takeTenor(clause),
];
