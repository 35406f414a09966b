import * as z from "zod";

export const ANCHOR_FORECASTER = "Always 0.5";

export const KINDS = ["market", "dataset"] as const;

export type Kind = (typeof KINDS)[number];

const minimumDays = z.number().min(0).nullable().default(null);

export const adjustmentOptions = z.strictObject({
  imputation_threshold: z
    .number()
    .min(0)
    .max(1)
    .default(0.05)
    .describe("A round with a larger imputed share is dropped."),
  require_both_kinds: z
    .boolean()
    .optional()
    .describe("Ask for market and dataset questions alike; on if the set has both."),
  max_model_age_days: z.number().default(365).describe("Older models do not shape difficulty."),
  drop_from_fit: z
    .array(z.string())
    .default(["Always 0", ANCHOR_FORECASTER, "Always 1", "Random Uniform", "Imputed Forecaster"])
    .describe("Forecasters who do not shape difficulty."),
  exclude_tournament_models: z
    .boolean()
    .default(false)
    .describe('Nor do names containing "freeze" or "news".'),
  market_weight: z
    .number()
    .min(0)
    .max(1)
    .optional()
    .describe("The market's part in a market question's difficulty; 1 if there are prices."),
  min_days_market: minimumDays.describe("Days active before a market score is shown."),
  min_days_dataset: minimumDays.describe("Days active before a dataset score is shown."),
  reference_time: z
    .number()
    .optional()
    .describe("When days active are counted to, in milliseconds; else the last resolution."),
});

export type AdjustmentOptions = z.output<typeof adjustmentOptions>;
