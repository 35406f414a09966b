import type { ForecastSet } from "../forecast-set.ts";
import type { Block } from "../rows.ts";
import { dot } from "../statistics/summary.ts";

/** The questions to fit, each row's loss, and a mark on the rows to use. Each question has one. */
export interface Design {
  set: ForecastSet;
  blocks: readonly Block[];
  losses: Float64Array;
  used: Uint8Array;
}

/** Adds each used row's distance from its question's mean to its forecaster's total. */
function centred(
  { set, blocks, used }: Design,
  rowValues: Float64Array | undefined,
  effects: Float64Array,
) {
  const totals = new Float64Array(effects.length);
  const means = new Float64Array(blocks.length);
  const { forecaster } = set;
  blocks.forEach(({ from, to }, at) => {
    let sum = 0;
    let count = 0;
    for (let row = from; row < to; row++) {
      if (!used[row]) continue;
      sum += (rowValues?.[row] ?? 0) - (effects[forecaster[row] ?? 0] ?? 0);
      count++;
    }
    const mean = sum / count;
    means[at] = mean;
    for (let row = from; row < to; row++) {
      if (!used[row]) continue;
      const who = forecaster[row] ?? 0;
      totals[who] = (totals[who] ?? 0) + (rowValues?.[row] ?? 0) - (effects[who] ?? 0) - mean;
    }
  });
  return { totals, means };
}

/**
 * The question effects in loss ≈ forecaster effect + question effect, by least squares. Conjugate
 * gradients reach the limit of alternating means, and quickly even when rounds barely overlap.
 */
export function questionEffects(design: Design): Float64Array {
  const { set, blocks, losses, used } = design;
  const counts = new Float64Array(set.forecasters.length);
  for (const { from, to } of blocks)
    for (let row = from; row < to; row++) {
      const who = set.forecaster[row] ?? 0;
      counts[who] = (counts[who] ?? 0) + (used[row] ?? 0);
    }
  const perRow = (totals: Float64Array) => totals.map((total, who) => total / (counts[who] || 1));
  const plus = (a: Float64Array, scale: number, b: Float64Array) =>
    a.map((value, at) => value + scale * (b[at] ?? 0));
  let effects = new Float64Array(counts.length);
  let residual = centred(design, losses, effects).totals;
  let direction = perRow(residual);
  let error = dot(residual, direction);
  for (let step = 0; step < 2 * counts.length + 50 && error > 1e-26 * set.size; step++) {
    const change = centred(design, undefined, direction).totals;
    const length = -error / dot(direction, change);
    if (!(length > 0 && length < Infinity)) break;
    effects = plus(effects, length, direction);
    residual = plus(residual, length, change);
    const scaled = perRow(residual);
    const before = error;
    error = dot(residual, scaled);
    direction = plus(scaled, error / before, direction);
  }
  return centred(design, losses, effects).means;
}

/** Whether shared questions link every fitted forecaster to every other. */
export function isConnected({ set, blocks, used }: Design): boolean {
  const parent = new Int32Array(set.forecasters.length).fill(-1);
  let groups = 0;
  const rootOf = (member: number) => {
    if (parent[member] === -1) {
      parent[member] = member;
      groups++;
    }
    let at = member;
    while (parent[at] !== at) {
      parent[at] = parent[parent[at] ?? 0] ?? 0;
      at = parent[at] ?? 0;
    }
    return at;
  };
  for (const { from, to } of blocks)
    for (let row = from, first = -1; row < to; row++) {
      if (!used[row]) continue;
      const root = rootOf(set.forecaster[row] ?? 0);
      if (first < 0) first = root;
      if (root === first) continue;
      parent[root] = first;
      groups--;
    }
  return groups <= 1;
}
