// What the words round a pair of numbers say that they count.
import type { Clause } from "../../../shared/text/clause.ts";
import { anyOf, memoize } from "../../../shared/text/strings.ts";
import type { Line, Sentence } from "./articles.ts";
import { TIME } from "./dating.ts";
import { PART_OF_MATCH } from "./doubts.ts";
import { namesEvent, takeEvent } from "./events.ts";
import { perArticle } from "./per-article.ts";
import { clauseOf, isEmpty, oneOf } from "./wording.ts";

export const END_MARK = "(ft | full time | final [score | result] | result | ended | finished)";

const SAYS_IT_ENDED = anyOf([
  /ft|full[ -]?time|finals?|results?|box score|report|recap|round-?up|highlights|ended|finished|won|wins?|beat|defeated|drew|victory|a\.?e\.?t/,
]);
const OTHER_TALLY = anyOf([
  /stat(?:istic)?s|cards|bookings|fouls|corners|shots|possession|offsides|saves|xg|aggregate|agg|series(?<!world series)|penalties|standings|table|ratings|wins(?=:|$)/,
]);
const PLAIN_WORDS = oneOf(`score scores scoreboard results report recap match matches game games
  today latest other all the and of 's sport sports football soccer hockey basketball baseball rugby
  bundesliga serie liga la ligue eredivisie`);

const FILLER = `(${TIME} | <time> | <zone> | <amount> | ${END_MARK} | ${PLAIN_WORDS})`;

function isSpent(label: Clause, isOfEvent: boolean): boolean {
  const taken = (isOfEvent && takeEvent(label)) || label.take(`^ ${FILLER}`);
  return taken ? isSpent(label, isOfEvent) : isEmpty(label);
}

/** Whether a label or a subheading leaves a pair of numbers the score of a match. */
export const isScoreLabel = memoize((text): boolean => {
  if (OTHER_TALLY.test(text) || PART_OF_MATCH.test(text)) return false;
  const clause = clauseOf(text.replace(/\b(?:[A-Z]{3,4})\b/g, ""));
  return isSpent(clause, namesEvent(text)) || clause.has("<name> (v | vs | at | <score>) <name>");
});

/** An author's, or a ground's. */
const PROPER_NAME = /^(?:\p{Lu}\p{L}+ ){1,3}\p{Lu}\p{L}*[^\Ws]$/u;

const isSubtitle = (text: string): boolean => text.split(" ").length > 6;

/** Whether a subheading or a label leaves a line about what its page is about. */
export const isHarmless = (text: string | undefined, line: Line): boolean =>
  text === undefined || text === line.text || isSubtitle(text) || isScoreLabel(text);

const tellsOfAnEnd = perArticle(({ text }) => SAYS_IT_ENDED.test(text));

/** A bare score may be a running one, so its page must speak of results somewhere. */
export function standsAmongResults({ line, article }: Sentence): boolean {
  const { section, label, headings } = line;
  return (
    (tellsOfAnEnd(article) || headings.some((heading) => SAYS_IT_ENDED.test(heading))) &&
    !headings.some((heading) => OTHER_TALLY.test(heading) || PART_OF_MATCH.test(heading)) &&
    isHarmless(section, line) &&
    (isHarmless(label, line) || (PROPER_NAME.test(label ?? "") && !OTHER_TALLY.test(label ?? "")))
  );
}
