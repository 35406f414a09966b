import * as z from "zod";
import { METRICS } from "../../maths/metrics.ts";
import { WINDOWS } from "../../rules.ts";
import { report } from "./report.ts";

const WIDGETS = [
  ["Score", "models/metrics", "performed_at", "value"],
  ["Predictions", "predictions", "performed_at", "score_value"],
  ["Diversity", "diversity", "model_id", "diversity_score"],
  ["Ensembles", "ensemble/history", "period_end", "value"],
  ["Rewards", "checkpoints/rewards", "period_end", "reward_pct"],
] as const;

const item = { id: z.int(), order: z.int(), displayName: z.string() };

const numbered = <Item>(items: readonly Item[]): (Item & { id: number; order: number })[] =>
  items.map((each, at) => ({ id: at + 1, order: at, ...each }));

/** Tells a dashboard which columns the leaderboard has, and which reports make charts. */
export const schemaReport = report({
  reply: z.object({
    schema_version: z.literal("1"),
    leaderboard_columns: z.array(z.object({ ...item, property: z.string(), tooltip: z.string() })),
    metrics_widgets: z.array(
      z.object({ ...item, endpointUrl: z.string(), x: z.string(), y: z.string() }),
    ),
  }),
  read: ({ competition: { id, rules } }) => ({
    schema_version: "1" as const,
    leaderboard_columns: numbered([
      {
        property: "model_name",
        displayName: "Entrant",
        tooltip: "The name that it entered under.",
      },
      ...WINDOWS.map((window) => ({
        property: `score_${window}`,
        displayName: `${window} score`,
        tooltip: `The mean score over ${rules.windows[window]} seconds.`,
      })),
      ...Object.entries(METRICS).map(([key, { description }]) => ({
        property: key,
        displayName: key.replaceAll("_", " "),
        tooltip: description,
      })),
    ]),
    metrics_widgets: numbered(
      WIDGETS.map(([displayName, path, x, y]) => ({
        displayName,
        endpointUrl: `/v0/competitions/${id}/reports/${path}`,
        x,
        y,
      })),
    ),
  }),
});
