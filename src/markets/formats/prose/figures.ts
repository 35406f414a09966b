// "Acme closed at $101.50 on 6 March 2027", "Attendance: 900", "Norland's economy grew 2.4% in 2026".
import { DAY } from "../../../shared/calendar.ts";
import type { Clause } from "../../../shared/text/clause.ts";
import { QUALIFIER_TERMS, termsOf } from "../../../shared/text/measures.ts";
import { anyOf } from "../../../shared/text/strings.ts";
import type { Point, Series } from "../facts.ts";
import type { Sentence } from "./articles.ts";
import { isDay, OTHER_TIME, type When } from "./dating.ts";
import { isDoubtful, UNREAL } from "./doubts.ts";
import { headingsFor } from "./events.ts";
import { type FigureClaim, figureClaimIn, isComparison, labelledClaim } from "./figure-claims.ts";
import { type FigureSubject, isOfHeadings, subjectOfFigure } from "./figure-subjects.ts";
import { perArticle } from "./per-article.ts";
import { ownTime, staysAt, timeOfEvent } from "./placing.ts";
import { clauseOf, isEmpty, splitAsides } from "./wording.ts";

const MAY_GIVE_FIGURE =
  /(?:\b(?:at|to|of|by|was|were|is|[a-z]+(?:ed|ew)|had|sold|shrank)|:) [^\s\d]{0,4} ?\d/;
const LABEL = /^(?<label>[^:]{2,80})(?<!\([^)]*): (?<value>[^:]{1,80})$/;
const TICKER = /^\((?:[A-Z]{2,8}: ?)?([A-Z][A-Z.\d]{1,7})\)$/;
const MAX_CLAUSES = 4;

const UNSETTLED = anyOf([/preliminary|provisional\w*|flash|so far|intraday|live/]);
const AMENDED = anyOf([
  /revis(?:ed|ion)|correct(?:ed|ion)|restated|retracted|in error|(?:figure|number|price) (?:\w+ ){0,2}(?:wrong|incorrect)/,
]);
const MID_SESSION = anyOf([
  /(?:early|morning|midday|afternoon) trad(?:e|ing)|pre-?market|before the (?:bell|open)/,
]);
const SCALED_ELSEWHERE = anyOf([/in (?:thousands|millions|billions)/]);
const PART_OF_YEAR = anyOf([/quarter\w*|half|h[12]|week\w*|month\w*|interim/]);
const MONTH =
  /\b(?:January|February|March|April|May|June|July|August|September|October|November|December)\b/g;

const isMidSession = perArticle(({ text }) => MID_SESSION.test(text));
const isAmended = perArticle(({ text }) => AMENDED.test(text));
const isScaledElsewhere = perArticle(({ text }) => SCALED_ELSEWHERE.test(text));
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

function periodOfFigure(
  claim: FigureClaim,
  { field, terms }: FigureSubject,
  sentence: Sentence,
  rest: string,
): When {
  const isPrice = field === "close" || field === "open";
  if (isPrice || terms.includes("attendance")) {
    const isListed = LABEL.test(sentence.text);
    const when = timeOfEvent(sentence, { mentions: claim.times, rest, isListed });
    // While trading goes on, the last close is the day before's.
    if (isPrice && claim.times.length === 0 && isMidSession(sentence.article)) return "unknown";
    // "Closed at $9 in March" is not March's close.
    return isPrice && typeof when === "object" && !isDay(when) ? "unknown" : when;
  }
  const own = ownTime(sentence, claim.times);
  if (own === undefined || own === "unknown") return own ?? periodOfReport(sentence, rest);
  const isUnfinished = own.end > (sentence.line.day ?? Infinity) + DAY;
  const isOwnQuarter = claim.times.some((time) => !/\d{4}/.test(time.text) && /q/i.test(time.text));
  return isUnfinished || (isOwnQuarter && keepsFiscalYear(sentence.article)) ? "unknown" : own;
}

function standingOf({ text, line, article }: Sentence): Pick<Point, "status" | "release"> {
  if ([text, ...line.headings].some((each) => UNSETTLED.test(each)))
    return { status: "provisional" };
  if (AMENDED.test(text)) return { status: "final", release: "later" };
  // Which figure another sentence corrects cannot be told.
  return { status: isAmended(article) ? "provisional" : "final" };
}

/** A crowd is a whole number. "Closed at 4" may be the hour, and "settled at $9 million" a lawsuit. */
function isPlausible(
  { value, unit, isScaled, isOwner }: FigureClaim,
  { field, terms }: FigureSubject,
): boolean {
  if (terms.includes("attendance")) return Number.isInteger(value);
  const mayBeHour = unit === undefined && Number.isInteger(value) && value <= 24;
  return !(isOwner && field && (isScaled || mayBeHour));
}

function seriesOf(claim: FigureClaim, sentence: Sentence, asides: string): Series | undefined {
  const subject = subjectOfFigure(claim, sentence);
  if (!subject || (!claim.isScaled && claim.unit !== "%" && isScaledElsewhere(sentence.article)))
    return undefined;
  const { labels, field, terms, exponent = 0 } = subject;
  if (labels.length === 0 && !isOfHeadings(subject, sentence)) return undefined;
  if (!isPlausible(claim, subject)) return undefined;
  const rest = isComparison(claim.tail) ? "" : claim.tail.text;
  const period = periodOfFigure(claim, subject, sentence, rest);
  if (period === "unknown") return undefined;
  const symbol = TICKER.exec(asides)?.[1];
  const qualifiers = termsOf(rest).filter((term) => QUALIFIER_TERMS.has(term));
  const point: Point = { value: claim.value, evidence: sentence.text, ...standingOf(sentence) };
  const events = terms.includes("attendance")
    ? [
        [...labels.map(({ text }) => text), ...terms.filter((term) => term !== "attendance")].join(
          " ",
        ),
      ]
    : [];
  return {
    method: "statement",
    labels: symbol && labels.length > 0 ? [...labels, { role: "entity", text: symbol }] : labels,
    headings: headingsFor(sentence.line, events.filter(Boolean), ""),
    field,
    terms: [...terms, ...qualifiers],
    unit: claim.unit ?? subject.unit,
    exponent: claim.isScaled ? 0 : exponent,
    size: 1,
    periodAt: () => period,
    pointAt: () => point,
  };
}

/** A clause after "and" or "while" shares the subject and the time of the one before, unless it has its own. */
function* claimsIn(first: Clause): Generator<FigureClaim> {
  let claim = figureClaimIn(first);
  for (let count = 0; claim && count < MAX_CLAUSES; count++) {
    yield claim;
    const rest = claim.tail.copy();
    const next = rest.take("^ (and | while | whereas | but)") && figureClaimIn(rest);
    claim = next && {
      ...next,
      subject: isEmpty(next.subject) ? claim.subject : next.subject,
      times: next.times.length > 0 ? next.times : claim.times,
    };
    // "Acme's sales were $5 and profit was $1": whose profit is not said again.
    if (claim && !claim.isOwner && !claim.subject.has("<name>")) return;
  }
}

export function* figuresIn(sentence: Sentence): Generator<Series> {
  if (!MAY_GIVE_FIGURE.test(sentence.text) || isDoubtful(sentence)) return;
  const { main, asides } = splitAsides(sentence.text);
  const { label, value } = LABEL.exec(sentence.text)?.groups ?? {};
  // Any aside but a ticker may say that it is another figure: "(adjusted)", "(2025)".
  if (!label && asides && !TICKER.test(asides)) return;
  const claims =
    label && value
      ? [labelledClaim(clauseOf(label), clauseOf(value)) ?? []].flat()
      : claimsIn(clauseOf(main));
  for (const claim of claims) {
    const series = UNREAL.test(claim.subject.text) ? undefined : seriesOf(claim, sentence, asides);
    if (series) yield series;
  }
}
