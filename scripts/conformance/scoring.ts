import type { Methods } from "./runner.ts";
import { FORECASTBENCH_METHODS } from "./scoring-forecastbench.ts";
import { METACULUS_METHODS } from "./scoring-metaculus.ts";
import { RANKING_METHODS } from "./scoring-rankings.ts";
import { RULE_METHODS } from "./scoring-rules.ts";

export const SCORING_METHODS: Methods = {
  ...RULE_METHODS,
  ...METACULUS_METHODS,
  ...RANKING_METHODS,
  ...FORECASTBENCH_METHODS,
};
