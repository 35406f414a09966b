import type { Path } from "../../documents/records.ts";

export const MAX_QUOTE = 400;

/** Values in one item of a document's data. The first path holds the answer; the rest support it. */
interface DataPlace {
  item: number;
  paths: Path[];
}

/** One place in a document that gives an answer. */
export interface Claim {
  method: "jsonpath" | "record" | "table" | "scoreline" | "statement";
  value: string | number;
  /** The size of a number's last digit, by which a rounded figure agrees with an exact one. */
  step?: number;
  evidence: string | DataPlace;
}

/** A place that is about the question but shows it to be unsettled. It outweighs every claim. */
export interface Doubt {
  doubt: string;
}

export type Finding = Claim | Doubt;

export const SILENT: Doubt = {
  doubt: "The source does not plainly state the answer for the asked subject and time.",
};
export const UNFINISHED: Doubt = { doubt: "The source shows no final result yet." };

/** As much of a long text as may be quoted, in whole words, around the part that matters. */
export function quoteAround(text: string, start: number, end: number): string {
  if (text.length <= MAX_QUOTE) return text;
  const margin = Math.max(0, Math.floor((MAX_QUOTE - (end - start)) / 2));
  const from =
    start <= margin ? 0 : Math.min(start, text.indexOf(" ", start - margin) + 1 || start);
  return text.slice(from, Math.max(end, text.lastIndexOf(" ", end + margin)));
}
