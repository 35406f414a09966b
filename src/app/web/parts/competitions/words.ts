// A competition's figures and terms, as people read them.
import type { ForecastInput } from "../../../../forecasting/competitions/forecast.ts";
import type { PublicQuestion } from "../../../../forecasting/competitions/public-question.ts";
import type { Rules } from "../../../../forecasting/competitions/rules.ts";
import { count } from "../../../../shared/text/strings.ts";

export const NONE = "–";

const formatOf = (options: Intl.NumberFormatOptions): ((value?: number | null) => string) => {
  const { format } = new Intl.NumberFormat("en", { signDisplay: "negative", ...options });
  return (value) => (typeof value === "number" ? format(value).replace("-", "−") : NONE);
};

export const figure = formatOf({ minimumFractionDigits: 3, maximumFractionDigits: 3 });
export const percent = formatOf({ style: "percent", maximumFractionDigits: 0 });
export const finePercent = formatOf({ style: "percent", minimumFractionDigits: 2 });

const UNITS = [
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
] as const;

/** In the largest unit that divides it. */
export function duration(seconds: number): string {
  const [unit, length] = UNITS.find(([, each]) => seconds % each === 0) ?? ["second", 1];
  return count(seconds / length, unit);
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const INITIALS: Record<string, string> = { ic: "IC", ic_sharpe: "IC Sharpe", fnc: "FNC" };

export const metricName = (key: string): string =>
  INITIALS[key] ?? capitalised(key.replaceAll("_", " "));

export function scoreName({ asks, rule }: Rules): string {
  if (asks === "probability") return `${capitalised(rule)} score`;
  return asks === "return" ? "Squared error" : "CRPS";
}

export const rankingName = (rules: Rules, by: Rules["rank_by"]): string =>
  by === "score" ? scoreName(rules) : metricName(by);

export function subjectOf({ asks, feed }: Rules): string {
  if (!feed) return "Probabilities of markets";
  const what = asks === "return" ? "Returns" : "Price densities";
  return `${what} of ${feed.symbol} over ${duration(feed.horizon_seconds)}`;
}

export function outcomeOf({ status, outcome, form }: PublicQuestion): string {
  if (status !== "resolved") return status === "void" ? "Void" : "Awaited";
  if (Array.isArray(outcome)) return "Resolved";
  return form.type === "return" ? finePercent(Number(outcome)) : String(outcome);
}

/** The heart of a forecast, short enough for a table. */
export function gistOf({ probabilities, value, cdf }: ForecastInput): string {
  const [likeliest] = Object.entries(probabilities ?? {}).sort(([, a], [, b]) => b - a);
  if (likeliest) return `${percent(likeliest[1])} ${likeliest[0]}`;
  if (value !== undefined) return finePercent(value);
  return cdf ? "A distribution" : "Densities";
}

export const entrantPath = (competitionId: string, entrantId: string): string =>
  `/competitions/${competitionId}/entrants/${encodeURIComponent(entrantId)}`;
