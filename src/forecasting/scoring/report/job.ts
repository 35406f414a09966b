import * as z from "zod";
import { describeIssues, shown } from "../../../shared/fields.ts";
import { invalid } from "../../../shared/refusal.ts";
import { decodeAs } from "../../../shared/text/encoding.ts";
import { type Cost, METHODS, type Method, methodOf, type Scores } from "../methods.ts";
import { contentsOf } from "../readers/contents.ts";
import type { TextFile } from "../readers/files.ts";
import { isRecord } from "../readers/json-table.ts";
import { collectForecasts, type Forecasts, type ReadLimits } from "../readers/read.ts";
import { parseOptions } from "../refusal.ts";
import { type MethodList, scoreSettingsSchema } from "./contract.ts";

/** From a query, a form or a command line: the method, how to read, and the method's options. */
export type Settings = Record<string, unknown>;

/** Forecasts that have been read, and how to score them. */
export interface ScoringJob extends Forecasts {
  method: Method;
  options: Record<string, unknown>;
}

export const listMethods = (): MethodList => ({
  methods: METHODS.map(({ key, name, summary, direction, options }) => ({
    key,
    name,
    summary,
    direction,
    options: z.toJSONSchema(options, { io: "input" }).properties ?? {},
  })),
});

/** A method by its key as people type it. */
export const methodNamed = (typed: string): Method =>
  methodOf(typed.trim().toLowerCase().replaceAll("-", "_"));

export function encodingIn({ encoding }: Settings): string | undefined {
  if (typeof encoding !== "string") return undefined;
  if (decodeAs(new Uint8Array(), encoding, true) !== undefined) return encoding;
  throw invalid([
    `encoding: ${shown(encoding)} is unknown; use a name such as windows-1252 or shift_jis`,
  ]);
}

/** Text becomes the number, flag or list that it spells, unless the option takes it as text. */
function typedOption(method: Method, name: string, value: unknown): unknown {
  const schema: z.ZodType | undefined = Object.hasOwn(method.options.shape, name)
    ? method.options.shape[name]
    : undefined;
  if (typeof value !== "string" || !schema || schema.safeParse(value).success) return value;
  if (/^[+-]?\.?\d/.test(value) && Number.isFinite(Number(value))) return Number(value);
  for (const json of [value, value.toLowerCase(), ...(value.includes(",") ? [`[${value}]`] : [])]) {
    try {
      return JSON.parse(json);
    } catch {
      // The next spelling is tried, and the option's own check names a value that none fits.
    }
  }
  return value;
}

function nestedOptions({ options = {} }: Settings): Settings {
  if (!isRecord(options)) throw invalid([`options: must be an object, not ${shown(options)}`]);
  return options;
}

/** `given` wins over what a JSON body says. An option may stand beside the method, or under `options`. */
function settle(given: Settings, body: Settings) {
  const all = { ...body, ...given };
  // The Brier score has a `scale` of its own, whose values are not those for reading.
  const isMethodScale = all.scale === "mean" || all.scale === "sum";
  const parsed = scoreSettingsSchema.safeParse(isMethodScale ? { ...all, scale: undefined } : all);
  if (parsed.error) throw invalid(describeIssues(parsed.error));
  const method = methodNamed(parsed.data.method ?? "brier");
  const beside = (settings: Settings) =>
    Object.entries(settings).filter(([name]) =>
      name === "scale"
        ? isMethodScale
        : name !== "options" && !Object.hasOwn(scoreSettingsSchema.shape, name),
    );
  // A file may well have fields of its own, whereas an unknown name in a query is a slip.
  const { known = [], ignored = [] } = Object.groupBy(beside(body), ([name]) =>
    Object.hasOwn(method.options.shape, name) ? "known" : "ignored",
  );
  const written = [
    ...known,
    ...Object.entries(nestedOptions(body)),
    ...beside(given),
    ...Object.entries(nestedOptions(given)),
  ];
  const options = Object.fromEntries(
    written.map(([name, value]) => [name, typedOption(method, name, value)]),
  );
  parseOptions(method.options, options);
  return { method, options, scales: parsed.data, ignored: ignored.map(([name]) => name) };
}

export function prepareJob(
  files: readonly TextFile[],
  given: Settings,
  limits: ReadLimits,
): ScoringJob {
  const contents = contentsOf(files, limits.jsonValues);
  const { method, options, scales, ignored } = settle(given, contents.settings);
  const { set, warnings } = collectForecasts(contents, limits, scales);
  if (ignored.length > 0)
    warnings.push(`Ignored these fields of the JSON: ${shown(ignored.join(", "))}.`);
  return { set, warnings, method, options };
}

/** Refuses a method that does not suit the forecasts, whose cost would mean nothing. */
export function costOf({ set, method, options }: ScoringJob): Cost {
  const obstacle = method.obstacle(set, options);
  if (obstacle) throw invalid([`method: ${method.key} ${obstacle}`]);
  return method.cost(set, options);
}

/** The API's reply: the method's result, with what the readers had to say. */
export function runScoringJob({ set, warnings, method, options }: ScoringJob): Scores {
  const scores = method.run(set, options);
  return { ...scores, warnings: [...warnings, ...scores.warnings] };
}
