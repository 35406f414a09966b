import Big from "big.js";
import { count } from "../../shared/text/strings.ts";
import { dayReader } from "./days.ts";
import { plainDecimal } from "./decimal.ts";
import type { PreviewPlan } from "./plan.ts";
import type { Preview } from "./reports.ts";
import type { Pair } from "./series.ts";
import { settlementOf } from "./settlement.ts";
import { type Assumption, describeAssumptions } from "./unconfirmed.ts";

/** All that was read from a product's API. */
export interface Series {
  pairs: Pair[];
  pages: number;
  notes: string[];
  /** Why reading failed, to follow "The API". */
  fault?: string;
}

type PreviewResult = Omit<Preview, "fallback" | "pages" | "notes" | "unconfirmed">;
type Observation = NonNullable<Preview["observation"]>;
type DatedPair = Pair & { day: string | undefined };

/** What the steps of one preview have to tell the caller. */
interface PreviewLog {
  notes: string[];
  relied: Set<Assumption>;
}

const PRICES = { binary: ["0", "1"], ternary: ["0", "0.5", "1"] };

function absence(pairs: readonly DatedPair[], day: string | undefined): PreviewResult {
  const days = pairs.flatMap((pair) => pair.day ?? []).sort();
  if (days.length === 0) {
    const reason =
      "None of the dates fits date_format_type, date_format_custom or timestamp_scale.";
    return { status: "unreadable", reason };
  }
  const span = `The API's dates run from ${days[0]} to ${days.at(-1)}`;
  return day
    ? { status: "no_value", reason: `${span}, and none is ${day}.` }
    : { status: "needs_judgement", reason: `${span}, and the product names no day. Give date.` };
}

function choose(
  { spec, day }: PreviewPlan,
  given: readonly Pair[],
  trail: PreviewLog,
): DatedPair[] | PreviewResult {
  if (given.length === 0) return { status: "no_value", reason: "The paths select nothing." };
  const dayOf = dayReader(spec);
  const pairs = given.map((pair) => ({ ...pair, day: dayOf(pair.date) }));
  trail.relied.add("PAIR_CHOICE");
  if (spec.timezone !== "UTC") trail.relied.add("TIMEZONE");
  const matching = pairs.filter((pair) => day !== undefined && pair.day === day);
  if (matching.length > 0) return matching;
  if (pairs.length > 1 || spec.spec_variant === "underlying-history") return absence(pairs, day);
  if (day) trail.notes.push(`The only pair is not dated ${day}, so it may be another period's.`);
  return pairs;
}

function observe(pairs: readonly DatedPair[], trail: PreviewLog): Observation | PreviewResult {
  const numbers = pairs.flatMap((pair) => {
    const value = plainDecimal(pair.value);
    if (value === undefined) trail.relied.add("MISSING_VALUES");
    else if (typeof pair.value === "string") trail.relied.add("NUMERIC_STRINGS");
    return value === undefined ? [] : { date: pair.day ?? null, value };
  });
  const [first] = numbers;
  if (!first) return { status: "no_value", reason: "The API's entry is not a number." };
  if (numbers.every(({ value }) => Big(value).eq(first.value))) return first;
  const reason = `The API gives ${count(numbers.length, "value")} for ${first.date}, and they differ.`;
  return { status: "needs_judgement", reason };
}

function price(
  { product }: PreviewPlan,
  observation: Observation,
  trail: PreviewLog,
): PreviewResult {
  const { fsp_type, edge_cases } = product.outcome_space;
  const settlement = settlementOf(observation.value, product.product);
  if (fsp_type !== "scalar" && !PRICES[fsp_type].some((each) => Big(each).eq(settlement.fsp))) {
    const reason = `The value gives no ${fsp_type} price by itself; apply base_case to it.`;
    return { status: "needs_judgement", reason, observation };
  }
  if (!Big(settlement.fsv).eq(observation.value)) trail.relied.add("FSV_TRUNCATION");
  if (settlement.clamped_fsp) trail.relied.add("CLAMPING");
  if (Big(settlement.fsp).lt(0)) trail.relied.add("NEGATIVE_PRICE");
  if (edge_cases.length > 0)
    trail.notes.push("Edge cases are prose and were not tried. One that matches overrides this.");
  return { status: "priced", observation, ...settlement };
}

function verdictOn(plan: PreviewPlan, { pairs, fault }: Series, trail: PreviewLog): PreviewResult {
  if (fault) return { status: "unreadable", reason: `The API ${fault}.` };
  const chosen = choose(plan, pairs, trail);
  const observation = "status" in chosen ? chosen : observe(chosen, trail);
  return "status" in observation ? observation : price(plan, observation, trail);
}

/** The price at which a product would settle on what its API gave, or why there is none. */
export function previewOf(plan: PreviewPlan, series: Series): Preview {
  const trail: PreviewLog = { notes: [...series.notes], relied: new Set() };
  if (series.pages > 0) trail.relied.add("JSONPATH_DIALECT");
  if (plan.hadPlaceholders) trail.relied.add("PLACEHOLDERS");
  const { fallback_time: time, fallback_fsp: fsp } = plan.product.oracle_fallback;
  return {
    ...verdictOn(plan, series, trail),
    fallback: { time, fsp },
    pages: series.pages,
    notes: trail.notes,
    unconfirmed: describeAssumptions(trail.relied),
  };
}
