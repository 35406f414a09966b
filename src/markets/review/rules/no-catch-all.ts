import { anyOf, fold } from "../../../shared/text/strings.ts";
import { keywordsOf } from "../../../shared/text/words.ts";
import { isCatchAll } from "../../definition/outcomes.ts";
import { isHeadToHead, namedOutcomes } from "../contest.ts";
import type { Rule } from "../rule.ts";
import { quoteOf } from "../sentence.ts";

/** Answers that exhaust the possibilities by their meaning. */
const CLOSED_SET =
  /^(?:yes|no|up|down|over|under|above|below|higher|lower|odd|even|heads|tails|home|away|before|after|true|false|pass(?:es|ed)?|fail(?:s|ed)?|approved?|reject(?:ed)?|guilty|not|increase|decrease|raise|hike|hold|cut|unchanged|long|short|lower|maintain|no change|rise|fall|flat|win|lose|loss)\b/;
const LEAVES_ROOM =
  /^(?:no (?:one|winner|\w{3,12} (?:by|before|in))|not|never|later|after|nobody)\b|\bor (?:later|never|after)$|\belse$/i;
const ONLY_THESE_COMPETE =
  /(?:of|among) (?:these|the following|the listed)|listed (?:\w{3,12} ){0,2}(?:only|with the)|only (?:the )?listed|(?:the|all) (?:\w{1,8} )?(?:nominees|finalists)|shortlist(?:ed)?|(?:the )?only (?:\w{3,8} )?(?:candidates|entrants|teams|options|contenders)|(?:complete|full|entire|whole) (?:field|list|ballot)|(?:answers|options|outcomes) (?:may|can|will) be added|otherwise(?=[^.]{0,40}(?:resolv|void|refund|n\/a|no\b))/;
const RULES_COVER_THE_REST =
  /(?:if|should) (?:none|neither|no (?:listed|one)|an?(?:y|other| different| unlisted) \w{2,12} (?:wins|is))|not listed|unlisted|(?:outside|not (?:on|in|among)) (?:the|this) list|(?:anyone|someone) else|any other|resolves? (?:to |as )?"?other/;
const CLOSED_FIELD = anyOf([ONLY_THESE_COMPETE, RULES_COVER_THE_REST]);

export const noCatchAll: Rule = {
  code: "NO_CATCH_ALL",
  rubric: "mece",
  summary: "The outcomes name some candidates from an open field, with no outcome for the rest.",
  check(reading) {
    const { kind, outcomes, title, text, definition } = reading;
    if (kind !== "choice" || outcomes.some(isCatchAll) || CLOSED_FIELD.test(text)) return undefined;
    if (outcomes.some((outcome) => LEAVES_ROOM.test(outcome)) && !definition) return undefined;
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
