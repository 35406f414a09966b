import * as z from "zod";
import { expected } from "../../../shared/fields.ts";
import { clamp, sumOf } from "../../scoring/statistics/summary.ts";
import { type Curves, FAMILIES, type FamilyName, SHAPES, type Shape } from "./families.ts";

interface Leaf {
  type: "builtin" | "scipy";
  name: FamilyName;
  params: { loc: number; scale: number } & Partial<Record<Shape, number>>;
}

interface Mixture {
  type: "mixture";
  components: { density: Density; weight: number }[];
}

export type Density = Leaf | Mixture;

const MAX_LEAVES = 3;
const MAX_SIZE = 1e15;
/** A CDF's cost grows with its shapes. Student's does not, and fits often give it a huge df. */
const SHAPE_RANGE = { min: 0.001, max: 1000, maxStudent: 1e6 };

const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];
const LOC = expected("a number from -1e15 to 1e15");
const POSITIVE = expected("a number above 0, up to 1e15");
const positive = z.number(POSITIVE).positive(POSITIVE).max(MAX_SIZE, POSITIVE);
const shapeField = z.number(expected("a number")).optional();

function checkShapes({ name, params }: Leaf, context: z.RefinementCtx): void {
  const { min } = SHAPE_RANGE;
  const max = name === "t" ? SHAPE_RANGE.maxStudent : SHAPE_RANGE.max;
  for (const shape of SHAPES) {
    const input = params[shape];
    const refuse = (message: string): void =>
      context.addIssue({ code: "custom", path: ["params", shape], message });
    if (!FAMILIES[name].shapes.includes(shape)) {
      if (input !== undefined) refuse(`is not a parameter of ${name}; remove it`);
    } else if (input === undefined || input < min || input > max)
      refuse(expected(`a number from ${min} to ${max}`).error({ input }));
  }
}

const leafSchema = z
  .object({
    type: z.enum(["builtin", "scipy"]),
    name: z.enum(FAMILY_NAMES, expected(`one of ${FAMILY_NAMES.join(", ")}`)),
    params: z.strictObject({
      loc: z.number(LOC).min(-MAX_SIZE, LOC).max(MAX_SIZE, LOC),
      scale: positive,
      ...(Object.fromEntries(SHAPES.map((shape) => [shape, shapeField])) as Record<
        Shape,
        typeof shapeField
      >),
    }),
  })
  .superRefine(checkShapes)
  .meta({ id: "DensityLeaf", description: "A family and its parameters, as SciPy names them." });

function normalised(components: Mixture["components"]): Mixture["components"] {
  const total = sumOf(components.map(({ weight }) => weight));
  // Weights that already total 1 stay as they are, so that a second reading changes nothing.
  if (Math.abs(total - 1) < 1e-12) return components;
  return components
    .map(({ density, weight }) => ({ density, weight: weight / total }))
    .filter(({ weight }) => weight > 0);
}

const leafCountOf = (density: Density): number =>
  density.type === "mixture" ? sumOf(density.components.map((c) => leafCountOf(c.density))) : 1;

const TOO_MANY = `has too many leaves; mix at most ${MAX_LEAVES}`;

/** Each level is written out, so that neither parsing nor the JSON Schema recurses without end. */
function nestedSchema(depth: number): z.ZodType<Density> {
  if (depth === 0)
    return z.discriminatedUnion("type", [leafSchema], {
      error: 'must be a "builtin" or "scipy" density; mixtures nest at most three deep',
    });
  const mixture = z.object({
    type: z.literal("mixture"),
    components: z
      .array(z.object({ density: nestedSchema(depth - 1), weight: positive }))
      .min(1, "is empty; give at least one density")
      .max(MAX_LEAVES, TOO_MANY),
  });
  return z.discriminatedUnion("type", [leafSchema, mixture], {
    error: 'must be a "builtin", "scipy" or "mixture" density',
  });
}

const withNormalWeights = (density: Density): Density =>
  density.type === "mixture"
    ? mixtureOf(
        density.components.map((part) => ({ ...part, density: withNormalWeights(part.density) })),
      )
    : density;

/** A check rather than a transform, which no JSON Schema could describe as output. */
function settle(payload: z.core.ParsePayload<Density>): void {
  if (payload.issues.length > 0) return;
  if (leafCountOf(payload.value) > MAX_LEAVES)
    payload.issues.push({ code: "custom", input: payload.value, message: TOO_MANY });
  else payload.value = withNormalWeights(payload.value);
}

export const densitySchema: z.ZodType<Density> = nestedSchema(3)
  .check(settle)
  .meta({ id: "Density" });

/** Parts without weight are left out. At least one must have some. */
export const mixtureOf = (parts: readonly { weight: number; density: Density }[]): Density => ({
  type: "mixture",
  components: normalised(
    parts.filter(({ weight }) => weight > 0).map(({ density, weight }) => ({ density, weight })),
  ),
});

/** A density made ready to be read at many points. Weights are normalised, wherever it came from. */
export function curvesOf(density: Density): Curves {
  if (density.type !== "mixture") {
    const { name, params } = density;
    const { loc, scale } = params;
    const { shapes, curves } = FAMILIES[name];
    const { pdf, cdf } = curves(...shapes.map((shape) => params[shape] ?? Number.NaN));
    return {
      pdf: (x) => pdf((x - loc) / scale) / scale,
      cdf: (x) => clamp(cdf((x - loc) / scale), 0, 1),
    };
  }
  const parts = normalised(density.components).map(({ density, weight }) => ({
    weight,
    ...curvesOf(density),
  }));
  return {
    pdf: (x) => parts.reduce((sum, { weight, pdf }) => sum + weight * pdf(x), 0),
    cdf: (x) =>
      Math.min(
        1,
        parts.reduce((sum, { weight, cdf }) => sum + weight * cdf(x), 0),
      ),
  };
}

export const cdfAt = (density: Density, x: number): number => curvesOf(density).cdf(x);
