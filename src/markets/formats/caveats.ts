// Remarks that a short document makes about its own figures. Such a remark may say anything, so one
// that is not wholly understood leaves all of them in doubt.
import { isJsonObject, type Json } from "../../shared/json.ts";
import { findDates } from "../../shared/text/dates.ts";
import {
  type Measure,
  measureOf,
  NEUTRAL_TERMS,
  QUALIFIER_TERMS,
  termsOf,
} from "../../shared/text/measures.ts";
import { sentencesOf } from "../../shared/text/sentences.ts";
import { anyOf, blank } from "../../shared/text/strings.ts";
import { findZones } from "../../shared/text/times.ts";
import { ANY_DOLLAR } from "../../shared/text/units.ts";
import { wordSet } from "../../shared/text/word-classes.ts";
import type { SourceDocument } from "../documents/document.ts";
import { givesOrders } from "../documents/orders.ts";
import type { Described, Facts, Series, Status } from "./facts.ts";
import { withDollarCodes } from "./structured/cells/numbers.ts";
import { doubtIn } from "./structured/cells/states.ts";

/** A longer document has standing notes on its method, and remarks on many things. */
const MAX_PROSE = 1200;
const MAX_FIELDS = 40;
const MAX_DEPTH = 2;

const PARTS =
  "figures?|values?|amounts?|numbers?|digits?|rows?|columns?|entr(?:y|ies)|readings?|totals?|counts?|quarters|months|years|weeks|days|dates|prices|scores|results|data|table";
const ABOUT_A_PART = new RegExp(
  String.raw`^(?:\w+: )?(?:(?:all|each|every|the|these|those|some|our) )?(?:${PARTS}) (?:above |below |here )?(?:are|is|ha(?:ve|s)|that|which|shown|given|marked|do|(?:in|ex)clude|cover|refer|\w+s|(?:was|were)(?!.*\d))\b`,
  "i",
);
const ABOUT_ITS_LOOK = anyOf([/in (?:italics?|bold|brackets|parentheses)|shaded|greyed/]);
/** "That was the reserves' game" says what the thing was. "That was up on May" only compares it. */
const SAYS_WHAT_IT_WAS =
  /^(?:this|that|these|those) (?:is|are|was|were) (?!.*\b(?:up|down|than|since|above|below|in a row|in line|record|first|second|third|\w{2,}est|most)\b)/i;
const EDITORS_NOTE = /^(?:editor['’]?s['’]? note|correction|clarification)\b/i;
const CREDIT =
  /(?<=\b(?:by|from|of) )(?:the )?\p{Lu}[\p{L}.&]*(?: (?:of |for )?\p{Lu}[\p{L}.&]*)*/gu;

/** How a source is kept, ordered and credited changes none of its figures. */
const HOUSEKEEPING = new Set(
  [
    ...wordSet(`figure value amount number row column entry reading total count quarter month year week
  day date price score result data table note all each every our above below only unless otherwise except
  shown given stated listed quoted expressed reported recorded measured indicated noted cover share
  updated refreshed extended added published released posted issued once after following next later end
  daily weekly monthly hourly annually morning evening night afternoon regular session trading business
  sorted ordered order newest oldest first last most recent latest rounded nearest whole decimal place
  checked verified confirmed audited certified validated reviewed final official complete full actual
  source provided supplied compiled collected taken come courtesy by free available licence license
  local time zone calendar missing blank empty unavailable degree`),
  ].flatMap(termsOf),
);

function stringsOf(data: Json | undefined, depth: number): string[] {
  if (typeof data === "string") return [data];
  if (!isJsonObject(data) || depth > MAX_DEPTH) return [];
  const values = Object.values(data).slice(0, MAX_FIELDS);
  return values.flatMap((value) => stringsOf(value, depth + 1));
}

function proseOf({ blocks, data, format }: SourceDocument): string[] {
  if (format === "json" || format === "xml") return stringsOf(data[0], 0);
  return blocks.flatMap((block) => {
    if (block.kind === "table") return block.region === "main" ? block.caption.split("\n") : [];
    const isAside = block.region === "chrome" && EDITORS_NOTE.test(block.text);
    return block.region === "main" || isAside ? block.text : [];
  });
}

/** Without a comment's mark, or a full stop that would cling to a unit. */
const sentencesIn = (text: string): string[] =>
  sentencesOf(text.replace(/^[#\s]+/, "")).map((span) => span.text.replace(/\.$/, ""));

const isAboutItself = (text: string): boolean =>
  [ABOUT_A_PART, ABOUT_ITS_LOOK, SAYS_WHAT_IT_WAS, EDITORS_NOTE].some((cue) => cue.test(text));

/** A remark's unit and scale, and those of its words that are not known to be harmless. */
type Caveat = Measure;

function caveatOf(text: string): Caveat {
  const said = blank(text, [...findDates(text), ...findZones(text)]).replace(CREDIT, "");
  const measure = measureOf(withDollarCodes(said));
  const isKnown = (term: string): boolean =>
    HOUSEKEEPING.has(term) || NEUTRAL_TERMS.has(term) || QUALIFIER_TERMS.has(term);
  return { ...measure, terms: measure.terms.filter((term) => !isKnown(term)) };
}

function caveatsIn(document: SourceDocument): Caveat[] {
  const prose = proseOf(document);
  if (prose.reduce((sum, text) => sum + text.length, 0) > MAX_PROSE) return [];
  // The formats know which figures a plain "provisional" is of.
  return prose
    .flatMap(sentencesIn)
    .filter((text) => isAboutItself(text) && !doubtIn(text) && !givesOrders(text))
    .map(caveatOf);
}

/** A table takes its unit and scale from such a remark, but a sentence keeps its own. */
function changesUnit({ unit, exponent }: Caveat, series: Series): boolean {
  const isPlainDollar = unit === "USD" || unit === ANY_DOLLAR;
  return series.method === "statement" && Boolean(exponent || (unit && !isPlainDollar));
}

/** A remark may repeat what the fact is about. In a data file it is itself among the headings. */
function hasUnknownWords(caveat: Caveat, fact: Described, terms: readonly string[] = []): boolean {
  const titles = fact.headings.filter((heading) => !sentencesIn(heading).some(isAboutItself));
  const names = fact.labels.map(({ text }) => text).filter((text) => !isAboutItself(text));
  const own = [...terms, ...[...titles, ...names].flatMap(termsOf)];
  return caveat.terms.some((term) => !own.includes(term));
}

const doubted = <State extends string>(status: State): State | Status =>
  status === "final" ? "provisional" : status;

/** A document's facts, none of which is final if the document qualifies it in words that are not understood. */
export function withCaveats(facts: Required<Facts>, document: SourceDocument): Facts {
  const caveats = caveatsIn(document);
  if (caveats.length === 0) return facts;
  const isInDoubt = (fact: Described, terms?: readonly string[]): boolean =>
    caveats.some((caveat) => hasUnknownWords(caveat, fact, terms));
  return {
    *series() {
      for (const series of facts.series()) {
        const isSound =
          !isInDoubt(series, series.terms) && !caveats.some((each) => changesUnit(each, series));
        const pointAt: Series["pointAt"] = (index) => {
          const point = series.pointAt(index);
          return { ...point, status: doubted(point.status) };
        };
        yield isSound ? series : { ...series, pointAt };
      }
    },
    *events() {
      for (const list of facts.events())
        yield isInDoubt(list, list.terms) ? { ...list, complete: undefined } : list;
    },
    *results() {
      for (const result of facts.results())
        yield isInDoubt(result) ? { ...result, status: doubted(result.status) } : result;
    },
  };
}
