// A JSONPath says where a value is. It does not make a live score or an open candle final.
import Big from "big.js";
import type { Json } from "../../shared/json.ts";
import { findQuantities } from "../../shared/text/quantities.ts";
import { fold } from "../../shared/text/strings.ts";
import type { Definition } from "../definition/definition.ts";
import { isCatchAll, isDraw, isYesOrNo } from "../definition/outcomes.ts";
import { costlyPart, selectPath } from "../documents/json-path.ts";
import type { Path } from "../documents/records.ts";
import { factAt } from "../formats/fact-at.ts";
import { decideName, decideNumber } from "../plans/evaluate/decide.ts";
import type { Decided, Gap } from "../plans/evaluate/evaluation.ts";
import { pinnedFigure } from "../plans/evaluate/pinned.ts";
import { Outcomes } from "../plans/grammars/outcomes.ts";
import type { Decision, Plan } from "../plans/plan.ts";
import { citationsOf } from "./citations.ts";
import { reasonOf } from "./explain.ts";
import type { Extraction, Source } from "./extraction.ts";

interface Selected {
  value: Json;
  item: number;
  path: Path;
}

const MAX_NAME_LENGTH = 200;
/** Feeds write these for a missing figure. */
const SENTINEL = /^-9{3,}(?:\.[09]+)?$/;

/** The one value that a path selects, or why there is none. */
function select({ document }: Source, path: string): Selected | string {
  const costly = costlyPart(path);
  if (costly) return `The JSONPath has ${costly}, which is not supported.`;
  const selected: Selected[] = [];
  try {
    for (const [item, data] of document.data.entries())
      for (const found of selectPath(data, path)) if (selected.push({ ...found, item }) > 1) break;
  } catch {
    return "The URL's fragment is not a valid JSONPath.";
  }
  const [only, other] = selected;
  return only && !other
    ? only
    : `The JSONPath selects ${only ? "more than one value" : "nothing"}.`;
}

function numberIn(text: string): Big | undefined {
  if (SENTINEL.test(text)) return undefined;
  const [quantity] = findQuantities(text);
  const written = quantity?.text === text ? quantity.value : Number.NaN;
  const number = /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(text) ? Number(text) : written;
  return Number.isFinite(number) ? new Big(number) : undefined;
}

/** A pinned number is the figure that a plan compares, unless that has to be worked out of two. */
function decisionForNumber(labels: readonly string[], plan: Plan | null): Decision | undefined {
  if (labels.length === 0) return { type: "number" };
  const isWorkedOut =
    plan && ["change", "record", "first", "exact_score", "all_win"].includes(plan.operation.type);
  if (plan?.decision.type === "brackets") return isWorkedOut ? undefined : plan.decision;
  const outcomes = new Outcomes(labels);
  const brackets = outcomes.brackets()?.brackets;
  return brackets && { type: "brackets", brackets, otherwise: outcomes.catchAll };
}

function decisionForName(labels: readonly string[], plan: Plan | null): Decision | undefined {
  const isPlain = plan?.operation.type === "rank" && !plan.operation.decided_in;
  if (isPlain && plan.decision.type === "names" && plan.decision.entrants.length > 0)
    return plan.decision;
  if (labels.length === 0 || labels.some(isYesOrNo) || new Outcomes(labels).brackets())
    return undefined;
  const named = labels.filter((label) => !isDraw(label) && !isCatchAll(label));
  return { type: "names", entrants: named.map((outcome) => ({ outcome, names: [outcome] })) };
}

function listedOutcome(
  value: Json,
  labels: readonly string[],
  plan: Plan | null,
): string | undefined {
  const text = fold(String(value).trim());
  const listed = labels.find((label) => fold(label) === text);
  if (listed !== undefined) return listed;
  if (isDraw(text))
    return labels.find(isDraw) ?? plan?.edges.find((edge) => edge.case === "tie")?.outcome;
  const { yes, no } = new Outcomes(labels);
  if (typeof value !== "boolean") return undefined;
  return value ? yes : no;
}

function decide(
  value: Json,
  figure: Big | undefined,
  labels: readonly string[],
  plan: Plan | null,
): Decided | Gap | undefined {
  const listed = listedOutcome(value, labels, plan);
  if (listed !== undefined) return { status: "answer", value: listed, working: {} };
  const decision = figure ? decisionForNumber(labels, plan) : decisionForName(labels, plan);
  if (decision && figure) return decideNumber(decision, figure);
  const name = String(value).trim().toWellFormed();
  const isName = name.length <= MAX_NAME_LENGTH && !isYesOrNo(name);
  const entrant = { names: [name] };
  return decision && isName ? decideName(decision, entrant, [entrant]) : undefined;
}

export function readPinned(
  source: Source,
  path: string,
  { expected_results }: Definition,
  plan: Plan | null,
  now: number,
): Extraction {
  const none = (reason: string): Extraction => ({
    method: "jsonpath",
    status: "no_answer",
    reason,
  });
  const selected = select(source, path);
  if (typeof selected === "string") return none(selected);
  const labels = expected_results.filter((outcome) => typeof outcome === "string");
  const unusable = none(`The JSONPath selects no ${labels.length > 0 ? "outcome" : "number"}.`);
  if (typeof selected.value === "object") return unusable;
  const text = String(selected.value).trim();
  const checked = pinnedFigure(
    plan,
    factAt(source, selected.item, selected.path),
    numberIn(text),
    now,
  );
  if (checked.status === "none") return none(reasonOf(checked));

  const decided = decide(selected.value, checked.figure, labels, plan);
  if (decided?.status === "none") return none(reasonOf(decided));
  if (decided?.status !== "answer") return unusable;
  const citations = citationsOf(source.document, [{ item: selected.item, paths: [selected.path] }]);
  const [main] = citations;
  return main
    ? { method: "jsonpath", status: "answer", value: decided.value, ...main, citations }
    : none("No passage of the source can be quoted for the answer.");
}
