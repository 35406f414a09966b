import * as z from "zod";

export const formSchema = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("choice"),
    outcomes: z.array(z.string()),
    prices: z.array(z.number()).optional(),
  }),
  z.object({ type: z.literal("continuous"), min: z.number(), max: z.number() }),
  z.object({ type: z.literal("return"), horizon_seconds: z.int() }),
  z.object({
    type: z.literal("density"),
    horizon_seconds: z.int(),
    steps: z.array(z.int()),
    scale: z.number(),
  }),
]);

export const originSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("market"), market_id: z.string() }),
  z.object({ type: z.literal("import"), url: z.string(), external_id: z.string() }),
  z.object({ type: z.literal("feed") }),
]);

/** What an answer must look like. */
export type Form = z.infer<typeof formSchema>;
export type FormOf<Type extends Form["type"]> = Extract<Form, { type: Type }>;

export interface ContestQuestion {
  id: string;
  title: string;
  form: Form;
  origin: z.infer<typeof originSchema>;
  opens_at: number;
  /** No forecast is taken from now on. A feed's horizon starts here. */
  closes_at: number;
}

/** What happened: the outcome's index, the value, the return, or each step's change in price. */
export type Truth = number[];

/**
 * How far a question has come: its endpoints are `called`, an imported market is seen still
 * `undecided` after the close, its truth is `settled`, and the tally has `scored` it.
 */
export type QuestionStage = "open" | "called" | "undecided" | "settled" | "scored" | "void";

export type QuestionOutcome = Truth | "void" | "pending";

/** For a density question, each step's start and length in seconds, in the order that densities are given. */
export const slotsOf = ({
  steps,
  horizon_seconds,
}: FormOf<"density">): { offset: number; step: number }[] =>
  steps.flatMap((step) =>
    Array.from({ length: horizon_seconds / step }, (_, at) => ({ offset: at * step, step })),
  );
