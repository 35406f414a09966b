// The period that a figure is for.
import { DAY } from "../../../shared/calendar.ts";
import type { Clause } from "../../../shared/text/clause.ts";
import type { Measure } from "../../../shared/text/measures.ts";
import { anyOf } from "../../../shared/text/strings.ts";
import type { Sentence } from "./articles.ts";
import { isDay, OTHER_TIME, type When } from "./dating.ts";
import { perArticle } from "./per-article.ts";
import { dayOfNews, ownTime, staysAt, type Timing, timeOfEvent } from "./placing.ts";

const MID_SESSION = anyOf([
  /(?:early|morning|midday|afternoon) trad(?:e|ing)|pre-?market|before the (?:bell|open)/,
]);
const PART_OF_YEAR = anyOf([/quarter\w*|half|h[12]|week\w*|month\w*|interim/]);
const MONTH =
  /\b(?:January|February|March|April|May|June|July|August|September|October|November|December)\b/g;

const isMidSession = perArticle(({ text }) => MID_SESSION.test(text));
const keepsFiscalYear = perArticle(({ text }) => /\b(?:fiscal|financial year|FY ?\d)/i.test(text));

/** The period of a report that a figure with no time of its own is taken from. */
function periodOfReport(sentence: Sentence, rest: string): When {
  const { filed, headings } = sentence.line;
  if (filed === undefined) {
    const lent = timeOfEvent(sentence, { mentions: [], rest });
    return lent === undefined ? undefined : "unknown";
  }
  if (filed === "unknown" || headings.some((heading) => OTHER_TIME.test(heading))) return "unknown";
  const near = `${sentence.above} ${sentence.earlier} ${rest}`;
  const heads = headings.join(" ");
  const namesOtherMonth = near.match(MONTH)?.some((month) => !heads.includes(month));
  const isYear = filed.end - filed.start > 300 * DAY;
  const namesPart = PART_OF_YEAR.test(isYear ? `${heads} ${near}` : "");
  const stays = staysAt(filed, sentence, rest) && staysAt(filed, sentence, sentence.above);
  return stays && !namesOtherMonth && !namesPart ? filed : "unknown";
}

/** "Closed at $9 in March" is not March's close, and on the day of writing the last close may be an earlier day's. */
function dayOfPrice(sentence: Sentence, timing: Timing): When {
  const { line, article } = sentence;
  const isOfAnyDay = line.day !== undefined && !line.filed && !dayOfNews(article);
  if (timing.mentions.length === 0 && (isOfAnyDay || isMidSession(article))) return "unknown";
  const when = timeOfEvent(sentence, timing);
  return typeof when === "object" && !isDay(when) ? "unknown" : when;
}

const isBareQuarter = ({ text }: Clause): boolean => /q/i.test(text) && !/\d{4}/.test(text);

export function periodOfFigure(
  { field, terms }: Measure,
  sentence: Sentence,
  timing: Timing,
): When {
  if (field === "close" || field === "open") return dayOfPrice(sentence, timing);
  if (terms.includes("attendance")) return timeOfEvent(sentence, timing);
  const own = ownTime(sentence, timing.mentions);
  if (typeof own !== "object") return own ?? periodOfReport(sentence, timing.rest);
  const isUnfinished = own.end > (sentence.line.day ?? Infinity) + DAY;
  const mayBeFiscal = timing.mentions.some(isBareQuarter) && keepsFiscalYear(sentence.article);
  return isUnfinished || mayBeFiscal ? "unknown" : own;
}
