import * as z from "zod";

export const GRADES = ["Aaa", "Aa", "A", "Baa", "Ba", "B", "Caa", "Ca", "C"] as const;
export type Grade = (typeof GRADES)[number];

export const gradeSchema = z.enum(GRADES).meta({ id: "Rating" });

export const bandSchema = z
  .object({
    rating: gradeSchema,
    min_score: z.number(),
    max_score: z.number(),
    definition: z.string(),
  })
  .meta({ id: "RatingBand" });

export type Band = z.infer<typeof bandSchema>;

const band = (rating: Grade, min_score: number, max_score: number, definition: string): Band => ({
  rating,
  min_score,
  max_score,
  definition,
});

const LOWEST = band("C", 0, 9, "Broken: it cannot resolve as written.");

export const BANDS: readonly Band[] = [
  band("Aaa", 90, 100, "Precise, well sourced and all but certain to resolve cleanly."),
  band("Aa", 80, 89, "Sound throughout, with only small faults."),
  band("A", 70, 79, "Sound, within a few limits."),
  band("Baa", 60, 69, "Serviceable, but it leaves room for doubt."),
  band("Ba", 50, 59, "Doubtful: it has faults that matter."),
  band("B", 35, 49, "Fragile: a bad resolution is a real risk."),
  band("Caa", 20, 34, "Poor: expect trouble when it resolves."),
  band("Ca", 10, 19, "Unfit: its structure is badly flawed."),
  LOWEST,
];

/** Bands go by their lower bound, so 89.9 is Aa. */
export const bandOf = (score: number): Band =>
  BANDS.find((each) => score >= each.min_score) ?? LOWEST;
