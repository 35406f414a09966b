import { findQuantities, type Quantity } from "../../../shared/text/quantities.ts";
import { anyOf, blank, endOf, type Span, spansOf } from "../../../shared/text/strings.ts";
import { findTimes } from "../../../shared/text/times.ts";
import { amountAsked } from "./amounts.ts";
import { type Finding, quoteAround } from "./claim.ts";
import { isHedged, isPreviewHeading, PART_OF_GAME } from "./cues.ts";
import type { Line, Page } from "./page.ts";
import type { Inquiry } from "./relevance.ts";
import { fitOf, isTimelyProse } from "./timing.ts";
import { keysOf, QUALIFIERS } from "./vocabulary.ts";

const CLAUSE_BREAK = /[;—]|,? (?:and|while|but|whereas) |, (?!or |to |at )/g;
const LEVEL =
  /(?:\b(?:to|at|was|were|is|of|reached|hit|totall?ed|averaged|(?:going|sold) for)|[:=]) $/i;
const RISE = /\b(?:rose|risen|grew|grown|gained|climbed|increased|expanded|jumped|up)(?: by)? $/i;
const FALL =
  /\b(?:fell|fallen|shrank|shrunk|dropped|declined|decreased|contracted|down)(?: by)? $/i;
const COUNT = /(?:^|\b(?:drew|recorded|reported|counted|won|received|scored|grossed|total of) )$/i;
const TAIL_END =
  / (?:after|as|from|compared|following|amid|up|down|according|despite|with|against|versus)\b|\(/;
const INEXACT =
  /^ ?(?:[-–+]|to \d|or (?:more|so|less)\b|times\b|(?:higher|lower|more|less|fewer|above|below)\b)/;
/** Metals and fuels have one usual measure, which may go unsaid. */
const PER = /\bper\b(?! ?(?:cent|troy|ounce|barrel|gallon))/;
const ASIDE = /\([^()]{0,40}\)| \.[A-Z]{2,6}\b/g;
/** A name followed by the code that a question may know it by. */
const SPELLED_OUT = /(?:\p{Lu}[\p{L}.]{1,20} ){1,6}(?:\p{Ll}{3,12} )?\(([A-Z]{3,6})\)/gu;
const INTRADAY = anyOf([
  /(?:early|late|morning|midday|afternoon|after-hours|pre-?market|extended) trad(?:e|ing)|on (?:track|course|pace)|(?:at|as of|by) \d{1,2}[:.]\d\d ?(?:[ap]\.?m|gmt|et)/,
]);
const [CLOSE] = keysOf("close");

/** Market reports give closing levels as "fell 0.4% to 3,120", once they have said that trading ended. */
function reportsTheClose({ lines }: Page): boolean {
  const texts = lines.flatMap(({ block }) =>
    block.kind === "paragraph" && block.region === "main" ? block.text : [],
  );
  return (
    texts.some((text) =>
      /\b(?:closed|ended|finished|settled?) (?:at|up|down|higher|lower|flat|mixed|the (?:day|session))\b/.test(
        text,
      ),
    ) && !texts.some((text) => INTRADAY.test(text))
  );
}

function clausesOf(text: string): Span[] {
  const breaks = [...spansOf(text, CLAUSE_BREAK), { text: "", index: text.length }];
  return breaks.map((stop, at) => {
    const previous = breaks[at - 1];
    const index = previous ? endOf(previous) : 0;
    return { text: text.slice(index, stop.index), index };
  });
}

/** The sign that the words before a figure give it, or undefined if it is not the asked kind of figure. */
function signOf(lead: string, tail: string, { question }: Inquiry): 1 | -1 | undefined {
  if (
    /\b(?:up|close|compared|next) to $|\b(?:short|ahead|out) of $/i.test(
      lead.replace(/(?:edged|went|moved) up/, ""),
    )
  )
    return undefined;
  // "Of" gives the value of the word before it, which must be the asked measure.
  const [, measured] = /(\S+) of $/.exec(lead) ?? [];
  if (measured && measured !== "total" && !keysOf(measured).some((key) => question.keys.has(key)))
    return undefined;
  // "Delivered 400 ferries" answers how many were delivered.
  const [, verb = ""] = /([a-z]{3,}ed) $/.exec(lead) ?? [];
  const isCount =
    COUNT.test(lead) ||
    (/^how many/i.test(question.text) && keysOf(verb).some((key) => question.keys.has(key)));
  if (!question.isChange)
    return LEVEL.test(lead) || (isCount && /^ \p{L}/u.test(tail)) ? 1 : undefined;
  if (/\b(?:growth|change|increase)\b/i.test(lead)) return LEVEL.test(lead) ? 1 : undefined;
  return RISE.test(lead) ? 1 : FALL.test(lead) ? -1 : undefined;
}

/** Whether a paragraph that names no time is in a report whose headline or opening is of the asked period alone. */
function isOfReportedPeriod({ block }: Line, { page, question }: Inquiry): boolean {
  const stated = [page.datesOf(page.headline), page.leadDates].find((dates) => dates.length > 0);
  return (
    fitOf(stated ?? [], question) === "exact" &&
    block.kind === "paragraph" &&
    page.datesOf(block.text).length === 0
  );
}

export function numberStatementReader(
  inquiry: Inquiry,
): (sentence: string, line: Line) => Generator<Finding> {
  const { page, question, unexplained, missingFrom, keysIn } = inquiry;
  const isAfterClose = question.topic.includes(CLOSE ?? "") && reportsTheClose(page);

  /** Every word around the figure is the question's, and every word of the question is there. */
  function isAskedFigure(words: string, line: Line): boolean {
    if (unexplained(words).length > 0) return false;
    const outer = [line.heading, page.headline];
    const lacking = missingFrom([words]).filter(
      (key) => !(key === CLOSE && (isAfterClose || /\b(?:ended|finished)\b/.test(words))),
    );
    const needed = question.subject.length + question.topic.length;
    const isBare = page.isSmall && outer.every((text) => unexplained(text).length === 0);
    // "The final price was …" is all that a page about one thing need say.
    const isTerse = isBare && [...keysIn(words)].some((key) => question.keys.has(key));
    if (
      (lacking.length === needed && !isTerse) ||
      lacking.some((key) => QUALIFIERS.has(key) && question.topic.includes(key))
    )
      return false;
    const saysMeasure =
      question.topic.length === 0 || question.topic.some((key) => !lacking.includes(key));
    const isAround = (key: string): boolean =>
      outer.some((text) => keysIn(text).has(key))
        ? page.isSmall || line.isLead || line.block.kind === "heading"
        : isBare && question.subject.includes(key);
    return saysMeasure && lacking.every(isAround);
  }

  return function* (sentence, line) {
    if (!/\d/.test(sentence) || (!question.isForecast && isPreviewHeading(line.heading))) return;
    const dates = page.datesOf(sentence);
    const times = findTimes(sentence);
    if (
      times[0]?.minuteOfDay !== question.minuteOfDay &&
      !(/\bclosed\b/.test(sentence) && question.minuteOfDay === undefined)
    )
      return;
    const masked = blank(sentence, [...dates, ...times])
      .replace(SPELLED_OUT, (whole, code: string) =>
        question.subject.includes(keysOf(code).join()) ? code.padStart(whole.length) : whole,
      )
      .replace(ASIDE, (aside) => " ".repeat(aside.length));
    const clauses = clausesOf(masked);
    const [opening] = clauses;
    // "In the north, …" narrows all that follows it.
    const fronted =
      opening &&
      clauses.length > 1 &&
      /^(?:In|For|Among|At|On|Excluding|Without|Last|A year)\b/.test(opening.text) &&
      !/\d/.test(opening.text)
        ? sentence.slice(0, opening.text.length)
        : "";
    const narrowing = fronted.startsWith("On") && !fronted.includes(" basis") ? "" : fronted;
    for (const clause of clauses) {
      const written = sentence.slice(clause.index, endOf(clause));
      const figures: Quantity[] = findQuantities(clause.text, page.decimalMark);
      for (const figure of figures) {
        const lead = clause.text
          .slice(0, figure.index)
          .replace(/ +/g, " ")
          .replace(/\b(?:on|in|for) (?=(?:was|were|is|at|to|by) )/, "");
        const rest = clause.text.slice(endOf(figure));
        const sign = signOf(lead, rest, inquiry);
        if (!sign || INEXACT.test(rest) || PER.test(rest) !== PER.test(question.text)) continue;
        const tail = rest.split(TAIL_END)[0] ?? "";
        const said =
          `${narrowing} ${lead} ${question.isChange && !/growth|change/.test(lead) ? "change" : ""} ${tail}`.replace(
            /\bpoints?\b/g,
            (word) => (/\bpoints?\b/.test(question.text) ? word : ""),
          );
        if (!isAskedFigure(said, line) || PART_OF_GAME.test(clause.text) || INTRADAY.test(written))
          continue;
        if (
          !question.isForecast &&
          isHedged(sentence.slice(0, endOf(clause)) + (sentence.endsWith("?") ? "?" : ""))
        )
          continue;
        const own = `${fronted} ${written.slice(0, endOf(figure) + tail.length)}`;
        const isDated = page.datesOf(own).length > 0;
        if (
          !isDated &&
          !page.isSmall &&
          !isOfReportedPeriod(line, inquiry) &&
          question.asked &&
          question.asked.mention.precision !== "day"
        )
          continue;
        if (!isTimelyProse(isDated ? own : sentence, line, page, question)) continue;
        if (
          !inquiry.isSameOccasion(
            [own, line.heading, page.headline],
            page.isSmall && question.asked?.mention.precision === "day",
          )
        )
          continue;
        const amount = amountAsked(figure, ["", written, line.heading, page.headline], question);
        if (!amount) continue;
        const evidence = quoteAround(
          sentence,
          clause.index + Math.max(0, figure.index - 250),
          clause.index + endOf(figure),
        );
        yield { method: "statement", value: sign * amount.value, step: amount.step, evidence };
      }
    }
  };
}
