import * as z from "zod";
import { timestamp } from "../../shared/calendar.ts";
import type { Price } from "./prices.ts";
import {
  type ContestQuestion,
  type Form,
  formSchema,
  originSchema,
  type QuestionStage,
  type Truth,
} from "./question.ts";

const askedSchema = z.object({
  id: z.string(),
  title: z.string(),
  form: formSchema,
  origin: originSchema,
  opens_at: z.iso.datetime(),
  closes_at: z.iso.datetime(),
});

export const questionSchema = askedSchema
  .extend({
    status: z.enum(["open", "closed", "resolved", "void"]),
    outcome: z
      .union([z.string(), z.number(), z.array(z.number())])
      .nullable()
      .describe("The winner, the value or return, or each step's change in price."),
  })
  .meta({ id: "Question" });

type Asked = z.infer<typeof askedSchema>;
export type PublicQuestion = z.infer<typeof questionSchema>;

export const describeAsked = (question: ContestQuestion): Asked => ({
  ...question,
  opens_at: timestamp(question.opens_at),
  closes_at: timestamp(question.closes_at),
});

function outcomeOf(form: Form, truth: Truth): PublicQuestion["outcome"] {
  if (form.type === "density") return truth;
  const [first = 0] = truth;
  return form.type === "choice" ? (form.outcomes[first] ?? null) : first;
}

export function describeQuestion(
  {
    question,
    stage,
    truth,
  }: { question: ContestQuestion; stage: QuestionStage; truth: Truth | null },
  now: number,
): PublicQuestion {
  const asked = describeAsked(question);
  if (stage === "void") return { ...asked, status: "void", outcome: null };
  if (truth) return { ...asked, status: "resolved", outcome: outcomeOf(question.form, truth) };
  return { ...asked, status: now < question.closes_at ? "open" : "closed", outcome: null };
}

/** The body of a call to an entrant's endpoint. */
export interface EndpointCall {
  competition_id: string;
  question: Asked;
  /** A feed's last two hours, oldest first; empty for a market. */
  prices: { time: string; close: number }[];
}

export const SENT_MINUTES = 120;

export const endpointCall = (
  competition_id: string,
  question: Asked,
  history: readonly Price[],
): EndpointCall => ({
  competition_id,
  question,
  prices: history.slice(-SENT_MINUTES).map(([time, close]) => ({ time: timestamp(time), close })),
});
