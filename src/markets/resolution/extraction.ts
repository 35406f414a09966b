export type { Source } from "../formats/format.ts";

export interface Citation {
  /** Words that are really in the document. */
  quote: string;
  /** Where in a data file the quote is, as a JSONPath. */
  locator?: string;
  /** The later page that it is on, where a source needed several. */
  url?: string;
}

/** What an answer rests on. The first citation is the main one, and `quote` and `locator` repeat it. */
interface Proof extends Citation {
  citations?: Citation[];
  /** The sum that decided it, in a sentence. */
  working?: string;
}

/** What one reader makes of one source. "Could not tell" is `no_answer`, never a guess. */
export type Extraction = {
  /** How it was read: "jsonpath", "record", "table", "scoreline", "statement", "built_in" or "model". */
  method: string;
} & (
  | ({
      status: "answer";
      /** A number, a listed outcome exactly as listed, or an unlisted answer as the source names it. */
      value: string | number;
    } & Proof)
  /** The source shows a case in which the market's own rules void it, or split it evenly. */
  | ({ status: "no_answer"; reason: string; void: true } & Proof)
  | {
      status: "no_answer";
      reason: string;
      /** Code has seen why there is no answer, so a model could only be wrong. */
      conclusive?: true;
      /** Further pages of the same service that could supply what is missing. */
      next?: string[];
    }
);
