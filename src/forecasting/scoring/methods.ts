import type * as z from "zod";
import { invalid } from "../../shared/refusal.ts";
import type { ForecastSet } from "./forecast-set.ts";
import type { Method, Scores } from "./method.ts";
import { averageReturnMethod } from "./methods/average-return.ts";
import { baselineMethod } from "./methods/baseline.ts";
import { bradleyTerryMethod } from "./methods/bradley-terry.ts";
import { brierMethod } from "./methods/brier.ts";
import { calibrationMethod } from "./methods/calibration.ts";
import { difficultyAdjustedBrierMethod } from "./methods/difficulty-adjusted-brier.ts";
import { irtMethod } from "./methods/irt.ts";
import { logMethod } from "./methods/log.ts";
import { orderedBrierMethod } from "./methods/ordered-brier.ts";
import { peerMethod } from "./methods/peer.ts";
import { practicalMethod } from "./methods/practical.ts";
import { quadraticMethod } from "./methods/quadratic.ts";
import { relativeBrierMethod } from "./methods/relative-brier.ts";
import { relativeLegacyMethod } from "./methods/relative-legacy.ts";
import { rollingBrierMethod } from "./methods/rolling-brier.ts";
import { sphericalMethod } from "./methods/spherical.ts";
import { spotBaselineMethod } from "./methods/spot-baseline.ts";
import { spotPeerMethod } from "./methods/spot-peer.ts";
import { timeAveragedBrierMethod } from "./methods/time-averaged-brier.ts";
import { womacMethod } from "./methods/womac.ts";

export type { Cost, LeaderboardEntry, Method, Scores } from "./method.ts";

const LISTED = [
  brierMethod,
  logMethod,
  sphericalMethod,
  quadraticMethod,
  practicalMethod,
  orderedBrierMethod,
  relativeBrierMethod,
  timeAveragedBrierMethod,
  rollingBrierMethod,
  baselineMethod,
  peerMethod,
  spotBaselineMethod,
  spotPeerMethod,
  relativeLegacyMethod,
  womacMethod,
  bradleyTerryMethod,
  irtMethod,
  averageReturnMethod,
  difficultyAdjustedBrierMethod,
  calibrationMethod,
] as const;

type Listed<Key> = Extract<(typeof LISTED)[number], { key: Key }>;

export type MethodKey = (typeof LISTED)[number]["key"];

export type OptionsOf<Key extends string> = Key extends MethodKey
  ? z.input<Listed<Key>["options"]>
  : unknown;

export type ScoresOf<Key extends string> = Key extends MethodKey
  ? ReturnType<Listed<Key>["run"]>
  : Scores;

export const METHODS: readonly Method<MethodKey>[] = LISTED;

export function methodOf(key: string): Method<MethodKey> {
  const method = METHODS.find((method) => method.key === key);
  if (method) return method;
  const keys = METHODS.map((method) => method.key).join(", ");
  throw invalid([`method: there is no "${key}"; choose from ${keys}`]);
}

/** Ranks a set's forecasters. A literal key types the options and the result. */
export const scoreForecasts = <Key extends string>(
  set: ForecastSet,
  key: Key,
  options?: OptionsOf<Key>,
): ScoresOf<Key> => methodOf(key).run(set, options) as ScoresOf<Key>;
