import { type Definition, definitionSchema } from "../../markets/definition/definition.ts";
import { DAY, isoDay, timestamp } from "../../shared/calendar.ts";
import { parseJsonInput } from "../../shared/json-input.ts";
import { invalid } from "../../shared/refusal.ts";
import { instantIn } from "../../shared/text/times.ts";
import { checked, type Values } from "./form-input.ts";
import { LABELS } from "./form-words.ts";

// The definition form's fields are all text. These convert to and from a definition.

export const DEFINITION_FIELDS = [...Object.keys(LABELS), "zone"];

export const blankValues = (now: number): Values => ({
  resolution_start: `${isoDay(now + DAY)}T00:00`,
  resolution_end: `${isoDay(now + 8 * DAY)}T00:00`,
});

const wallTime = (utc: string): string => utc.replace(/(?::00)?Z$/, "");

export const valuesOf = (definition: Definition): Values => ({
  ...definition,
  expected_results: definition.expected_results.join("\n"),
  source_urls: definition.source_urls.join("\n"),
  min_agreement: String(definition.min_agreement),
  resolution_start: wallTime(definition.resolution_start),
  resolution_end: wallTime(definition.resolution_end),
  zone: "UTC",
  settlement_plan: definition.settlement_plan
    ? JSON.stringify(definition.settlement_plan, null, 2)
    : "",
});

export const linesOf = (text = ""): string[] =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

/** What is not a number stays text, for the schema to name. */
const numberOrText = (text: string): number | string =>
  /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : text;

function inZone(local: string | undefined, zone: string): string | undefined {
  const wall = Date.parse(`${local}Z`);
  // Date.parse would roll 30 February over into March.
  if (!local || Number.isNaN(wall) || !timestamp(wall).startsWith(local.slice(0, 16)))
    return local ? `${local}Z` : undefined;
  try {
    return timestamp(instantIn(zone, wall));
  } catch {
    throw invalid(["zone: is not a time zone; choose one from the list"]);
  }
}

export function definitionOf(values: Values): Definition {
  const outcomes = linesOf(values.expected_results);
  const zone = values.zone || "UTC";
  const plan = values.settlement_plan?.trim();
  return checked(definitionSchema, {
    prompt: values.prompt,
    answer_type: values.answer_type,
    comparison_operator: values.comparison_operator,
    expected_results: values.answer_type === "number" ? outcomes.map(numberOrText) : outcomes,
    source_urls: linesOf(values.source_urls),
    min_agreement: values.min_agreement ? numberOrText(values.min_agreement.trim()) : undefined,
    resolution_start: inZone(values.resolution_start, zone),
    resolution_end: inZone(values.resolution_end, zone),
    settlement_plan: plan ? parseJsonInput(plan, "settlement_plan") : undefined,
  });
}
