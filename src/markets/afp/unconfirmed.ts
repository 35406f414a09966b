import type { Note } from "./reports.ts";

/** What a preview assumes where the protocol publishes no evaluator or contract to check against. */
const ASSUMPTIONS = {
  JSONPATH_DIALECT: "Paths were run by RFC 9535. The oracle's dialect may differ.",
  PLACEHOLDERS: "Placeholders in the URL and paths were filled from outcome_point.",
  PAIR_CHOICE:
    "The pair dated on the reference date, or else a lone pair, is the one that settles.",
  MISSING_VALUES: "An entry that is not a number counts as no value.",
  NUMERIC_STRINGS: "A number in quotes counts as that number.",
  TIMEZONE:
    "A date with a zone falls on its day in the spec's timezone; one without is as written.",
  FSV_TRUNCATION: "The oracle cuts its value to fsvDecimals, and does not round it.",
  CLAMPING: "A price out of range may be moved to the nearer bound.",
  NEGATIVE_PRICE: "A negative price is accepted. Older protocol documents reject it.",
} as const;

export type Assumption = keyof typeof ASSUMPTIONS;

export const describeAssumptions = (relied: ReadonlySet<Assumption>): Note[] =>
  Object.entries(ASSUMPTIONS)
    .filter(([code]) => relied.has(code as Assumption))
    .map(([code, message]) => ({ code, message }));
