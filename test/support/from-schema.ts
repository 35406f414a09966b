import fc from "fast-check";

const FORMATS = {
  "date-time": fc
    .date({ min: new Date("2027-01-01"), max: new Date("2029-01-01"), noInvalidDate: true })
    .map((date) => date.toISOString()),
  date: fc.constantFrom("2026-11-14", "0001-01-01", "9999-12-31"),
  uri: fc.constantFrom("https://news0.example/2027-03-06/final", "https://nowhere.example/"),
};
const MAX_DEPTH = 6;

function text({ format, pattern, minLength = 0, maxLength = 40 }) {
  if (FORMATS[format]) return FORMATS[format];
  // fast-check cannot write for a look-ahead, and without one the pattern is only wider.
  if (pattern) return fc.stringMatching(new RegExp(pattern.replace(/\(\?[=!][^)]*\)/g, "")));
  return fc.string({ minLength, maxLength, unit: "grapheme" });
}

function number({ type, minimum: min = -1e308, maximum: max = 1e308 }) {
  const within = (value) => Math.min(max, Math.max(min, value));
  const any = type === "integer" ? fc.maxSafeInteger() : fc.double({ min, max, noNaN: true });
  return fc.oneof(fc.constantFrom(min, max), fc.nat(100), any).map(within);
}

/** Values that fit a schema of the OpenAPI `document`. Each part of `example` is mostly kept. */
export function fromSchema(document, schema, example, depth = 0) {
  const inner = (part, known) => fromSchema(document, part, known, depth + 1);
  const { $ref, allOf, anyOf = schema.oneOf, type, properties, required = [] } = schema;
  if ($ref)
    return fromSchema(
      document,
      document.components.schemas[$ref.split("/").at(-1)],
      example,
      depth,
    );
  if (allOf) return fromSchema(document, allOf[0], example, depth);
  if (depth > MAX_DEPTH) return fc.constant(example ?? null);

  function fresh() {
    if (schema.enum) return fc.constantFrom(...schema.enum);
    if (anyOf) return fc.oneof(...anyOf.map((option) => inner(option, example)));
    if (type === "string") return text(schema);
    if (type === "integer" || type === "number") return number(schema);
    if (type === "boolean") return fc.boolean();
    if (type === "array") {
      const { items = {}, minItems: minLength = 0, maxItems = Infinity } = schema;
      return fc.array(inner(items, example?.[0]), {
        minLength,
        maxLength: Math.min(maxItems, minLength + 3),
      });
    }
    if (type !== "object") return fc.jsonValue({ maxDepth: 1 });
    if (!properties)
      return fc.dictionary(fc.string(), inner(Object(schema.additionalProperties)), { maxKeys: 3 });
    const fields = Object.entries(properties).map(([name, property]) => {
      const value = inner(property, example?.[name]);
      const isWanted = required.includes(name) || example?.[name] !== undefined;
      return [
        name,
        isWanted ? value : fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, value),
      ];
    });
    return fc.record(Object.fromEntries(fields), { noNullPrototype: true });
  }

  if (example === undefined || properties) return fresh();
  return fc.oneof({ weight: 4, arbitrary: fc.constant(example) }, fresh());
}
