import { invalid } from "../../shared/refusal.ts";
import { Column } from "./column.ts";
import {
  isProbability,
  isWeight,
  type Question,
  type QuestionInput,
  questionOf,
} from "./question.ts";

export type { Question, QuestionInput } from "./question.ts";

export interface Forecaster {
  name: string;
  /** A reference forecaster, which the rules on rounds and days active do not touch. */
  benchmark?: boolean;
  /** When a model was released. */
  releaseTime?: number;
}

/**
 * The data beneath every method. Forecasts are rows of parallel arrays, grouped by question and
 * otherwise in the order given. An optional column is absent when no forecast has that detail, and
 * NaN where one lacks it. Times are milliseconds since 1970.
 */
export interface ForecastSet {
  readonly forecasters: readonly Forecaster[];
  readonly questions: readonly Question[];
  /** The number of forecasts. */
  readonly size: number;
  /** Question q owns the rows from firstRow[q] up to firstRow[q + 1]. */
  readonly firstRow: Int32Array;
  /** Where each question's rows begin in `values`; each takes the question's `width`. */
  readonly firstValue: Int32Array;
  /** NaN marks an option that was not on offer. */
  readonly values: Float64Array;
  readonly forecaster: Int32Array;
  readonly time?: Float64Array;
  readonly end?: Float64Array;
  readonly weight?: Float64Array;
  readonly marketPrice?: Float64Array;
  readonly imputed?: Uint8Array;
  readonly outsideCrowd?: Uint8Array;
}

export interface ForecastDetails {
  time?: number;
  /** When it was withdrawn. A later forecast by the same forecaster ends it too. */
  end?: number;
  weight?: number;
  /** The price of yes when the forecast was made, if it differs within a question. */
  marketPrice?: number;
  /** Filled in by the organiser. */
  imputed?: boolean;
  /** Scored, but no part of the crowd that others are compared with. */
  outsideCrowd?: boolean;
}

/** The probability of yes, a point estimate, each option's probability, or a CDF. */
export type ForecastValue = number | ArrayLike<number | null>;

const NUMBERS = ["time", "end", "weight", "marketPrice"] as const;
const FLAGS = ["imputed", "outsideCrowd"] as const;

export class ForecastSetBuilder {
  readonly #forecasters: Forecaster[] = [];
  readonly #questions: Question[] = [];
  readonly #forecasterIndex = new Map<string, number>();
  readonly #questionIndex = new Map<string, number>();
  readonly #forecaster = new Column();
  readonly #question = new Column();
  readonly #values = new Column();
  readonly #details: Partial<Record<keyof ForecastDetails, Column>> = {};

  /** The forecaster's index, added on first sight. */
  forecaster(name: string, traits?: Omit<Forecaster, "name">): number {
    const index = this.#forecasterIndex.get(name) ?? this.#forecasters.length;
    if (!Number.isFinite(traits?.releaseTime ?? 0))
      throw invalid([`forecaster "${name}": releaseTime is not a time`]);
    if (traits || index === this.#forecasters.length) {
      this.#forecasters[index] = { ...this.#forecasters[index], ...traits, name };
      this.#forecasterIndex.set(name, index);
    }
    return index;
  }

  /** The question's index, added on first sight. A later `input` replaces the earlier one. */
  question(name: string, input?: QuestionInput): number {
    const index = this.#questionIndex.get(name) ?? this.#questions.length;
    const earlier = this.#questions[index];
    if (earlier && !input) return index;
    const question = questionOf(name, input ?? {});
    if (earlier && (earlier.type !== question.type || earlier.width !== question.width))
      throw invalid([`question "${name}": is given with two different types or sets of options`]);
    this.#questions[index] = question;
    this.#questionIndex.set(name, index);
    return index;
  }

  add(forecaster: number, question: number, value: ForecastValue, details?: ForecastDetails): void {
    const [who, asked] = [this.#forecasters[forecaster], this.#questions[question]];
    if (!who || !asked) throw invalid(["forecast: add its forecaster and question first"]);
    const fault = valueFault(asked, value) ?? (details && detailFault(details));
    if (fault) throw invalid([`forecast by "${who.name}" on "${asked.name}": ${fault}`]);
    if (details) this.#addDetails(details);
    this.#forecaster.push(forecaster);
    this.#question.push(question);
    if (typeof value === "number") this.#values.push(value);
    else for (let at = 0; at < value.length; at++) this.#values.push(value[at] ?? Number.NaN);
  }

  #addDetails(details: ForecastDetails): void {
    const note = (key: keyof ForecastDetails, value: number) => {
      this.#details[key] ??= new Column();
      this.#details[key].set(this.#forecaster.length, value);
    };
    for (const key of NUMBERS) if (typeof details[key] === "number") note(key, details[key]);
    for (const key of FLAGS) if (details[key]) note(key, 1);
  }

  build(): ForecastSet {
    const size = this.#forecaster.length;
    const questions = [...this.#questions];
    const firstRow = new Int32Array(questions.length + 1);
    const firstValue = new Int32Array(questions.length + 1);
    const placed = new Int32Array(questions.length);
    const place = (question: number) => {
      const before = placed[question] ?? 0;
      placed[question] = before + 1;
      return before;
    };
    for (let row = 0; row < size; row++) place(this.#question.get(row));
    questions.forEach(({ width }, at) => {
      firstRow[at + 1] = (firstRow[at] ?? 0) + (placed[at] ?? 0);
      firstValue[at + 1] = (firstValue[at] ?? 0) + (placed[at] ?? 0) * width;
    });
    placed.fill(0);
    const order = new Int32Array(size);
    const values = new Float64Array(this.#values.length);
    for (let row = 0, read = 0; row < size; row++) {
      const question = this.#question.get(row);
      const width = questions[question]?.width ?? 1;
      const slot = place(question);
      const start = (firstValue[question] ?? 0) + slot * width;
      order[(firstRow[question] ?? 0) + slot] = row;
      for (let at = 0; at < width; at++) values[start + at] = this.#values.get(read++);
    }
    const details = this.#details;
    return {
      forecasters: [...this.#forecasters],
      questions,
      size,
      firstRow,
      firstValue,
      values,
      forecaster: this.#forecaster.gather(order, new Int32Array(size)),
      time: details.time?.gather(order, new Float64Array(size)),
      end: details.end?.gather(order, new Float64Array(size)),
      weight: details.weight?.gather(order, new Float64Array(size)),
      marketPrice: details.marketPrice?.gather(order, new Float64Array(size)),
      imputed: details.imputed?.gather(order, new Uint8Array(size)),
      outsideCrowd: details.outsideCrowd?.gather(order, new Uint8Array(size)),
    };
  }
}

/** Exported CDFs carry rounding noise of about this size. */
const CDF_NOISE = 1e-9;

function valueFault({ type, width }: Question, value: ForecastValue): string | undefined {
  if (type === "point") return Number.isFinite(value) ? undefined : `${value} is not a number`;
  if (type === "binary")
    return isProbability(value) ? undefined : `the probability must be from 0 to 1, not ${value}`;
  if (typeof value !== "object" || value?.length !== width) return `needs ${width} probabilities`;
  let offered = 0;
  for (let at = 0; at < width; at++) {
    const entry = value[at];
    if (entry === null && type === "multiple_choice") continue;
    const noise = type === "continuous" ? CDF_NOISE : 0;
    if (typeof entry !== "number" || !(entry >= -noise && entry <= 1 + noise))
      return `each probability must be from 0 to 1, not ${entry}`;
    if (type === "continuous" && entry < (value[at - 1] ?? 0) - noise)
      return `the CDF falls at point ${at}`;
    offered++;
  }
  return offered === 0 ? "gives no option a probability" : undefined;
}

function detailFault({ time, end, weight, marketPrice }: ForecastDetails): string | undefined {
  if (!Number.isFinite(time ?? 0) || !Number.isFinite(end ?? 0)) return "has an unreadable time";
  if ((end ?? Infinity) < (time ?? -Infinity)) return "ends before it starts";
  if (!isWeight(weight ?? 1)) return "the weight must be 0 or more";
  return isProbability(marketPrice ?? 0) ? undefined : "the market price must be from 0 to 1";
}
