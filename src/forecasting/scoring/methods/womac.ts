import { count } from "../../../shared/text/strings.ts";
import { defineMethod, type Job } from "../method.ts";
import { ranked } from "../ranking.ts";
import { latestRows } from "../rows.ts";
import { latestOnly } from "../rule-method.ts";
import { meanOf, sigmoid } from "../statistics/summary.ts";
import { cutoffsOf, type WomacOptions, womacOptions } from "../womac/options.ts";
import { panelOf, rosterOf, shortageOf } from "../womac/panel.ts";
import { referencesOf } from "../womac/reference.ts";

function costOf({ set, blocks, options }: Job<WomacOptions>) {
  const [tasks, experts] = [blocks.length, set.forecasters.length];
  const cells = tasks * experts;
  const isPercentile = options.screening === "percentile" || options.screening === "auto";
  let [nanoseconds, widest] = [100 * set.size + 600 * cells, 0];
  for (const cutoff of cutoffsOf(options)) {
    nanoseconds += 40 * cells + 500 * tasks;
    if (options.fit === "uniform") continue;
    const pool = 2 + (isPercentile ? cutoff / 100 : 1) * experts;
    const widthOf = (form: string | null) => (form === "separate" ? pool : Number(form !== null));
    const width = 1 + widthOf(options.prediction_features) + widthOf(options.missingness_features);
    const narrow = Math.min(width, tasks);
    nanoseconds +=
      tasks * pool * (30_000 + tasks * (1500 + width * (20 + narrow) + 6 * narrow ** 2));
    widest = Math.max(widest, width + 2 * narrow);
  }
  const bytes = set.size + (options.show_reference ? 72 : 32) * cells + 32 * tasks * widest;
  return { nanoseconds, bytes, draws: cells };
}

export const womacMethod = defineMethod({
  key: "womac",
  name: "WOMAC",
  summary:
    "Squared distance from a pool of the most accurate peers, which is less noisy than outcomes.",
  direction: "lower",
  options: womacOptions,
  accepts: {
    test: ({ type }) => type === "binary" || type === "point",
    phrase: "binary questions or point estimates",
  },
  obstacle: ({ set, blocks, options }) =>
    shortageOf(rosterOf(set, blocks, latestRows(set), options)),
  cost: costOf,
  score(job) {
    const { set, blocks, options, warn } = job;
    const latest = latestOnly(job);
    const roster = rosterOf(set, blocks, latest, options);
    const panel = panelOf(set, roster, latest, options);
    const { tasks, experts, filled, pooled, outcomes } = panel;
    const { cutoff, references } = referencesOf(panel, options);
    const asProbabilities = panel.logit && (options.score_as_probs ?? panel.binary);
    if (asProbabilities)
      for (let cell = 0; cell < references.length; cell++)
        references[cell] = sigmoid(references[cell] ?? 0);
    const scored = asProbabilities ? filled : pooled;
    const scratch = new Float64Array(tasks);
    const squares = (expert: number, against: "peers" | "outcomes") => {
      for (let task = 0, cell = expert; task < tasks; task++, cell += experts)
        scratch[task] =
          against === "peers"
            ? ((scored[cell] ?? 0) - (references[cell] ?? 0)) ** 2
            : ((filled[cell] ?? 0) - (outcomes[task] ?? 0)) ** 2;
      return scratch;
    };
    const standings = roster.experts.map((forecaster, expert) => ({
      forecaster,
      score: meanOf(squares(expert, "peers")),
      count: roster.responses[forecaster] ?? 0,
      extras: { outcome_score: meanOf(squares(expert, "outcomes")), outcome_rank: 0 },
      samples: () => squares(expert, "peers").slice(),
    }));
    const named = standings.map(({ extras }) => ({ forecaster: "", extras }));
    for (const { rank, extras } of ranked(
      named,
      ({ extras }) => extras.outcome_score,
      "lower",
      options.ties,
    ))
      extras.outcome_rank = rank;

    const gaps = standings.reduce((sum, { count }) => sum + tasks - count, 0);
    const filler =
      options.score_missing === "outcome_mean" ? "the mean outcome" : "the forecaster's mean";
    if (gaps > 0) warn(`Counted ${count(gaps, "missing forecast")} as ${filler}.`);
    if (tasks < blocks.length)
      warn(
        `Left out ${count(blocks.length - tasks, "question")} of another type or with too few responses.`,
      );
    if (experts < set.forecasters.length)
      warn(
        `Left out ${count(set.forecasters.length - experts, "forecaster")} with too few responses.`,
      );
    const reference = options.show_reference
      ? {
          questions: roster.tasks.map(({ question }) => question.name),
          forecasters: roster.experts.map((forecaster) => set.forecasters[forecaster]?.name ?? ""),
          values: roster.tasks.map((_, task) => [
            ...references.subarray(task * experts, (task + 1) * experts),
          ]),
        }
      : undefined;
    return { standings, details: { cutoff, reference } };
  },
});
