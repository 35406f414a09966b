import type { Definition } from "../../definition/definition.ts";
import { isYesOrNo } from "../../definition/outcomes.ts";
import type { SourceDocument } from "../../documents/document.ts";
import { pinnedPath } from "../../documents/json-path.ts";
import { fragmentAt } from "../../documents/locate.ts";
import { findQuote, quotableText } from "../../documents/quote.ts";
import { jsonPath } from "../../documents/records.ts";
import type { Extraction, Source } from "../extraction.ts";
import { outcomeForNumber } from "./amounts.ts";
import { type Claim, type Finding, MAX_QUOTE, SILENT } from "./claim.ts";
import { weighFindings } from "./findings.ts";
import { holdsValue, settingOf } from "./holds.ts";
import { readPinned } from "./json-path.ts";
import { type Question, questionOf } from "./question.ts";
import { reduceYesNo } from "./yes-no.ts";

/** One unbroken stretch of the source, so that anyone can find it there. */
function quoteOf({ evidence }: Claim, document: SourceDocument): string {
  if (typeof evidence === "string") return evidence;
  const { item, paths } = evidence;
  const whole = fragmentAt(document, item, paths);
  return whole.length <= MAX_QUOTE
    ? whole
    : fragmentAt(document, item, paths.slice(0, 1)).slice(0, MAX_QUOTE);
}

/** Turns a finding into an answer, if its quote is in the document and holds its value. */
function proven(
  finding: Finding,
  { document }: Source,
  question: Question,
  method: string,
): Extraction {
  const none = (reason: string): Extraction => ({ method, status: "no_answer", reason });
  if ("doubt" in finding) return none(finding.doubt);
  const read = finding.value;
  const value =
    typeof read === "number" && question.ranges.length > 0
      ? outcomeForNumber(read, question)
      : read;
  if (value === undefined)
    return none(`The source gives ${read}, which is not in exactly one listed range.`);
  const quote = quoteOf(finding, document);
  const path = typeof finding.evidence === "string" ? undefined : finding.evidence.paths[0];
  const text = quotableText(document);
  const asWritten = finding.method === "jsonpath" ? { ...question, scale: 1 } : question;
  if (!findQuote(text, quote) || !holdsValue(quote, read, asWritten, settingOf(document, text)))
    return none("No short passage of the source proves the answer.");
  // Copied, so that its slices do not keep the whole source alive.
  return structuredClone({
    method: finding.method,
    status: "answer",
    value,
    quote,
    ...(path && { locator: jsonPath(path) }),
  });
}

function readYesOrNo(
  source: Source,
  definition: Definition,
  outcomes: readonly string[],
): Extraction {
  const none = (reason: string): Extraction => ({
    method: "built_in",
    status: "no_answer",
    reason,
  });
  const reduction = reduceYesNo(definition);
  if (!reduction)
    return none(
      "Without a model, a yes or no is read only from a winner, a ballot or a threshold.",
    );
  const question = questionOf(reduction.open);
  const finding = weighFindings(source, question);
  const read = proven(finding, source, question, "built_in");
  if (read.status === "no_answer" || "doubt" in finding) return read;
  const isYes = reduction.decide(finding, read.quote);
  if (isYes === undefined) return none(`The source gives ${read.value}, which does not settle it.`);
  const listed = outcomes.find((outcome) => /^[yt]/i.test(outcome) === isYes);
  return { ...read, value: listed ?? (isYes ? "Yes" : "No") };
}

/** Reads what can be read with certainty, with no model. */
export function readBuiltIn(source: Source, definition: Definition): Extraction {
  const outcomes = definition.expected_results.filter((outcome) => typeof outcome === "string");
  const question = questionOf(definition);
  const path = pinnedPath(source.url);
  if (path)
    return proven(readPinned(source, path, question, outcomes), source, question, "jsonpath");
  if (outcomes.length > 0 && outcomes.every(isYesOrNo))
    return readYesOrNo(source, definition, outcomes);
  const finding = weighFindings(source, question);
  if (finding !== SILENT || !question.scorer) return proven(finding, source, question, "built_in");
  const ofPlayer = questionOf(definition, true);
  return proven(weighFindings(source, ofPlayer), source, ofPlayer, "built_in");
}
