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
  const skills = Float64Array.from(counts, Math.sign);
  const entrants = sumOf(skills);
  const panels = panelsOf(forecaster, blocks);
  const widest = panels.reduce((most, { members }) => Math.max(most, members.length), 0);
  const wins = new Float64Array(skills.length);
  const exposure = new Float64Array(skills.length);
  const credits = {
    wins,
    exposure,
    ownSkills: new Float64Array(widest),
    ownWins: new Float64Array(widest),
  };
  let [iterations, converged] = [0, false];
  for (; iterations < limit && !converged; iterations++) {
    wins.fill(0);
    exposure.fill(0);
    for (const panel of panels) credit(panel, shares, skills, credits);
    converged = update(skills, credits, entrants) < threshold;
  }
  return { skills, counts, iterations, converged };
}

/** Neighbouring questions with the same forecasters in the same order: a dense matrix of shares. */
interface Panel {
  members: Int32Array;
  from: number;
  to: number;
}

function panelsOf(forecaster: Int32Array, blocks: readonly Block[]): Panel[] {
  const panels: Panel[] = [];
  for (const { from, to } of blocks) {
    const last = panels.at(-1);
    let same = last?.to === from && last.members.length === to - from;
    for (let row = from; same && row < to; row++)
      same = forecaster[row] === last?.members[row - from];
    if (last && same) last.to = to;
    else panels.push({ members: forecaster.subarray(from, to), from, to });
  }
  return panels;
}

interface Credits {
  wins: Float64Array;
  exposure: Float64Array;
  /** Room for one panel's skills and wins, side by side in memory. */
  ownSkills: Float64Array;
  ownWins: Float64Array;
}

function credit(
  { members, from, to }: Panel,
  shares: Float64Array,
  skills: Float64Array,
  { wins, exposure, ownSkills, ownWins }: Credits,
): void {
  const size = members.length;
  let total = 0;
  for (let at = 0; at < size; at++) {
    const skill = skills[members[at] ?? 0] ?? 0;
    ownSkills[at] = skill;
    ownWins[at] = 0;
    total += skill;
  }
  let played = 0;
  for (let start = from; start < to; start += size) {
    let pooled = 0;
    for (let at = 0; at < size; at++) pooled += (ownSkills[at] ?? 0) * (shares[start + at] ?? 0);
    const perShare = 1 / pooled;
    if (perShare === Infinity) continue;
    for (let at = 0; at < size; at++)
      ownWins[at] = (ownWins[at] ?? 0) + (shares[start + at] ?? 0) * perShare;
    played++;
  }
  if (played === 0) return;
  const perForecast = played / total;
  for (let at = 0; at < size; at++) {
    const who = members[at] ?? 0;
    wins[who] = (wins[who] ?? 0) + (ownWins[at] ?? 0);
    exposure[who] = (exposure[who] ?? 0) + perForecast;
  }
}

/** Moves the skills to their new values, with a mean of 1, and returns the largest change. */
function update(skills: Float64Array, { wins, exposure }: Credits, entrants: number): number {
  for (let who = 0; who < skills.length; who++)
    wins[who] = (skills[who] ?? 0) * (exposure[who] ? (wins[who] ?? 0) / (exposure[who] ?? 1) : 1);
  const mean = sumOf(wins) / entrants;
  let largest = 0;
  for (let who = 0; who < skills.length; who++) {
    const skill = (wins[who] ?? 0) / mean;
    largest = Math.max(largest, Math.abs(skill - (skills[who] ?? 0)));
    skills[who] = skill;
  }
  return largest;
}
