import { describe, expect, it } from "vitest";
import { apiBreaks, withoutProse } from "../../scripts/release/api-breaks.ts";

const text = () => ({ type: "string" });
const json = (schema) => ({ content: { "application/json": { schema } } });
const object = (properties, ...required) => ({ type: "object", properties, required });
const kind = (name, fields) => object({ kind: { type: "string", enum: [name] }, ...fields });

/** A small document, and handles on its parts. */
function sample() {
  const input = object({
    name: { type: "string", maxLength: 10 },
    count: { type: "integer", minimum: 1, default: 5 },
    mode: { type: "string", enum: ["a", "b"], nullable: true },
    value: { anyOf: [text(), { type: "number" }] },
  });
  const node = { $ref: "#/components/schemas/Node" };
  const reply = object(
    {
      id: text(),
      description: text(),
      children: { type: "array", items: node },
      part: { oneOf: [kind("a", { size: text() }), kind("b", { size: text() })] },
    },
    "id",
  );
  const route = {
    operationId: "make",
    security: [{}, { bearer: [] }, { apiKey: [] }],
    parameters: [{ name: "limit", in: "query", schema: { type: "integer", maximum: 100 } }],
    requestBody: json(input),
    responses: { 200: json({ allOf: [node] }), 404: {} },
  };
  const components = { schemas: { Node: reply }, securitySchemes: { apiKey: { name: "X-Key" } } };
  const document = { paths: { "/things": { post: route } }, components };
  return { document, route, input, reply, sent: input.properties, got: reply.properties };
}

function breaksAfter(change) {
  const changed = sample();
  change(changed);
  return [...apiBreaks(withoutProse(sample().document), changed.document)];
}

const set = Object.assign;

describe("the comparison of OpenAPI documents", () => {
  it.each([
    ["POST /things was removed", ({ document }) => delete document.paths["/things"].post],
    ["operationId changed", ({ route }) => set(route, { operationId: "create" })],
    ["called with no key", ({ route }) => route.security.shift()],
    [
      "scheme apiKey changed",
      ({ document }) => set(document.components.securitySchemes.apiKey, { name: "Key" }),
    ],
    ["query limit: was removed", ({ route }) => route.parameters.pop()],
    ["query limit: is now required", ({ route }) => set(route.parameters[0], { required: true })],
    ["maximum fell to 50", ({ route }) => set(route.parameters[0].schema, { maximum: 50 })],
    ["body: is now required", ({ route }) => set(route.requestBody, { required: true })],
    ["body: application/json was removed", ({ route }) => delete route.requestBody],
    ["name is now required", ({ input }) => input.required.push("name")],
    ["refuses unknown fields", ({ input }) => set(input, { additionalProperties: false })],
    ["body.name: was removed", ({ sent }) => delete sent.name],
    ["minLength rose to 1", ({ sent }) => set(sent.name, { minLength: 1 })],
    ["pattern changed", ({ sent }) => set(sent.name, { pattern: "^a" })],
    ["only listed values", ({ sent }) => set(sent.name, { enum: ["a"] })],
    ["default changed", ({ sent }) => set(sent.count, { default: 6 })],
    ["no longer takes integer", ({ sent }) => set(sent.count, { type: "string" })],
    ['"b" was removed', ({ sent }) => sent.mode.enum.pop()],
    ["no longer takes null", ({ sent }) => delete sent.mode.nullable],
    ["no longer takes number", ({ sent }) => sent.value.anyOf.pop()],
    ["404: was removed", ({ route }) => delete route.responses[404]],
    ["200.description: was removed", ({ got }) => delete got.description],
    ["id may now be absent", ({ reply }) => reply.required.pop()],
    ["200.id: may now be number", ({ got }) => set(got.id, { type: "number" })],
    ["200.id: may now be null", ({ got }) => set(got.id, { nullable: true })],
    ["200.children[]: may now be string", ({ got }) => set(got.children, { items: text() })],
    ["200.part.size: was removed", ({ got }) => delete got.part.oneOf[1].properties.size],
  ])("finds %s", (problem, change) => {
    expect(breaksAfter(change)).toContainEqual(expect.stringContaining(problem));
  });

  it("allows additions, wider input and looser security", () => {
    const breaks = breaksAfter(({ document, route, reply, sent, got }) => {
      document.paths["/others"] = { get: route };
      route.parameters.push({ name: "after", in: "query", schema: text() });
      set(route, { security: undefined, responses: { ...route.responses, 409: {} } });
      set(sent, { extra: text(), name: text() });
      set(sent.count, { type: "number", minimum: 0 });
      sent.mode.enum.push("c");
      set(got, { extra: text() });
      got.part.oneOf.unshift(kind("c"));
      reply.required.push("extra", "children");
    });
    expect(breaks).toEqual([]);
  });
});
