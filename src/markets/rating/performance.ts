import * as z from "zod";
import { GRADES, type Grade, gradeSchema } from "./bands.ts";

/** Under this many markets, a band's shares say too little to rely on. */
export const ENOUGH_MARKETS = 30;

const Z_95 = 1.959964;

const tally = z.int().min(0);
const fraction = z.number().min(0).max(1);

const shareSchema = z
  .object({ share: fraction, low: fraction, high: fraction })
  .meta({ id: "Share", description: "A share of a band's markets, with its Wilson 95% interval." });

const bandPerformanceSchema = z
  .object({
    rating: gradeSchema,
    markets: tally.describe("The sum of resolved, unresolved and void."),
    resolved: tally,
    unresolved: tally.describe("The window ended without a quorum."),
    void: tally.describe("The market's own rules voided or split it."),
    corrected: tally.describe("Verdicts changed afterwards. None can be yet, so this is 0."),
    too_few: z.boolean().describe(`There are under ${ENOUGH_MARKETS} markets to judge by.`),
    shares: z
      .object({ resolved: shareSchema, unresolved: shareSchema, void: shareSchema })
      .nullable()
      .describe("Null while no market of this grade has closed."),
  })
  .meta({ id: "BandPerformance" });

export const performanceSchema = z
  .object({
    bands: z.array(bandPerformanceSchema).describe("Every band, best first."),
    sample_markets: tally.describe("Closed markets that read a sample source, and are in no band."),
  })
  .meta({ id: "RatingPerformance" });

export type Share = z.infer<typeof shareSchema>;
export type BandPerformance = z.infer<typeof bandPerformanceSchema>;
export type RatingPerformance = z.infer<typeof performanceSchema>;

export type Ending = "resolved" | "unresolved" | "void" | "corrected";

/** How many markets of one grade ended in one way. */
export interface EndingCount {
  grade: Grade;
  ending: Ending;
  sample: boolean;
  markets: number;
}

/** Wilson's interval, which stays honest for few markets and for shares of 0 or 1. */
function shareOf(part: number, whole: number): Share {
  const centre = part + Z_95 ** 2 / 2;
  const margin = Z_95 * Math.sqrt((part * (whole - part)) / whole + Z_95 ** 2 / 4);
  const rounded = (value: number): number => Math.max(0, Number(value.toFixed(4)));
  const bound = (edge: number): number => rounded(edge / (whole + Z_95 ** 2));
  return {
    share: rounded(part / whole),
    low: bound(centre - margin),
    high: bound(centre + margin),
  };
}

const total = (counts: readonly EndingCount[]): number =>
  counts.reduce((sum, { markets }) => sum + markets, 0);

function bandPerformance(rating: Grade, counts: readonly EndingCount[]): BandPerformance {
  const ended = (way: Ending): number =>
    total(counts.filter(({ grade, ending }) => grade === rating && ending === way));
  const [resolved, unresolved, voided] = [ended("resolved"), ended("unresolved"), ended("void")];
  const markets = resolved + unresolved + voided;
  const share = (part: number): Share => shareOf(part, markets);
  return {
    rating,
    markets,
    resolved,
    unresolved,
    void: voided,
    corrected: ended("corrected"),
    too_few: markets < ENOUGH_MARKETS,
    shares:
      markets > 0
        ? { resolved: share(resolved), unresolved: share(unresolved), void: share(voided) }
        : null,
  };
}

export function performanceOf(counts: readonly EndingCount[]): RatingPerformance {
  const real = counts.filter(({ sample }) => !sample);
  return {
    bands: GRADES.map((grade) => bandPerformance(grade, real)),
    sample_markets: total(counts) - total(real),
  };
}

/** To one decimal, except where rounding would make "nearly all" read as all, or "a few" as none. */
function percent(share: number): string {
  const isExtreme = share % 1 !== 0 && Math.min(share, 1 - share) < 0.001;
  return `${Number((share * 100).toFixed(isExtreme ? 2 : 1))}%`;
}

export const describeShare = ({ share, low, high }: Share): string =>
  `${percent(share)} (${percent(low)} to ${percent(high)})`;
