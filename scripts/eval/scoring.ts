import { readFileSync } from "node:fs";
import { join } from "node:path";
import { METHODS } from "../../src/forecasting/scoring/methods.ts";
import { readForecasts } from "../../src/forecasting/scoring/readers/read.ts";
import type { ScoreReply } from "../../src/forecasting/scoring/report/contract.ts";
import { reportShare } from "../support/report.ts";
import { withService } from "../support/service.ts";

const SETS = {
  "ACX 2023": ["acx2023_blind_forecasts_percent.csv", "acx2023_questions.csv"],
  "ForecastBench superforecasters": [
    "forecastbench_supers_2024_forecasts.csv",
    "forecastbench_supers_2024_questions.csv",
  ],
};

const outbound = (): Response => new Response(null, { status: 404 });

/** Runtimes differ in the last digits of logarithms, which a long fit magnifies. */
const TOLERANCE = 1e-6;

function isSame(local: Pick<ScoreReply, "leaderboard">, remote: ScoreReply): boolean {
  const scores = new Map(remote.leaderboard.map(({ forecaster, score }) => [forecaster, score]));
  return (
    scores.size === local.leaderboard.length &&
    local.leaderboard.every(
      ({ forecaster, score }) =>
        Math.abs(score - (scores.get(forecaster) ?? Number.NaN)) <=
        TOLERANCE * Math.max(1, Math.abs(score)),
    )
  );
}

async function evaluateSet(
  title: string,
  files: { name: string; content: Uint8Array }[],
  origin: URL,
) {
  const { set } = readForecasts(files);
  const form = new FormData();
  for (const { name, content } of files) form.append("files", new File([content], name));
  console.log(
    `  ${title}: ${set.forecasters.length} forecasters, ${set.questions.length} questions, ${set.size} forecasts`,
  );
  let [applicable, agreed] = [0, 0];
  for (const method of METHODS) {
    const say = (text: string): void => console.log(`    ${method.key}: ${text}`);
    const obstacle = method.obstacle(set);
    if (obstacle) {
      say(`does not apply; it ${obstacle}`);
      continue;
    }
    applicable++;
    const local = method.run(set).leaderboard.map((entry) => ({ ...entry }));
    const started = performance.now();
    const response = await fetch(new URL(`/v0/scores?method=${method.key}`, origin), {
      method: "POST",
      body: form,
    });
    const text = await response.text();
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    const matches = response.ok && isSame({ leaderboard: local }, JSON.parse(text));
    if (matches) agreed++;
    const verdict = response.ok
      ? matches
        ? "the same"
        : "DIFFERENT"
      : `refused with ${response.status}`;
    say(
      `${local.length} ranked, led by ${local[0]?.forecaster}; in the Worker ${verdict}, after ${seconds} s`,
    );
  }
  reportShare(`${title}, methods that rank it alike in the Worker`, agreed, applicable, {
    atLeast: 1,
  });
}

/** Ranks each real set from its files as they are, by every method, in process and in the Worker. */
export const evaluateScoring = (data: string): Promise<void> =>
  withService({ outbound, settings: { RATE_LIMIT_PER_MINUTE: "1000" } }, async ({ runtime }) => {
    for (const [title, names] of Object.entries(SETS)) {
      const files = names.map((name) => ({
        name,
        content: readFileSync(join(data, "forecasts", name)),
      }));
      await evaluateSet(title, files, await runtime.ready);
    }
  });
