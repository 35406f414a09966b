import * as z from "zod";
import { invalid } from "../../../shared/refusal.ts";
import { isWeight } from "../question.ts";
import { ranked, type Tolerance } from "../ranking.ts";
import { parseOptions } from "../refusal.ts";
import { sumOf } from "../statistics/summary.ts";
import type { CoveredScore } from "./scores.ts";

const BOARD_TYPES = [
  "baseline_tournament",
  "peer_tournament",
  "spot_baseline_tournament",
  "spot_peer_tournament",
  "relative_legacy_tournament",
  "baseline_global",
  "peer_global",
  "peer_global_legacy",
] as const;

export type BoardType = (typeof BOARD_TYPES)[number];

export const BOARD_TOLERANCE: Tolerance = { absolute: 1e-8, relative: 1e-5 };

export const prizeOptions = z.strictObject({
  minimum_prize_share: z.number().min(0).max(1).default(0).describe("Smaller prizes go to others."),
});

/** Sums over a forecaster's questions, each multiplied by the question's weight. */
export interface Total extends CoveredScore {
  count: number;
}

export interface Placing extends Total {
  /** What the prize is in proportion to; null on a global board. */
  take: number | null;
  prize_share: number;
}

const LEAST = { coverage: 30, questions: 40 };

export function divisorOf(type: BoardType, { coverage, count }: Total): number {
  if (type === "peer_global") return Math.max(LEAST.coverage, coverage);
  return type === "peer_global_legacy" ? Math.max(LEAST.questions, count) : 1;
}

export const meritOf = (type: BoardType, { score, take }: Placing): number =>
  type === "relative_legacy_tournament" ? (take ?? 0) : score;

export function placingsOf<Entry extends Total>(
  totals: readonly Entry[],
  type: BoardType,
  totalWeight: number,
  minimumShare: number,
): (Entry & Placing)[] {
  const placings = totals.map((total): Entry & Placing => {
    const score = total.score / divisorOf(type, total);
    if (type !== "relative_legacy_tournament") {
      const take = type.endsWith("_tournament") ? Math.max(score, 0) ** 2 : null;
      return { ...total, score, take, prize_share: 0 };
    }
    const coverage = totalWeight > 0 ? total.coverage / totalWeight : 0;
    const take = coverage * Math.min(Math.exp(score), Number.MAX_VALUE / totals.length);
    return { ...total, coverage, take, prize_share: 0 };
  });
  const takers = placings
    .filter(({ take }) => (take ?? 0) > 0)
    .sort((a, b) => (b.take ?? 0) - (a.take ?? 0));
  // Shares only fall down the list, so stopping at the first small one equals dropping from the end.
  let [pot, paid] = [0, 0];
  for (const { take } of takers) {
    if ((take ?? 0) / (pot + (take ?? 0)) < minimumShare) break;
    pot += take ?? 0;
    paid++;
  }
  for (const taker of takers.slice(0, paid)) taker.prize_share = (taker.take ?? 0) / pot;
  return placings;
}

const boardOptions = prizeOptions.extend({ type: z.enum(BOARD_TYPES).default("peer_tournament") });

/** A leaderboard from scores already worked out. `questions` are those that resolved validly. */
export function tournamentLeaderboard(
  questions: readonly { name: string; weight?: number }[],
  scores: Iterable<CoveredScore & { forecaster: string; question: string }>,
  options?: z.input<typeof boardOptions>,
): ({ rank: number; forecaster: string } & Placing)[] {
  const { type, minimum_prize_share: minimumShare } = parseOptions(boardOptions, options);
  const weights = new Map(questions.map(({ name, weight = 1 }) => [name, weight]));
  const totals = new Map<string, Total & { forecaster: string }>();
  for (const { forecaster, question, score, coverage } of scores) {
    const weight = weights.get(question) ?? Number.NaN;
    if (!isWeight(weight))
      throw invalid([`question "${question}": must be listed, with a weight of 0 or more`]);
    if (!Number.isFinite(score) || !isWeight(coverage))
      throw invalid([`score of "${forecaster}" on "${question}": needs a score and a coverage`]);
    const total = totals.get(forecaster) ?? { forecaster, score: 0, coverage: 0, count: 0 };
    total.score += score * weight;
    total.coverage += coverage * weight;
    total.count++;
    totals.set(forecaster, total);
  }
  const placings = placingsOf(
    [...totals.values()],
    type,
    sumOf([...weights.values()]),
    minimumShare,
  );
  return ranked(placings, (placing) => meritOf(type, placing), "higher", "shared", BOARD_TOLERANCE);
}
