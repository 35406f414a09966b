// A download describes a continuous question's range only roughly: without its zero point, and with
// its dates cut to the day.
import { DAY, SECOND } from "../../../shared/calendar.ts";
import { bucketOf, type Scale, stepsOf, valueAt } from "../metaculus/scale.ts";
import { readFlag, readQuantity, unlessMissing } from "./cells.ts";
import type { Forecast, KnownQuestion } from "./collector.ts";
import { readList } from "./lists.ts";

/** A row's cell under the first of some headings that the table has. */
export type Row = (...headings: string[]) => string;

/** A range whose halves differ by less than this share of it is linear. */
const LINEAR = 1e-6;
/** How much the halves can differ, in seconds, only because their ends were cut to the day. */
const CUT_DATES = (2 * DAY) / SECOND;
const SAME_MASS = 1e-9;

/** The midpoint of a logarithmic range gives its zero point away. */
export function readScale(cell: Row): Scale {
  const range =
    unlessMissing(cell("continuous range"), (text) => readList(text, "continuous range")) ?? [];
  const min = readQuantity(range[0] ?? cell("lower bound"), "lower bound");
  const max = readQuantity(range.at(-1) ?? cell("upper bound"), "upper bound");
  const middle = range[(range.length - 1) / 2];
  const lowerHalf = middle ? readQuantity(middle, "continuous range") - min : (max - min) / 2;
  const skew = max - min - 2 * lowerHalf;
  const noise = cell("question type").toLowerCase() === "date" ? CUT_DATES : LINEAR * (max - min);
  return {
    min,
    max,
    zeroPoint: Math.abs(skew) > noise ? min - lowerHalf ** 2 / skew : undefined,
    openLower: readFlag(cell("open lower bound"), "open lower bound"),
    openUpper: readFlag(cell("open upper bound"), "open upper bound"),
  };
}

/** Each forecast comes with the probability that the site scored, which shows the bucket that it used. */
export class BucketEvidence {
  /** For each question, the buckets that fit every forecast so far. */
  readonly #candidates = new Map<KnownQuestion, number[]>();

  add(question: KnownQuestion, cdf: Forecast["value"], scored: number): void {
    if (question.input.type !== "continuous" || !Array.isArray(cdf) || Number.isNaN(scored)) return;
    const buckets =
      this.#candidates.get(question) ?? Array.from({ length: cdf.length + 1 }, (_, at) => at);
    const massIn = (bucket: number): number => (cdf[bucket] ?? 1) - (cdf[bucket - 1] ?? 0);
    this.#candidates.set(
      question,
      buckets.filter((bucket) => Math.abs(massIn(bucket) - scored) < SAME_MASS),
    );
  }

  /** Moves an outcome that does not fit to the middle of the nearest bucket that does. */
  correctOutcomes(): void {
    for (const [{ input }, buckets] of this.#candidates) {
      if (input.type !== "continuous" || typeof input.outcome !== "number") continue;
      const own = bucketOf(input.scale, input.outcome) ?? 0;
      const [nearest = own] = buckets.toSorted((a, b) => Math.abs(a - own) - Math.abs(b - own));
      if (nearest !== own)
        input.outcome = valueAt(input.scale, (nearest - 0.5) / stepsOf(input.scale));
    }
  }
}
