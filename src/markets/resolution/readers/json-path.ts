import { exec } from "jsonpath-rfc9535";
import type { Json } from "../../../shared/json.ts";
import { findQuantities } from "../../../shared/text/quantities.ts";
import { fold } from "../../../shared/text/strings.ts";
import { isDraw, isYesOrNo } from "../../definition/outcomes.ts";
import type { Path } from "../../documents/records.ts";
import type { Source } from "../extraction.ts";
import type { Claim, Finding } from "./claim.ts";
import type { Question } from "./question.ts";

const MAX_PATH_LENGTH = 300;
const MAX_NAME_LENGTH = 200;

/** The JSONPath in a URL's fragment. A stray percent sign stays as it was written. */
export function pinnedPath(url: string): string | undefined {
  const fragment = url.includes("#") ? url.slice(url.indexOf("#") + 1) : "";
  if (!/^(?:\$|%24)/.test(fragment)) return undefined;
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** What in a path could cost more than a few passes over the data. */
export function costlyPart(path: string): string | undefined {
  if (path.length > MAX_PATH_LENGTH) return `more than ${MAX_PATH_LENGTH} characters`;
  const syntax = path.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, "''");
  const times = (part: string): number => syntax.split(part).length - 1;
  if (/[a-z]\s*\(/.test(syntax)) return "a function";
  if (times("..") > 1 || /\?.*\.\./s.test(syntax))
    return "a descendant segment after another or after a filter";
  if (times("$") > 1) return "a second reference to the root";
  if (times(",") > 0) return "a list of selectors";
  if (times("?") > 2 || times("(") > 6) return "too many filters or brackets";
  return undefined;
}

/** The library gives keys in the escaped form of a normalized path. */
const plainKey = (step: string | number): string | number =>
  typeof step === "number"
    ? step
    : JSON.parse(
        `"${step.replace(/\\.|"/g, (it) => (it === "\\'" ? "'" : it === '"' ? '\\"' : it))}"`,
      );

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
      exec(data, path, (value, steps: Path) => {
        if (selected.length < 2)
          selected.push({ value: value as Json, evidence: { item, paths: [steps.map(plainKey)] } });
      });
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
