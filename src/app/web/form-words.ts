import type { Rating } from "../../markets/rating/rating.ts";

// Advice is written for the API, in field names. The website says it in the words on its form.

export const LABELS = {
  prompt: "Question",
  answer_type: "The answer is",
  comparison_operator: "An outcome wins if it is",
  min_agreement: "Sources that must agree",
  expected_results: "Outcomes",
  source_urls: "Sources",
  resolution_start: "Read them from",
  resolution_end: "Until",
  settlement_plan: "Settlement plan",
};

export const ANSWER_TYPES = { string: "A name", number: "A number" };

const TIME = new Intl.DateTimeFormat("en-GB", {
  dateStyle: "medium",
  timeStyle: "short",
  timeZone: "UTC",
});

export const sayTime = (time: string): string => `${TIME.format(new Date(time))} UTC`;

const WORDS = new Map([
  ...Object.entries(LABELS).map(([field, label]) => [field, `“${label}”`] as const),
  ...Object.entries(ANSWER_TYPES).flatMap(([type, label]) => [
    [`answer_type to ${type}`, `“${LABELS.answer_type}” to “${label}”`] as const,
    [`answer_type is ${type}`, `the answer is ${label.toLowerCase()}`] as const,
  ]),
  ["prompt", "question"],
]);

/** Quotations and addresses are someone else's words, so they are matched only to be passed over. */
const VERBATIM = /"[^"]*"|“[^”]*”|https?:\/\/\S+/;
const WHOLE_MINUTE = /\d{4}-\d\d-\d\dT\d\d:\d\d:00Z/;
const LONGEST_FIRST = [...WORDS.keys()].sort((a, b) => b.length - a.length);
const TERMS = new RegExp(
  `${VERBATIM.source}|(?<![\\w./-])(?:(${WHOLE_MINUTE.source})|${LONGEST_FIRST.join("|")})(?![\\w-]|\\.\\w)`,
  "g",
);

export const inFormWords = (text: string): string =>
  text.replace(TERMS, (term, time?: string) =>
    time && Date.parse(time) ? sayTime(time) : (WORDS.get(term) ?? term),
  );

/** A rating whose advice is in the form's words, with each line said once. */
export function forTheForm(rating: Rating): Rating {
  const said = new Set<string>();
  const once = (text: string): string => {
    const isRepeat = said.has(text);
    said.add(text);
    return isRepeat ? "" : inFormWords(text);
  };
  const { settlement } = rating;
  return {
    ...rating,
    settlement: {
      ...settlement,
      reason: once(settlement.reason),
      summary: once(settlement.summary),
    },
    caps: rating.caps.map((cap) => ({ ...cap, message: inFormWords(cap.message) })),
    improvements: rating.improvements
      .map((each) => ({ ...each, action: once(each.action) }))
      .filter(({ action }) => action),
    findings: rating.findings.map((each) => ({
      ...each,
      message: inFormWords(each.message),
      fix: once(each.fix),
    })),
    warnings: rating.warnings
      .map((each) => ({ ...each, message: once(each.message) }))
      .filter(({ message }) => message),
  };
}
