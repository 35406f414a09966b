import { ScoringRefusal } from "../../src/forecasting/scoring/index.ts";
import { Refusal } from "../../src/shared/refusal.ts";

/** An adapter for inputs of a known form, which shows a refusal as the vectors do. */
export const adapter =
  <Input>(run: (input: Input) => unknown, codeOf = (_: Refusal) => "invalid_input") =>
  (input: unknown): unknown => {
    try {
      return run(input as Input);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { error: error instanceof ScoringRefusal ? error.fault : codeOf(error) };
    }
  };

export const byForecaster = <Entry extends { forecaster: string }>(
  entries: readonly Entry[],
  pick: (entry: Entry) => unknown,
) => Object.fromEntries(entries.map((entry) => [entry.forecaster, pick(entry)]));

export const withoutName = <Entry extends { forecaster: string }>({
  forecaster: _,
  ...rest
}: Entry) => rest;

export const timeOf = (date: string | null | undefined) => (date ? Date.parse(date) : undefined);

export const optionNames = (count: number) => Array.from({ length: count }, (_, at) => `${at}`);
