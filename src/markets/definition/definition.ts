import * as z from "zod";
import { choice, expected, instant, shown, text } from "../../shared/fields.ts";
import { distinctSources, webUrl } from "../../shared/url.ts";
import { canonicalPlan, planFaults } from "../plans/given/shape.ts";
import { planSchema } from "../plans/plan.ts";

export const DEFINITION_LIMITS = {
  promptLength: 4000,
  outcomes: 200,
  outcomeLength: 200,
  sources: 20,
} as const;

const OPERATORS = ["==", "!=", ">", ">=", "<", "<="] as const;
export type Operator = (typeof OPERATORS)[number];

export const isOrdering = (operator: unknown): boolean =>
  typeof operator === "string" && /^[<>]=?$/.test(operator);

const outcome = z.union(
  [text("an outcome", DEFINITION_LIMITS.outcomeLength), z.number()],
  expected("a string or a number"),
);

const fields = z.object(
  {
    prompt: text("the question to resolve", DEFINITION_LIMITS.promptLength).describe(
      "The fact to extract from the sources, as one question.",
    ),
    answer_type: choice(["string", "number"]).describe("The type of the extracted answer."),
    expected_results: z
      .array(outcome, expected("a list of outcomes or thresholds"))
      .min(1, "is empty; list at least one outcome")
      .max(DEFINITION_LIMITS.outcomes, `is too long; list at most ${DEFINITION_LIMITS.outcomes}`)
      .describe("Every plausible outcome, or the thresholds to compare with; all of answer_type."),
    comparison_operator: z
      .preprocess((operator) => operator ?? undefined, choice(OPERATORS).default("=="))
      .optional()
      .describe("How the answer is compared with each expected result. Ordering needs numbers."),
    source_urls: z
      .array(webUrl(), expected("a list of web addresses"))
      .min(1, "is empty; list at least one source")
      .max(DEFINITION_LIMITS.sources, `is too long; list at most ${DEFINITION_LIMITS.sources}`)
      .describe("Public pages or data files that will hold the answer."),
    min_agreement: z
      .int(expected("a whole number of sources"))
      .min(1, "must be at least 1")
      .describe("How many sources must give the same answer."),
    resolution_start: instant().describe("When reading may begin: after the event has ended."),
    resolution_end: instant().describe("When reading stops if the sources have not agreed."),
    settlement_plan: z
      .preprocess((plan) => plan ?? undefined, planSchema.optional())
      .optional()
      .describe(
        "How it settles, for a prompt that does not compile. It must agree with the prompt.",
      ),
  },
  expected("a JSON object that defines a market"),
);

type Fields = z.output<typeof fields>;
type Conflict = [field: keyof Fields, message: string];

/** Faults between fields. Any field may itself be invalid here, so that all are reported at once. */
function* conflicts(market: Partial<Record<keyof Fields, unknown>>): Generator<Conflict> {
  const { answer_type: type, expected_results: results, source_urls: urls } = market;
  if (Array.isArray(results) && (type === "string" || type === "number")) {
    const stray = results.find(
      (result) => typeof result === (type === "string" ? "number" : "string"),
    );
    if (stray !== undefined) {
      const fix =
        type === "string" ? "put it in quotes" : "write plain numbers, without quotes or units";
      yield [
        "expected_results",
        `${shown(stray)} is not a ${type}, as answer_type requires; ${fix}`,
      ];
    }
  }
  if (type === "string" && isOrdering(market.comparison_operator)) {
    yield [
      "comparison_operator",
      `${market.comparison_operator} cannot order strings; use == or !=, or set answer_type to number`,
    ];
  }
  if (Array.isArray(urls) && urls.length > 0 && typeof market.min_agreement === "number") {
    const sources = distinctSources(
      urls.map((url, at) => (typeof url === "string" ? url : String(at))),
    ).length;
    if (market.min_agreement > sources) {
      yield [
        "min_agreement",
        `${market.min_agreement} is more than the ${sources} distinct source_urls; lower it or add sources`,
      ];
    }
  }
  const [start, end] = [market.resolution_start, market.resolution_end].map((time) =>
    z.iso.datetime().safeParse(time).success ? Date.parse(String(time)) : Number.NaN,
  );
  if (Number(end) <= Number(start)) {
    yield ["resolution_end", "must be later than resolution_start; move it, or swap the two"];
  }
}

function checkPlan(market: Partial<Record<keyof Fields, unknown>>, context: z.RefinementCtx): void {
  const { settlement_plan, answer_type, expected_results } = market;
  const plan = settlement_plan ? planSchema.safeParse(settlement_plan).data : undefined;
  if (!plan || !Array.isArray(expected_results)) return;
  for (const [path, message] of planFaults(plan, answer_type, expected_results))
    context.addIssue({ code: "custom", path: ["settlement_plan", ...path], message });
}

const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Unknown fields are ignored, but a misspelt operator would silently change who is paid. */
function refuseMisspeltOperator(input: unknown, context: z.RefinementCtx): unknown {
  if (!isObject(input) || "comparison_operator" in input) return input;
  const key = Object.keys(input).find((name) => /compar|operator/i.test(name));
  if (key) context.addIssue(`${shown(key)} is not a field; rename it to comparison_operator`);
  return input;
}

const byValue = (a: string | number, b: string | number): number => (a < b ? -1 : a > b ? 1 : 0);

export type Definition = Omit<Fields, "comparison_operator"> & { comparison_operator: Operator };

export const withOperator = (market: Fields): Definition => ({
  ...market,
  comparison_operator: market.comparison_operator ?? "==",
});

/** The fields as they are published, for responses and for models that write definitions. */
export const definitionFields = fields.meta({ id: "MarketDefinition" });

/** Accepts a definition as people write it and gives back its one canonical form. */
export const definitionSchema = z
  .preprocess(
    refuseMisspeltOperator,
    fields.superRefine(
      (market, context) => {
        for (const [field, message] of conflicts(market)) {
          context.addIssue({ code: "custom", path: [field], message });
        }
        checkPlan(market, context);
      },
      { when: ({ value }) => isObject(value) },
    ),
  )
  .transform(
    ({ settlement_plan, ...market }): Definition => ({
      ...withOperator(market),
      expected_results: [...new Set(market.expected_results)].sort(byValue),
      source_urls: distinctSources(market.source_urls),
      ...(settlement_plan && { settlement_plan: canonicalPlan(settlement_plan) }),
    }),
  )
  .meta({ id: "MarketDefinitionInput" });
