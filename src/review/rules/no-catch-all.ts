import { isCatchAll } from "../../market/outcomes.ts";
import { anyOf, fold } from "../../text/strings.ts";
import { keywordsOf } from "../../text/words.ts";
import { isHeadToHead, namedOutcomes } from "../contest.ts";
import { quoteOf } from "../reading.ts";
import type { Rule } from "../rule.ts";

/** Answers that exhaust the possibilities by their meaning. */
const CLOSED_SET =
  /^(?:yes|no|up|down|over|under|above|below|higher|lower|odd|even|heads|tails|home|away|before|after|true|false|pass(?:es|ed)?|fail(?:s|ed)?|approved?|reject(?:ed)?|guilty|not|increase|decrease|raise|hike|hold|cut|unchanged|long|short)\b/;
const CLOSED_FIELD = anyOf([
  /(?:of|among) (?:these|the following|the listed)|listed (?:\w{3,12} ){0,2}(?:only|with the)|only (?:the )?listed|nominees|finalists|shortlist(?:ed)?/,
  /(?:if|should) (?:none|neither|no (?:listed|one)|an?(?:y|other| different| unlisted) \w{2,12} (?:wins|is))|not listed|unlisted|(?:anyone|someone) else|any other|resolves? (?:to |as )?"?other/,
]);

export const noCatchAll: Rule = {
  code: "NO_CATCH_ALL",
  rubric: "mece",
  summary: "The outcomes name some candidates from an open field, with no outcome for the rest.",
  check(reading) {
    const { kind, outcomes, title, text, definition } = reading;
    if (kind !== "choice" || outcomes.some(isCatchAll) || CLOSED_FIELD.test(text)) return undefined;
    if (definition?.comparison_operator === "!=" || isHeadToHead(reading)) return undefined;
    const named = namedOutcomes(reading);
    const asked = new Set(keywordsOf(title.text));
    const offeredInTitle =
      named.length > 1 &&
      named.every((outcome) => keywordsOf(outcome).some((key) => asked.has(key)));
    if (
      offeredInTitle ||
      (named.length > 1 && named.every((outcome) => CLOSED_SET.test(fold(outcome))))
    )
      return undefined;
    return {
      severity: "major",
      message: "If the answer is not one of those listed, no outcome wins.",
      quote: quoteOf(title),
      fix: 'Add the outcome "Other".',
    };
  },
};
