import { type Comparison, type Schema, schemaBreaks } from "./schema-breaks.ts";

type Content = Record<string, { schema?: Schema }>;

interface Operation {
  operationId: string;
  security?: Record<string, string[]>[];
  parameters?: { name: string; in: string; required?: boolean; schema: Schema }[];
  requestBody?: { required?: boolean; content: Content };
  responses: Record<string, { content?: Content }>;
}

export interface OpenApi {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema>; securitySchemes: Record<string, object> };
}

type Named = Pick<Comparison, "namedBefore" | "namedNow">;

function* contentBreaks(
  before: Content | undefined,
  now: Content | undefined,
  at: string,
  how: Comparison,
): Generator<string> {
  for (const [mediaType, { schema = {} }] of Object.entries(before ?? {})) {
    const kept = now?.[mediaType];
    if (kept) yield* schemaBreaks(schema, kept.schema ?? {}, at, how);
    else yield `${at}: ${mediaType} was removed`;
  }
}

function* inputBreaks(before: Operation, now: Operation, named: Named): Generator<string> {
  const how: Comparison = { ...named, role: "input" };
  const byPlace = ({ parameters = [] }: Operation) =>
    new Map(parameters.map((each) => [`${each.in} ${each.name}`, each]));
  const [olds, news] = [byPlace(before), byPlace(now)];
  for (const [at, { schema }] of olds) {
    const kept = news.get(at);
    if (kept) yield* schemaBreaks(schema, kept.schema, at, how);
    else yield `${at}: was removed`;
  }
  for (const [at, { required }] of news)
    if (required && !olds.get(at)?.required) yield `${at}: is now required`;
  if (now.requestBody?.required && !before.requestBody?.required) yield "body: is now required";
  yield* contentBreaks(before.requestBody?.content, now.requestBody?.content, "body", how);
}

/** The ways to authenticate, any one of which will do. */
const waysIn = ({ security }: Operation): string[] =>
  (security?.length ? security : [{}]).map((way) => Object.keys(way).join(" and ") || "no key");

function* operationBreaks(before: Operation, now: Operation, named: Named): Generator<string> {
  if (before.operationId !== now.operationId) yield "operationId changed";
  if (!waysIn(now).includes("no key"))
    for (const way of waysIn(before))
      if (!waysIn(now).includes(way)) yield `can no longer be called with ${way}`;
  yield* inputBreaks(before, now, named);
  for (const [status, { content }] of Object.entries(before.responses)) {
    const kept = now.responses[status];
    if (kept) yield* contentBreaks(content, kept.content, status, { ...named, role: "reply" });
    else yield `${status}: was removed`;
  }
}

/** Every change that could break a program written for `before`. Additions are none. */
export function* apiBreaks(before: OpenApi, now: OpenApi): Generator<string> {
  const named = { namedBefore: before.components.schemas, namedNow: now.components.schemas };
  for (const [name, scheme] of Object.entries(before.components.securitySchemes))
    if (JSON.stringify(scheme) !== JSON.stringify(now.components.securitySchemes[name]))
      yield `the security scheme ${name} changed`;
  for (const [path, methods] of Object.entries(before.paths))
    for (const [method, operation] of Object.entries(methods)) {
      const kept = now.paths[path]?.[method];
      for (const problem of kept ? operationBreaks(operation, kept, named) : ["was removed"])
        yield `${method.toUpperCase()} ${path} ${problem}`;
    }
}

/** A document without its prose, which no program depends on. A field called `description` is an object. */
export const withoutProse = (document: OpenApi): OpenApi =>
  JSON.parse(JSON.stringify(document), function (this: object, key: string, value: unknown) {
    const isProse = ["description", "summary"].includes(key) && typeof value === "string";
    return isProse || (key === "example" && "schema" in this) ? undefined : value;
  });
