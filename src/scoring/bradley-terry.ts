import type { ForecastSet } from "./forecast-set.ts";
import { type Block, massReader } from "./rows.ts";
import { massOn } from "./rules.ts";
import { sumOf } from "./statistics/summary.ts";

/** Each forecast's share of its probability on the first correct option. */
export function sharesOf(set: ForecastSet, blocks: readonly Block[]): Float64Array {
  const shares = new Float64Array(set.size);
  for (const block of blocks) {
    const read = massReader(set, block);
    const correct = block.question.correct[0] ?? 0;
    for (let row = block.from; row < block.to; row++) {
      const mass = read(row);
      let total = 0;
      for (let option = 0; option < mass.length; option++) total += mass[option] || 0;
      shares[row] = total > 0 ? massOn(mass, correct) / total : 0;
    }
  }
  return shares;
}

/** Fits by minorise–maximise the weights of the linear pool that best predicts the outcomes. */
export function fitSkills(
  { forecaster, forecasters }: ForecastSet,
  blocks: readonly Block[],
  shares: Float64Array,
  { iterations: limit, threshold }: { iterations: number; threshold: number },
) {
  const counts = new Int32Array(forecasters.length);
  for (const { from, to } of blocks)
    for (let row = from; row < to; row++) {
      const who = forecaster[row] ?? 0;
      counts[who] = (counts[who] ?? 0) + 1;
    }
  let skills = Float64Array.from(counts, Math.sign);
  const entrants = sumOf(skills);
  const wins = new Float64Array(skills.length);
  const exposure = new Float64Array(skills.length);
  let [iterations, converged] = [0, false];
  for (; iterations < limit && !converged; iterations++) {
    wins.fill(0);
    exposure.fill(0);
    for (const { from, to } of blocks) credit(forecaster, shares, from, to, skills, wins, exposure);
    const before = skills;
    const raw = before.map((skill, who) =>
      exposure[who] ? (skill * (wins[who] ?? 0)) / (exposure[who] ?? 1) : skill,
    );
    const mean = sumOf(raw) / entrants;
    skills = raw.map((skill) => skill / mean);
    converged = skills.every((skill, who) => Math.abs(skill - (before[who] ?? 0)) < threshold);
  }
  return { skills, counts, iterations, converged };
}

function credit(
  forecaster: Int32Array,
  shares: Float64Array,
  from: number,
  to: number,
  skills: Float64Array,
  wins: Float64Array,
  exposure: Float64Array,
): void {
  let pooled = 0;
  let total = 0;
  for (let row = from; row < to; row++) {
    const skill = skills[forecaster[row] ?? 0] ?? 0;
    pooled += skill * (shares[row] ?? 0);
    total += skill;
  }
  const perShare = 1 / pooled;
  const perForecast = 1 / total;
  if (perShare === Infinity) return;
  for (let row = from; row < to; row++) {
    const who = forecaster[row] ?? 0;
    wins[who] = (wins[who] ?? 0) + (shares[row] ?? 0) * perShare;
    exposure[who] = (exposure[who] ?? 0) + perForecast;
  }
}
