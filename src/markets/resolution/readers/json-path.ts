import type { Json } from "../../../shared/json.ts";
import { findQuantities } from "../../../shared/text/quantities.ts";
import { fold } from "../../../shared/text/strings.ts";
import { isDraw, isYesOrNo } from "../../definition/outcomes.ts";
import { costlyPart, selectPath } from "../../documents/json-path.ts";
import type { Source } from "../extraction.ts";
import type { Claim, Finding } from "./claim.ts";
import type { Question } from "./question.ts";

const MAX_NAME_LENGTH = 200;

function valueAsked(value: Json, question: Question, outcomes: readonly string[]) {
  if (typeof value === "object") return undefined;
  const text = String(value).trim();
  const listed = outcomes.find((outcome) => fold(outcome) === fold(text));
  if (listed) return listed;
  if (typeof value === "boolean")
    return outcomes.find((outcome) => isYesOrNo(outcome) && /^[yt]/i.test(outcome) === value);
  if (question.kind === "number") {
    if (/^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(text)) return Number(text);
    const [quantity] = findQuantities(text);
    return quantity?.text === text ? quantity.value : undefined;
  }
  if (
    !text ||
    text.length > MAX_NAME_LENGTH ||
    /^(?:tb[adc]|n\/?a|null|none|unknown|pending|undecided|\W+)$/i.test(text)
  )
    return undefined;
  const [mention] = question.names.find(text);
  return (isDraw(text) && question.draw) || (mention?.text === text ? mention.name : text);
}

/** The one value that a path selects. The path's author chose it, so no date or unit is checked. */
export function readPinned(
  { document }: Source,
  path: string,
  question: Question,
  outcomes: readonly string[],
): Finding {
  const costly = costlyPart(path);
  if (costly) return { doubt: `The JSONPath has ${costly}, which is not supported.` };
  const selected: { value: Json; evidence: Claim["evidence"] }[] = [];
  try {
    for (const [item, data] of document.data.entries()) {
      for (const { value, path: steps } of selectPath(data, path)) {
        if (selected.push({ value, evidence: { item, paths: [steps] } }) > 1) break;
      }
    }
  } catch {
    return { doubt: "The URL's fragment is not a valid JSONPath." };
  }
  const [only, other] = selected;
  if (!only || other)
    return { doubt: `The JSONPath selects ${only ? "more than one value" : "nothing"}.` };
  const value = valueAsked(only.value, question, outcomes);
  if (value === undefined || value === Infinity || value === -Infinity)
    return { doubt: `The JSONPath selects no ${question.kind === "number" ? "number" : "name"}.` };
  return { method: "jsonpath", value, evidence: only.evidence };
}
