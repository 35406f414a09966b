import * as z from "zod";
import type { Facts } from "../../formats/facts.ts";
import type { Quote } from "./quote.ts";

/** One thing to ask of a source, and how the reply is checked. A check that fails throws a `Rejection`. */
export interface Reader<Reply, Checked> {
  instructions: string;
  reply: z.ZodType<Reply>;
  check(reply: Reply): Checked;
}

/** What a plan is evaluated on. Each fact's evidence is the citation of one of the quotes. */
export interface Inputs {
  facts: Facts;
  quotes: Quote[];
  /** Whether only the sense of some words shows which figure or side is which. */
  restsOnWording: boolean;
}

export const reasoning = z.string().describe("At most three sentences: what the text establishes.");

const EMPTY_VALUES = [null, "", false, []];

/** Strict endpoints need every field required. Others leave out those that they have nothing for. */
export function replyObject<Shape extends Record<string, z.ZodType>>(shape: Shape) {
  const fill = (reply: unknown): object => {
    const fields = Object.entries(shape).map(([key, field]) => [
      key,
      Object(reply)[key] ?? EMPTY_VALUES.find((empty) => field.safeParse(empty).success),
    ]);
    return Object.fromEntries(fields);
  };
  return z.preprocess(fill, z.object(shape));
}
