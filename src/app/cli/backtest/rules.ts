import {
  BASELINE_ASKS,
  type Feed,
  type Rules,
  rulesSchema,
} from "../../../forecasting/competitions/rules.ts";
import { isRecord } from "../../../forecasting/scoring/readers/json-table.ts";
import { describeIssues } from "../../../shared/fields.ts";
import { invalid } from "../../../shared/refusal.ts";
import { jsonValuesOf } from "../input/json.ts";
import { readFileAs } from "./file.ts";
import type { BacktestOptions } from "./options.ts";

type FeedRules = Rules & { feed: Feed };

function rulesOfText(text: string): Record<string, unknown> {
  const [value, ...more] = text.trim() ? jsonValuesOf(text) : [];
  if (!isRecord(value) || more.length > 0) throw invalid(["must hold one JSON object of rules"]);
  // What the API gives for a competition has its rules inside.
  return isRecord(value.rules) ? value.rules : value;
}

const givenOf = (flags: object): object =>
  Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined));

/** The rules file, overridden by flags. Baselines default to all that can answer. */
export async function rulesOf(options: BacktestOptions): Promise<FeedRules> {
  const { asks, baselines, source, symbol, steps, scale, every, horizon } = options;
  const written = options.rules
    ? await readFileAs(options.rules, options.encoding, rulesOfText)
    : {};
  const { data: rules, error } = rulesSchema.safeParse({
    name: "Backtest",
    asks: "return",
    ...written,
    ...givenOf({ asks, baselines }),
    feed: {
      source: "binance",
      symbol: options.prices && "PRICES",
      ...Object(written.feed),
      ...givenOf({ source, symbol, steps, scale, every_seconds: every, horizon_seconds: horizon }),
    },
  });
  if (!rules?.feed) throw invalid(error ? describeIssues(error, "rules") : []);
  const able = (Object.keys(BASELINE_ASKS) as Rules["baselines"]).filter((name) =>
    BASELINE_ASKS[name].includes(rules.asks),
  );
  return {
    ...rules,
    feed: rules.feed,
    baselines: baselines || written.baselines ? rules.baselines : able,
  };
}
