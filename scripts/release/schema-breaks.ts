/** The part of OpenAPI 3.0's schemas that our document uses, and a function's signature. */
export interface Schema {
  $ref?: string;
  type?: string;
  nullable?: boolean;
  enum?: unknown[];
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  signature?: Signature;
  [keyword: string]: unknown;
}

interface Signature {
  parameters: { name: string; isRequired: boolean; schema: Schema }[];
  returns: Schema;
}

export interface Comparison {
  /** An input may come to allow more; a reply may come to hold more. */
  role: "input" | "reply";
  namedBefore: Record<string, Schema>;
  namedNow: Record<string, Schema>;
  /** The pairs being compared further up, which ends a recursive schema. */
  open?: [Schema, Schema][];
}

const LOWER_BOUNDS = ["minimum", "minLength", "minItems", "minProperties"];
const UPPER_BOUNDS = ["maximum", "maxLength", "maxItems", "maxProperties"];
/** Whether another one allows more cannot be told, so each may only stay or go. */
const CONSTRAINTS = ["pattern", "format", "multipleOf", "exclusiveMinimum", "exclusiveMaximum"];

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A schema as a list of plain alternatives. */
function formsOf(schema: Schema, named: Record<string, Schema>): Schema[] {
  const { $ref, nullable, allOf, anyOf, oneOf, ...own } = schema;
  if (allOf && allOf.length > 1) throw new Error("An allOf of several schemas cannot be compared.");
  const target = $ref && named[$ref.replace("#/components/schemas/", "")];
  const parts = target ? [target] : (allOf ?? anyOf ?? oneOf);
  const forms = parts?.flatMap((part) => formsOf(part, named)) ?? [{}];
  return [...forms.map((form) => ({ ...form, ...own })), ...(nullable ? [{ type: "null" }] : [])];
}

const covers = (wide: Schema, narrow: Schema): boolean =>
  !wide.type || wide.type === narrow.type || (wide.type === "number" && narrow.type === "integer");

function* narrowings(before: Schema, now: Schema): Generator<string> {
  for (const key of LOWER_BOUNDS)
    if (Number(now[key]) > Number(before[key] ?? -Infinity)) yield `${key} rose to ${now[key]}`;
  for (const key of UPPER_BOUNDS)
    if (Number(now[key]) < Number(before[key] ?? Infinity)) yield `${key} fell to ${now[key]}`;
  for (const key of CONSTRAINTS) if (now[key] && now[key] !== before[key]) yield `${key} changed`;
  if ("default" in before && !same(before.default, now.default)) yield "default changed";
  if (now.enum && !before.enum) yield "now takes only listed values";
  if (now.additionalProperties === false && before.additionalProperties !== false)
    yield "now refuses unknown fields";
  for (const name of now.required ?? [])
    if (!before.required?.includes(name)) yield `${name} is now required`;
}

function* weakenings(before: Schema, now: Schema): Generator<string> {
  if (before.format && before.format !== now.format) yield "format changed";
  for (const name of before.required ?? [])
    if (now.properties?.[name] && !now.required?.includes(name)) yield `${name} may now be absent`;
}

function* signatureBreaks(
  before: Signature,
  now: Signature,
  at: string,
  how: Comparison,
): Generator<string> {
  // Whoever is given a function gives it its arguments.
  const inward: Comparison = { ...how, role: how.role === "input" ? "reply" : "input" };
  for (const [place, { name, schema }] of before.parameters.entries()) {
    const kept = now.parameters[place];
    if (kept?.name === name) yield* schemaBreaks(schema, kept.schema, `${at}(${name})`, inward);
    else yield `${at}(${name}): ${kept ? `is now ${kept.name}` : "was removed"}`;
  }
  for (const { name, isRequired } of now.parameters.slice(before.parameters.length))
    if (isRequired && how.role === "reply") yield `${at}(${name}): is now required`;
  yield* schemaBreaks(before.returns, now.returns, `${at}()`, how);
}

function* formBreaks(before: Schema, now: Schema, at: string, how: Comparison): Generator<string> {
  for (const problem of (how.role === "input" ? narrowings : weakenings)(before, now))
    yield `${at}: ${problem}`;
  for (const value of before.enum ?? [])
    if (now.enum && !now.enum.includes(value)) yield `${at}: ${JSON.stringify(value)} was removed`;
  for (const [name, field] of Object.entries(before.properties ?? {})) {
    const kept = now.properties?.[name];
    if (kept) yield* schemaBreaks(field, kept, `${at}.${name}`, how);
    else yield `${at}.${name}: was removed`;
  }
  for (const key of ["items", "additionalProperties"] as const)
    if (typeof before[key] === "object" || typeof now[key] === "object")
      yield* schemaBreaks(Object(before[key]), Object(now[key]), `${at}[]`, how);
  if (before.signature && now.signature)
    yield* signatureBreaks(before.signature, now.signature, at, how);
}

/** A lost value is likely to be the tag of another alternative, so it counts double. */
const distance = (breaks: string[]): number =>
  breaks.length + breaks.filter((each) => each.endsWith('" was removed')).length;

/** The ways in which a program written for `before` could fail against `now`. */
export function schemaBreaks(before: Schema, now: Schema, at: string, how: Comparison): string[] {
  const { role, open = [] } = how;
  if (open.some(([a, b]) => a === before && b === now)) return [];
  const deeper: Comparison = { ...how, open: [...open, [before, now]] };
  const [olds, news] = [formsOf(before, how.namedBefore), formsOf(now, how.namedNow)];
  const fits = (old: Schema, form: Schema): boolean =>
    role === "input" ? covers(form, old) : covers(old, form);
  const strangers = news.filter((form) => role === "reply" && !olds.some((old) => fits(old, form)));
  return [
    ...strangers.map(({ type = "anything" }) => `${at}: may now be ${type}`),
    ...olds.flatMap((old) => {
      const [closest] = news
        .filter((form) => fits(old, form))
        .map((form) => [...formBreaks(old, form, at, deeper)])
        .sort((a, b) => distance(a) - distance(b));
      return (
        closest ?? (role === "input" ? `${at}: no longer takes ${old.type ?? "anything"}` : [])
      );
    }),
  ];
}
