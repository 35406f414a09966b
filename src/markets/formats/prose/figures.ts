// "Acme closed at $101.50 on 6 March 2027", "Attendance: 900", "Norland's economy grew 2.4% in 2026".
import type { Clause } from "../../../shared/text/clause.ts";
import { QUALIFIER_TERMS, termsOf } from "../../../shared/text/measures.ts";
import { anyOf } from "../../../shared/text/strings.ts";
import type { Label, Point, Series } from "../facts.ts";
import type { Sentence } from "./articles.ts";
import { isDoubtful } from "./doubts.ts";
import { headingsFor } from "./events.ts";
import {
  type FigureClaim,
  figureClaimIn,
  isComparison,
  labelledClaim,
  MADE_VERBS,
} from "./figure-claims.ts";
import { periodOfFigure } from "./figure-periods.ts";
import { type FigureSubject, isOfHeadings, subjectOfFigure } from "./figure-subjects.ts";
import { perArticle } from "./per-article.ts";
import { clauseOf, isEmpty, splitAsides } from "./wording.ts";

const MAY_GIVE_FIGURE =
  /(?:\b(?:at|to|of|by|was|were|[a-z]+(?:ed|ew)|had|sold|shrank)|:) [^\s\d]{0,4} ?\d/;
const LABEL = /^(?<label>[^:]{2,80})(?<!\([^)]*): (?<value>[^:]{1,80})$/;
const TICKER = /^\((?:[A-Z]{2,8}: ?)?([A-Z][A-Z.\d]{1,7})\)$/;
const MAX_CLAUSES = 4;

const UNSETTLED = anyOf([/preliminary|provisional\w*|flash|so far|intraday|live/]);
const AMENDED = anyOf([
  /revis(?:ed|ion)|correct(?:ed|ion)|restated|retracted|in error|(?:figure|number|price) (?:\w+ ){0,2}(?:wrong|incorrect)/,
]);
const SCALED_ELSEWHERE = anyOf([/in (?:thousands|millions|billions)/]);

const isAmended = perArticle(({ text }) => AMENDED.test(text));
const isScaledElsewhere = perArticle(({ text }) => SCALED_ELSEWHERE.test(text));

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

/** A crowd's figure takes no round from a heading that names another match. */
function headingsOf({ labels, terms }: FigureSubject, { line }: Sentence): string[] {
  if (!terms.includes("attendance")) return line.headings;
  return headingsFor(line, [[...labels.map(({ text }) => text), ...terms].join(" ")], "");
}

function seriesOf(claim: FigureClaim, sentence: Sentence, symbols: Label[]): Series | undefined {
  const subject = subjectOfFigure(claim, sentence);
  if (!subject || !isPlausible(claim, subject)) return undefined;
  const { labels, field, terms, exponent = 0 } = subject;
  if (labels.length === 0 && !isOfHeadings(subject, sentence)) return undefined;
  if (!claim.isScaled && claim.unit !== "%" && isScaledElsewhere(sentence.article))
    return undefined;
  const rest = isComparison(claim.tail) ? "" : claim.tail.text;
  const timing = { mentions: claim.times, rest, isListed: LABEL.test(sentence.text) };
  const period = periodOfFigure(subject, sentence, timing);
  if (period === "unknown") return undefined;
  const point: Point = { value: claim.value, evidence: sentence.text, ...standingOf(sentence) };
  return {
    method: "statement",
    labels: [...labels, ...symbols],
    headings: headingsOf(subject, sentence),
    field,
    terms: [...terms, ...termsOf(rest).filter((term) => QUALIFIER_TERMS.has(term))],
    unit: claim.unit ?? subject.unit,
    exponent: claim.isScaled ? 0 : exponent,
    size: 1,
    periodAt: () => period,
    pointAt: () => point,
  };
}

const isOfSameThings = (before: FigureClaim, { subject, words }: FigureClaim): boolean =>
  isEmpty(subject) &&
  before.words.length === 2 &&
  [before.words[0], words.join(" ")].every((verb) => MADE_VERBS.has(verb ?? ""));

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
      // "Built 900 cars and sold 800" counts cars twice.
      words: isOfSameThings(claim, next) ? [...next.words, ...claim.words.slice(1)] : next.words,
      times: next.times.length > 0 ? next.times : claim.times,
    };
    // "Acme's sales were $5 and profit was $1": whose profit is not said again.
    if (claim && !claim.isOwner && !claim.subject.has("<name>")) return;
  }
}

function* labelledFigure(sentence: Sentence, label: string, value: string): Generator<Series> {
  const claim = labelledClaim(clauseOf(label), clauseOf(value));
  const series = claim && seriesOf(claim, sentence, []);
  if (series) yield series;
}

function* statedFigures(sentence: Sentence): Generator<Series> {
  const { main, asides } = splitAsides(sentence.text);
  const ticker = TICKER.exec(asides)?.[1];
  const claims = [...claimsIn(clauseOf(main))];
  // With a second clause, whose ticker it is cannot be told.
  const symbols: Label[] =
    ticker && claims[0]?.tail.has("<name>") === false ? [{ role: "symbol", text: ticker }] : [];
  for (const claim of claims) {
    // An aside may describe a company. Any other may make it another figure: "(adjusted)", "(2025)".
    if (asides && !ticker && (!claim.isOwner || asides.includes("("))) return;
    const series = seriesOf(claim, sentence, symbols);
    if (series) yield series;
  }
}

export function figuresIn(sentence: Sentence): Iterable<Series> {
  if (!MAY_GIVE_FIGURE.test(sentence.text) || isDoubtful(sentence)) return [];
  const { label, value } = LABEL.exec(sentence.text)?.groups ?? {};
  return label && value ? labelledFigure(sentence, label, value) : statedFigures(sentence);
}
