import { invalid } from "../../shared/refusal.ts";
import { bucketOf, checkScale, type Scale, type ScaleOutcome, stepsOf } from "./metaculus/scale.ts";

/** Every time in a forecast set is in milliseconds since 1970. */
export interface QuestionFacts {
  category?: string;
  /** Where the question came from. A prediction market's name makes it a market question. */
  source?: string;
  weight?: number;
  /** The market's probability of yes, on a binary question. */
  marketPrice?: number;
  /** The price of each option's YES share; a binary question has one. */
  yesPrices?: readonly number[];
  noPrices?: readonly number[];
  openTime?: number;
  /** The scheduled close. */
  closeTime?: number;
  actualCloseTime?: number;
  spotTime?: number;
  resolveTime?: number;
  /** When forecasts were due. Questions that share it form a round. */
  dueTime?: number;
}

/** A null or absent outcome leaves the question unresolved. */
export type QuestionInput = QuestionFacts &
  (
    | { type?: "binary"; outcome?: number | null }
    | {
        type: "multiple_choice";
        options: readonly string[];
        /** The index of the correct option, or a list of any number of them. */
        outcome?: number | readonly number[] | null;
      }
    | { type: "continuous"; scale: Scale; outcome?: ScaleOutcome | null }
    | { type: "point"; outcome?: number | null }
  );

export interface Question extends QuestionFacts {
  name: string;
  type: "binary" | "multiple_choice" | "continuous" | "point";
  /** Numbers in one forecast: one for binary and point, one an option, or a CDF's points. */
  width: number;
  options?: readonly string[];
  scale?: Scale;
  resolved: boolean;
  /** The buckets that came true. A binary question has 0 for no and 1 for yes. */
  correct: readonly number[];
  /** The outcome as a number, where it is one; otherwise NaN. */
  outcome: number;
}

const TIMES = [
  "openTime",
  "closeTime",
  "actualCloseTime",
  "spotTime",
  "resolveTime",
  "dueTime",
] as const;

export const isProbability = (value: unknown): value is number =>
  typeof value === "number" && value >= 0 && value <= 1;

export const isWeight = (value: number): boolean => Number.isFinite(value) && value >= 0;

export const isCategorical = ({ type }: Question): boolean =>
  type === "binary" || type === "multiple_choice";

export function questionOf(name: string, input: QuestionInput): Question {
  const field = `question "${name}"`;
  const question: Question = {
    ...input,
    name,
    type: input.type ?? "binary",
    resolved: input.outcome !== undefined && input.outcome !== null,
    outcome: typeof input.outcome === "number" ? input.outcome : Number.NaN,
    ...shapeOf(field, input),
  };
  const fault = faultOf(question);
  if (fault) throw invalid([`${field}: ${fault}`]);
  return question;
}

function shapeOf(field: string, input: QuestionInput): Pick<Question, "width" | "correct"> {
  const refuse = (cause: string) => invalid([`${field}: ${cause}`]);
  switch (input.type) {
    case "multiple_choice": {
      const width = input.options.length;
      const correct = [...new Set([input.outcome ?? []].flat())];
      if (width === 0) throw refuse("has no options");
      if (correct.some((option) => !Number.isInteger(option) || option < 0 || option >= width))
        throw refuse(`the outcome must be an option's index, from 0 to ${width - 1}`);
      return { width, correct };
    }
    case "continuous": {
      checkScale(input.scale, field);
      const bucket = bucketOf(input.scale, input.outcome ?? null);
      return { width: stepsOf(input.scale) + 1, correct: bucket === null ? [] : [bucket] };
    }
    case "point":
      if (!Number.isFinite(input.outcome ?? 0)) throw refuse("the outcome must be a number");
      return { width: 1, correct: [] };
    case "binary":
    case undefined: {
      const outcome = input.outcome ?? null;
      if (outcome !== null && outcome !== 0 && outcome !== 1)
        throw refuse(`the outcome must be 0 or 1, not ${outcome}`);
      return { width: 1, correct: outcome === null ? [] : [outcome] };
    }
    default:
      throw refuse("the type must be binary, multiple_choice, continuous or point");
  }
}

function faultOf(question: Question): string | undefined {
  if (!isWeight(question.weight ?? 1)) return "the weight must be 0 or more";
  if (!isProbability(question.marketPrice ?? 0)) return "the market price must be from 0 to 1";
  for (const prices of [question.yesPrices, question.noPrices])
    if (prices && (prices.length !== question.width || !prices.every(isProbability)))
      return `needs ${question.width} yes and no prices, each from 0 to 1`;
  const badTime = TIMES.find((time) => !Number.isFinite(question[time] ?? 0));
  if (badTime) return `${badTime} is not a time`;
  if ((question.closeTime ?? Infinity) < (question.openTime ?? -Infinity))
    return "is scheduled to close before it opens";
  return undefined;
}
