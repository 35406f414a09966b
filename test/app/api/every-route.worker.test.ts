import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { allOperations } from "../../../src/app/api/operations.ts";
import { TOOLS } from "../../../src/app/mcp/tools.ts";
import worker from "../../../src/worker.ts";
import { ADMIN, bindings, call, ORIGIN } from "../../support/api.ts";
import { awkwardText, awkwardValue, damaged, damagedText } from "../../support/damage.ts";
import { fromSchema } from "../../support/from-schema.ts";
import { manifold } from "../../support/payloads.ts";
import { patient, runs } from "../../support/seed.ts";
import {
  asVisitor,
  expectJobsToRun,
  expectNoFault,
  pathOf,
  restoreWorld,
  useWorld,
  world,
} from "../../support/world.ts";

const document = await (
  await worker.fetch(new Request(`${ORIGIN}/openapi.json`), bindings())
).json();
const declarations = await allOperations();
const routes = Object.entries(document.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, entry]) => ({
    ...entry,
    path,
    method: method.toUpperCase(),
    json: entry.requestBody?.content["application/json"],
    declared: declarations.find(({ id }) => id === entry.operationId),
  })),
);

/** The document's example, unless it would need an id or the web. */
const exampleOf = ({ operationId, json }) =>
  ({
    askQuestion: { market_id: world.ids.markets },
    addDraftFeedback: { feedback: "Name the venue." },
    importMarkets: { payload: manifold() },
    enterCompetition: { name: "third", url: "https://third.example/forecast" },
  })[operationId] ?? json?.example;

const validBody = (route) => fromSchema(document, route.json.schema, exampleOf(route));
const escaped = (text) => encodeURIComponent(String(text).toWellFormed());
const forgedCursor = fc
  .oneof(awkwardValue, fc.array(fc.oneof(awkwardValue, fc.nat()), { maxLength: 3 }))
  .map((position) =>
    new TextEncoder().encode(JSON.stringify(position)).toBase64({ alphabet: "base64url" }),
  );

function queries({ parameters }, valuesOf) {
  const fields = parameters
    .filter((parameter) => parameter.in === "query")
    .map((parameter) => [parameter.name, valuesOf(parameter)]);
  return fc.record(Object.fromEntries(fields), { requiredKeys: [] }).map((query) =>
    Object.entries(query)
      .map(([name, value]) => `${name}=${escaped(value)}`)
      .join("&"),
  );
}

function validRequests(route) {
  return fc.record({
    path: fc.constant(pathOf(route.path)),
    query: queries(route, ({ name, schema }) =>
      name === "cursor" ? fc.constant("") : fromSchema(document, schema),
    ),
    body: route.json
      ? validBody(route).map((body) => JSON.stringify(body))
      : fc.constant(undefined),
  });
}

/** Valid requests with one part spoilt, so that no other part's refusal hides it. */
function invalidRequests(route) {
  const segments = pathOf(route.path).split("/");
  const spoilt = route.path.split("/").flatMap((segment, at) => {
    if (!segment.startsWith("{")) return [];
    // With a letter first it stays one segment, whatever follows.
    const written = fc.oneof(
      awkwardText.map((text) => `x${escaped(text)}`),
      fc.constantFrom("%", "%E0%A4%A", "%ED%A0%80", "%00", "%20", "__proto__"),
    );
    return written.map((text) => ({ path: segments.with(at, text).join("/") }));
  });
  const query = fc.oneof(
    {
      weight: 5,
      arbitrary: queries(route, ({ name }) => (name === "cursor" ? forgedCursor : awkwardText)),
    },
    fc.constantFrom("%", "limit=%ED%A0%80&cursor=%", "__proto__=1&constructor=1"),
  );
  spoilt.push(query.map((text) => ({ query: text })));
  if (route.json) {
    const text = validBody(route).map((body) => JSON.stringify(body) ?? "");
    const body = fc.oneof(
      { weight: 8, arbitrary: damaged(validBody(route)).map((value) => JSON.stringify(value)) },
      damagedText(text),
      text.map((each) => each.replace(/(?<=[:,[])\d+/, "1e999")),
      fc.uint8Array(),
    );
    spoilt.push({ weight: 6, arbitrary: body.map((each) => ({ body: each })) });
  }
  return fc
    .tuple(validRequests(route), fc.oneof(...spoilt))
    .map((parts) => Object.assign({}, ...parts));
}

/** `call` also checks each reply against the document. */
async function send({ method }, { path, query = "", body }, token) {
  const reply = await call(method, `${path}?${query}`, { ...asVisitor, body, token });
  expectNoFault();
  expect([500, 503], reply.text).not.toContain(reply.status);
  return reply;
}

const sendExample = (route, token) =>
  send(route, { path: pathOf(route.path), body: exampleOf(route) }, token);
const succeeded = ({ status }) => status < 300;

useWorld();

it("examples get through to nearly every handler", patient, async () => {
  const refused = [];
  for (const route of routes) {
    const reply = await sendExample(route, ADMIN);
    if (!succeeded(reply)) refused.push(`${route.operationId}: ${reply.text}`);
    else if (route.method !== "GET") await restoreWorld();
  }
  expect(routes.length).toBe(declarations.length);
  expect(refused.length / routes.length, refused.join("\n")).toBeLessThan(0.06);
});

describe("every route", () => {
  const takingInput = routes.filter(({ parameters, json }) => json || parameters.length > 0);

  it.each(takingInput)(
    "$operationId answers any input within its contract",
    patient,
    async (route) => {
      const requests = fc.oneof(validRequests(route), {
        weight: 2,
        arbitrary: invalidRequests(route),
      });
      await fc.assert(
        fc.asyncProperty(requests, async (request) => {
          if (!succeeded(await send(route, request, ADMIN)) || route.method === "GET") return;
          if (route.responses[201] ?? route.responses[202]) await expectJobsToRun();
          await restoreWorld();
        }),
        { ...runs(route.json ? 12 : 6), endOnFailure: true },
      );
      expect({}.polluted).toBeUndefined();
    },
  );

  it("refuses a body that is too large or too deep", patient, async () => {
    for (const route of routes.filter(({ json }) => json)) {
      const statusOf = async (body) =>
        (await send(route, { path: pathOf(route.path), body }, ADMIN)).status;
      expect(await statusOf(new Uint8Array(route.declared.body.maxBytes + 1)), route.path).toBe(
        413,
      );
      expect(await statusOf(`${"[".repeat(2000)}${"]".repeat(2000)}`), route.path).toBe(400);
    }
  });
});

describe("keys", () => {
  const secured = routes.filter(({ security }) => security);
  const guarded = secured.filter(({ security }) =>
    security.every((way) => Object.keys(way).length > 0),
  );
  const answering = async (status, among, token) => {
    const names = [];
    for (const route of among)
      if ((await sendExample(route, token)).status !== status) names.push(route.operationId);
    return { otherwise: names, tried: among.length > 0 };
  };
  const ALL = { otherwise: [], tried: true };
  const needing = (...levels) => routes.filter(({ declared }) => levels.includes(declared.access));

  it("guard every route that changes or removes something", () => {
    const changing = routes.filter(({ method }) => ["PUT", "PATCH", "DELETE"].includes(method));
    expect(guarded).toEqual(expect.arrayContaining(changing));
  });

  it("are refused when missing, wrong or revoked", patient, async () => {
    expect(await answering(401, guarded, undefined)).toEqual(ALL);
    expect(await answering(401, secured, `${ADMIN}x`)).toEqual(ALL);
    expect(await answering(401, secured, world.keys.revoked)).toEqual(ALL);
  });

  it("are refused when too weak", patient, async () => {
    expect(await answering(403, needing("admin"), world.keys.stranger)).toEqual(ALL);
    expect(await answering(403, needing("admin", "key"), world.keys.wallet)).toEqual(ALL);
  });

  it("open nothing of another owner's, but for entering a competition", patient, async () => {
    const opened = [];
    for (const route of guarded.filter(({ path }) => path.includes("{"))) {
      if (!succeeded(await sendExample(route, world.keys.stranger))) continue;
      opened.push(route.operationId);
      await restoreWorld();
    }
    expect(opened).toEqual(["enterCompetition"]);
  });
});

it("MCP answers any message without a fault", patient, async () => {
  const calls = TOOLS.map(({ name, operationId }) => {
    const route = routes.find((each) => each.operationId === operationId);
    const input = route.json
      ? validBody(route)
      : fc.constantFrom(world.ids.markets, world.ids.drafts).map((id) => ({ id }));
    return fc.oneof(input, damaged(input)).map((each) => ({
      jsonrpc: "2.0",
      id: 1,
      method: "tools/call",
      params: { name, arguments: each },
    }));
  });
  const message = fc.oneof(...calls);
  let answered = 0;
  await fc.assert(
    fc.asyncProperty(fc.oneof(message, damaged(message)), async (sent) => {
      const headers = {
        accept: "application/json, text/event-stream",
        "content-type": "application/json",
        authorization: `Bearer ${ADMIN}`,
      };
      const request = new Request(`${ORIGIN}/mcp`, {
        method: "POST",
        headers,
        body: JSON.stringify(sent),
      });
      const response = await worker.fetch(request, bindings(asVisitor.settings));
      const text = await response.text();
      expectNoFault();
      expect(response.status, text).toBeLessThan(500);
      if (text.includes('"isError":false')) answered++;
    }),
    { ...runs(60), endOnFailure: true },
  );
  expect(answered).toBeGreaterThan(0);
});
