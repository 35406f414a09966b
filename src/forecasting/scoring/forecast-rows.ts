import { invalid } from "../../shared/refusal.ts";
import { type ForecastSet, ForecastSetBuilder } from "./forecast-set.ts";

/** One binary forecast of a long table. */
export interface ForecastRow {
  forecaster: string;
  question: string;
  probability: number;
  /** 0 or 1; null or absent while unresolved. */
  outcome?: number | boolean | null;
  /** Milliseconds since 1970, or ISO 8601, in UTC unless it names a zone. */
  time?: number | string | null;
  category?: string | null;
  market_price?: number | null;
}

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

function timeOf(time: ForecastRow["time"]): number | undefined {
  if (typeof time !== "string") return time ?? undefined;
  const [, day, clock = "00:00", zone = "Z"] = ISO_TIME.exec(time) ?? [];
  return day ? Date.parse(`${day}T${clock}${zone}`) : Number.NaN;
}

export function forecastSetOf(rows: Iterable<ForecastRow>): ForecastSet {
  const builder = new ForecastSetBuilder();
  const known: { outcome?: number; category?: string }[] = [];
  for (const row of rows) {
    const question = builder.question(row.question);
    const earlier = known[question] ?? {};
    const given = typeof row.outcome === "boolean" ? Number(row.outcome) : row.outcome;
    const outcome = given ?? earlier.outcome;
    const category = row.category ?? earlier.category;
    if (outcome !== earlier.outcome || category !== earlier.category) {
      if (earlier.outcome !== undefined && outcome !== earlier.outcome)
        throw invalid([`question "${row.question}": has two different outcomes`]);
      if (earlier.category !== undefined && category !== earlier.category)
        throw invalid([`question "${row.question}": has two different categories`]);
      known[question] = { outcome, category };
      builder.question(row.question, known[question]);
    }
    builder.add(builder.forecaster(row.forecaster), question, row.probability, {
      time: timeOf(row.time),
      marketPrice: row.market_price ?? undefined,
    });
  }
  return builder.build();
}
