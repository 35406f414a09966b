import { Validator } from "@cfworker/json-schema";

interface OpenApiDocument {
  paths: Record<
    string,
    Record<string, { responses: Record<string, { content?: Record<string, { schema: object }> }> }>
  >;
  components: object;
}

/** OpenAPI 3.0's `nullable` in JSON Schema's terms. */
const withNulls = <Value>(value: Value): Value =>
  JSON.parse(JSON.stringify(value), (_key, node) =>
    node?.nullable === true ? { anyOf: [{ type: "null" }, node] } : node,
  );

/** Gives a function that lists the ways in which a response departs from an OpenAPI document. */
export function responseChecker(
  source: OpenApiDocument,
): (method: string, path: string, response: Response) => Promise<string[]> {
  const { paths, components } = withNulls(source);
  // A literal segment wins over a parameter, as "latest" does over {id}.
  const templates = Object.keys(paths).sort((a, b) => a.split("{").length - b.split("{").length);
  const validators = new Map<object, Validator>();
  return async (method, path, response) => {
    const template = templates.find((each) =>
      new RegExp(`^${each.replace(/\{\w+\}/g, "[^/?]+")}/?(?:\\?|$)`).test(path),
    );
    const declared = paths[template ?? ""]?.[method.toLowerCase()]?.responses[response.status];
    if (!declared) return [`${method} ${path} does not declare ${response.status}`];
    if (!declared.content) return [];
    const type = response.headers.get("content-type")?.split(";")[0] ?? "";
    const schema = declared.content[type]?.schema;
    if (!schema) return [`${method} ${path} does not declare ${type}`];
    const validator = validators.get(schema) ?? new Validator({ allOf: [schema], components }, "4");
    validators.set(schema, validator);
    const text = new TextDecoder().decode(await response.arrayBuffer());
    const { errors } = validator.validate(type === "application/json" ? JSON.parse(text) : text);
    return errors.map(
      ({ instanceLocation, error }) => `${method} ${path} ${instanceLocation}: ${error}`,
    );
  };
}
