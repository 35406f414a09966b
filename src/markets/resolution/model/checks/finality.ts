import { anyOf } from "../../../../shared/text/strings.ts";
import { captionOf, type Quote } from "../quote.ts";

/** English only. In other languages, finality is the model's word. */
const UNFINISHED = anyOf([
  /(?:is|are|was|were) (?:\w+ly )?(?:expected|forecast|projected|predicted|tipped|likely|set|due|on course) to/,
  /(?:could|might|would|should) (?:\w+ly )?(?:be|win|reach|close|rise|fall|hit)|will (?:\w+ly )?(?:win|close)/,
  /so far|in progress|under way|still (?:being )?count\w+|exit polls?/,
  /unconfirmed|rumou?r(?:s|ed)?|reportedly|allegedly|falsely|^if/,
]);
/** As a status in a row, a record or a heading. */
const UNFINISHED_MARK = anyOf([
  /live(?!": false)|in[ _]progress|scheduled|forecasts?|projected|projections?|predictions?|provisional/,
]);

/** Whether a quote's own words show that it is a forecast or hearsay, or of something still going on. */
export function isUnfinished({ statement, passage }: Quote, column = ""): boolean {
  return passage.kind === "prose"
    ? UNFINISHED.test(statement)
    : UNFINISHED_MARK.test(`${captionOf(passage)}\n${column}\n${statement}`);
}
