import { quickHash } from "../../../shared/digest.ts";
import { shown } from "../../../shared/fields.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { Column } from "../column.ts";
import {
  type ForecastDetails,
  type Forecaster,
  type ForecastSet,
  ForecastSetBuilder,
  type QuestionInput,
} from "../forecast-set.ts";
import { Diagnostics, Unreadable } from "./diagnostics.ts";
import { tooLarge } from "./files.ts";
import type { Table } from "./table.ts";

export type Origin = Pick<Table, "placeOf">;

export interface CollectorLimits {
  forecasts: number;
  /** Forecasters and questions together. */
  names: number;
}

/** A question as far as it is known. Its facts may come from several rows and files. */
export interface KnownQuestion {
  name: string;
  input: QuestionInput;
  /** Where it was first described, and where its outcome was given. */
  place: string;
  outcomePlace?: string;
  /** Once it has forecasts: its index, and the latest forecast for each forecaster and time. */
  added?: { index: number; forecasts: Map<number | string, number> };
}

export interface Forecast extends ForecastDetails {
  forecaster: string;
  question: KnownQuestion;
  value: number | (number | null)[];
}

/** More than any file has rows, so that one number can hold a file and a row. */
const ROWS = 2 ** 32;

/** Without `steps`, which is learnt from the forecasts. */
const written = (fact: unknown): string =>
  JSON.stringify(fact, (key, value) => (key === "steps" ? undefined : value));

const aliasOf = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?<=\p{L})[-_](?=\p{L})|\s+/gu, " ")
    .replace(/\.$/, "");

/** Turns the library's refusal into one that a reader gives a row number. */
function located<Result>(act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    throw error instanceof Refusal ? new Unreadable(error.message) : error;
  }
}

/** Gathers what every reader finds into one forecast set, without duplicates or contradictions. */
export class Collector {
  readonly diagnostics = new Diagnostics();
  readonly #limits: CollectorLimits;
  readonly #builder = new ForecastSetBuilder();
  readonly #questions = new Map<string, KnownQuestion>();
  /** Null where several questions share the alias. */
  readonly #aliases = new Map<string, KnownQuestion | null>();
  readonly #traits = new Map<string, Omit<Forecaster, "name">>();
  readonly #forecasters = new Set<string>();
  readonly #origins: Origin[] = [];
  readonly #rows = new Column();
  readonly #fingerprints = new Column();

  constructor(limits: CollectorLimits) {
    this.#limits = limits;
  }

  get size(): number {
    return this.#rows.length;
  }

  find(name: string): KnownQuestion | undefined {
    return this.#questions.get(name) ?? this.#aliases.get(aliasOf(name)) ?? undefined;
  }

  /** Lets forecasts name a question by its title, or with other letter case and spacing. */
  alias(name: string, question: KnownQuestion): void {
    const key = aliasOf(name);
    const known = this.#aliases.get(key);
    this.#aliases.set(key, known === undefined || known === question ? question : null);
  }

  /** Adds to what is known of the question with exactly this name. */
  describe(name: string, input: QuestionInput, origin: Origin, row: number): KnownQuestion {
    let question = this.#questions.get(name);
    if (!question) {
      question = { name, input: {}, place: origin.placeOf(row) };
      this.#questions.set(name, question);
      this.#checkNames();
    }
    const known: Record<string, unknown> = Object(question.input);
    for (const [fact, value] of Object.entries(input)) {
      if (value === undefined || value === null || value === known[fact]) continue;
      if (known[fact] === undefined) {
        known[fact] = value;
        if (fact === "outcome") question.outcomePlace = origin.placeOf(row);
      } else if (written(value) === written(known[fact])) continue;
      else if (fact === "outcome")
        throw new Unreadable(
          `outcome ${shown(value)} for question ${shown(name)} contradicts ${shown(known[fact])} in ${question.outcomePlace}; a question has one outcome`,
        );
      else if (["type", "options", "scale"].includes(fact))
        throw new Unreadable(
          `question ${shown(name)} has another type, range or options in ${question.place}`,
        );
      else {
        const words = fact.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
        this.diagnostics.tally(
          `Rows that give a question a second ${words}, which was ignored`,
          () => origin.placeOf(row),
        );
      }
    }
    return question;
  }

  describeForecaster(name: string, traits: Omit<Forecaster, "name">): void {
    this.#traits.set(name, { ...this.#traits.get(name), ...traits });
    this.#checkNames();
  }

  add(forecast: Forecast, origin: Origin, row: number): void {
    const { forecaster, question, value, time } = forecast;
    question.added ??= { index: this.#addQuestion(question, value), forecasts: new Map() };
    const { index, forecasts } = question.added;
    const who = this.#builder.forecaster(forecaster);
    if (who === this.#forecasters.size) {
      this.#forecasters.add(forecaster);
      this.#checkNames();
    }
    const key = time === undefined ? who : `${who} ${time}`;
    const fingerprint = typeof value === "number" ? value : quickHash(value.join());
    const earlier = forecasts.get(key);
    if (earlier !== undefined) {
      const place = () => origin.placeOf(row);
      if (this.#fingerprints.get(earlier) === fingerprint) {
        this.diagnostics.tally("Duplicate forecasts dropped", place);
        return;
      }
      if (time === undefined)
        throw new Unreadable(
          `duplicate forecast by ${shown(forecaster)} on ${shown(question.name)} differs from the one in ${this.#placeOf(earlier)}; remove one, or give each a time`,
        );
      this.diagnostics.tally(
        "Updates with the same time as the forecast before, taken in row order",
        place,
      );
    }
    if (this.size >= this.#limits.forecasts)
      throw tooLarge(
        `There are more than ${this.#limits.forecasts.toLocaleString("en")} forecasts.`,
      );
    located(() => this.#builder.add(who, index, value, forecast));
    if (this.#origins.at(-1) !== origin) this.#origins.push(origin);
    forecasts.set(key, this.size);
    this.#rows.push((this.#origins.length - 1) * ROWS + row);
    this.#fingerprints.push(fingerprint);
  }

  /** A continuous question has as many buckets as its first CDF has steps. */
  #addQuestion({ name, input }: KnownQuestion, first: Forecast["value"]): number {
    if (input.type === "continuous" && Array.isArray(first)) input.scale.steps = first.length - 1;
    return located(() => this.#builder.question(name, input));
  }

  #placeOf(forecast: number): string | undefined {
    const at = this.#rows.get(forecast);
    return this.#origins[Math.floor(at / ROWS)]?.placeOf(at % ROWS);
  }

  #checkNames(): void {
    const { names } = this.#limits;
    if (this.#questions.size + Math.max(this.#forecasters.size, this.#traits.size) > names)
      throw tooLarge(
        `There are more than ${names.toLocaleString("en")} forecasters and questions.`,
      );
  }

  /** Questions and forecasters that have no forecasts are left out. */
  build(): ForecastSet {
    for (const { name, input, place, added } of this.#questions.values()) {
      if (!added) continue;
      // Makes room for the copy that building takes.
      added.forecasts.clear();
      this.diagnostics.attempt(
        () => place,
        () => located(() => this.#builder.question(name, input)),
      );
    }
    this.diagnostics.refuseIfProblems();
    for (const [name, traits] of this.#traits)
      if (this.#forecasters.has(name)) this.#builder.forecaster(name, traits);
    const set = this.#builder.build();
    this.#noteLookalikes("Forecasters", set.forecasters);
    this.#noteLookalikes("Questions", set.questions);
    return set;
  }

  #noteLookalikes(what: string, named: readonly { name: string }[]): void {
    for (const [first, second] of Map.groupBy(named, ({ name }) => aliasOf(name)).values())
      if (second)
        this.diagnostics.tally(
          `${what} with nearly the same name, kept apart`,
          () => `${shown(first?.name)} and ${shown(second.name)}`,
        );
  }
}
