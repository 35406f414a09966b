import { env } from "cloudflare:workers";
import { beforeEach, describe, expect, it } from "vitest";
import { ADMIN, call, codes, get, post, rate, travel, travelTo } from "../../support/api.ts";
import { workUntil } from "../../support/jobs.ts";
import { market, reports } from "../../support/markets.ts";
import { fakeModel, MODEL_SETTINGS, scoreFor } from "../../support/model.ts";
import { cupPlan, ODD_CLAUSE } from "../../support/plans.ts";
import { watchedDatabase } from "../../support/query-plans.ts";
import { status, typedAs, web } from "../../support/web.ts";

const OPEN = "2027-03-07T06:00:02Z";
const ODD_PROMPT = `Who won the Glacier Cup final on 6 March 2027? ${ODD_CLAUSE}`;
const LOSER = cupPlan({ operation: { type: "loser" } });

const rated = async (fields, settings) => (await rate(market(fields), { settings })).body;
const read = async (id, path = "") => (await get(`/v0/ratings/markets/${id}${path}`)).body;
const run = (text, ...values) =>
  env.DB.prepare(text)
    .bind(...values)
    .run();
const frozenPlans = async () =>
  (await env.DB.prepare("select plan from plans").raw()).map(([plan]) => JSON.parse(plan));

/** As if the prompt had compiled to another plan when it was first rated. */
const refreeze = (plan) => run("update plans set plan = ?", JSON.stringify(plan));

async function storeAsFirstRelease() {
  await run("update ratings set body = json_remove(body, '$.settlement')");
  await run("delete from plans");
}

async function queriesToRead(id) {
  const queries = [];
  const DB = { prepare: (text) => queries.push(text) && watchedDatabase.prepare(text) };
  expect((await get(`/v0/ratings/markets/${id}`, { settings: { DB } })).status).toBe(200);
  return queries.length;
}

beforeEach(() => travelTo("2027-03-01T00:00:00Z"));

describe("a rating's settlement", () => {
  it("is exact where the prompt compiles, and is served again by one query", async () => {
    const { id, settlement } = await rated();
    expect(settlement).toMatchObject({
      method: "exact",
      summary: expect.stringContaining("the winner of the Glacier Cup final on 6 March 2027"),
      plan: cupPlan(),
      unparsed: [],
    });
    expect((await read(id)).settlement).toEqual(settlement);
    expect(await queriesToRead(id)).toBe(1);
  });

  it("is none where a clause is not understood, or model if there is one", async () => {
    const unparsed = [{ clause: ODD_CLAUSE, reason: expect.any(String) }];
    expect((await rated({ prompt: ODD_PROMPT })).settlement).toMatchObject({
      method: "none",
      summary: expect.stringContaining("will not settle"),
      plan: null,
      unparsed,
    });
    fakeModel(({ schema }) => scoreFor(schema, 80));
    const { settlement } = await rated({ prompt: ODD_PROMPT, min_agreement: 5 }, MODEL_SETTINGS);
    expect(settlement).toMatchObject({ method: "model", plan: null, unparsed });
    expect(await frozenPlans()).toEqual([]);
  });

  it("is exact with no plan only if every source pins the answer itself", async () => {
    const feed = web.serve("https://feed.example/a.json", typedAs("application/json", '{"a":7}'));
    const pinned = { prompt: ODD_PROMPT, source_urls: [`${feed}#$.a`] };
    const methods = [];
    for (const fields of [
      { answer_type: "number", expected_results: [5], comparison_operator: ">" },
      { expected_results: ["Under 5", "5 or more"] },
      { expected_results: ["Yes", "No"] },
      { source_urls: [`${feed}#$.a`, ...reports(1)] },
    ])
      methods.push((await rated({ ...pinned, ...fields })).settlement.method);
    expect(methods).toEqual(["exact", "exact", "none", "none"]);
  });

  it("shows no key from the prompt", async () => {
    const prompt = `${ODD_PROMPT} Ask him at https://port.example/?api_key=s3cr3tvalue99 twice.`;
    const { settlement } = await rated({ prompt });
    expect(JSON.stringify(settlement)).toContain("port.example");
    expect(JSON.stringify(settlement)).not.toContain("s3cr3t");
  });

  it("is filled in wherever a rating that was stored without one is served", async () => {
    const { id, settlement } = await rated();
    await storeAsFirstRelease();
    const served = [await read(id), (await read(id, "/history")).ratings[0], await rated()];
    // Its sources were not rehearsed, so nothing is said of them.
    const { method, summary, plan, unparsed } = settlement;
    for (const rating of served)
      expect(rating.settlement).toMatchObject({
        method,
        summary,
        plan,
        unparsed,
        settleable: "doubtful",
        sources: [],
      });
    expect(await queriesToRead(id)).toBe(1);
  });
});

describe("a plan", () => {
  it("is frozen by the first rating that passes, and not by a preview", async () => {
    const definition = market();
    await post("/v0/resolutions/preview", definition);
    web.serve(definition.source_urls[0], status(404));
    expect((await rate(definition)).body.rating.settlement.plan).toEqual(cupPlan());
    expect(await frozenPlans()).toEqual([]);
    await rated();
    expect(await frozenPlans()).toEqual([cupPlan()]);
  });

  it("once frozen is what later ratings show and resolution follows, while a preview compiles", async () => {
    const { id } = await rated();
    await refreeze(LOSER);
    travel(11 * 60_000);
    expect((await rated()).settlement.plan).toEqual(LOSER);
    await workUntil(OPEN);
    expect(await read(id, "/resolution")).toMatchObject({
      value: "Southbay",
      versions: { plan: 1, formats: expect.any(Number), evaluator: expect.any(Number) },
    });
    expect((await post("/v0/resolutions/preview", market())).body.value).toBe("Northport");
  });

  it("comes to an older market with its next rating", async () => {
    await rated();
    await storeAsFirstRelease();
    travel(11 * 60_000);
    await rated();
    expect(await frozenPlans()).toEqual([cupPlan()]);
  });

  it("comes to an older market with its next attempt, and its old rating then shows it", async () => {
    const { id } = await rated();
    await storeAsFirstRelease();
    await workUntil(OPEN);
    expect(await frozenPlans()).toEqual([cupPlan()]);
    await refreeze(LOSER);
    expect((await read(id)).settlement.plan).toEqual(LOSER);
  });

  it("goes with its market in a takedown", async () => {
    const { id } = await rated();
    await call("DELETE", `/v0/ratings/markets/${id}`, { token: ADMIN });
    expect(await frozenPlans()).toEqual([]);
  });
});

describe("a creator's plan", () => {
  it("settles a prompt that does not compile", async () => {
    const rating = await rated({ prompt: ODD_PROMPT, settlement_plan: cupPlan() });
    expect(rating.market_definition.settlement_plan).toEqual(cupPlan());
    expect(rating.settlement.method).toBe("exact");
    await workUntil(OPEN);
    expect((await read(rating.id, "/resolution")).value).toBe("Northport");
  });

  it("that contradicts the prompt is a blocker, and nothing settles the market", async () => {
    const { id, findings, settlement } = await rated({ settlement_plan: LOSER });
    expect(findings[0]).toMatchObject({ code: "PLAN_CONTRADICTS_PROMPT", severity: "blocker" });
    expect([settlement.method, await frozenPlans()]).toEqual(["none", []]);
    const unsettled = { status: "unresolved", reason: expect.stringContaining("contradicts") };
    const preview = await post("/v0/resolutions/preview", market({ settlement_plan: LOSER }));
    expect(preview.body).toMatchObject(unsettled);
    await workUntil("2027-03-09T06:00:00Z");
    expect(await read(id, "/resolution")).toMatchObject(unsettled);
    expect(codes((await rated({ settlement_plan: cupPlan() })).findings)).not.toContain(
      findings[0].code,
    );
  });

  it("that is malformed is refused with its path", async () => {
    const reply = await rate(
      market({ settlement_plan: cupPlan(), expected_results: ["Southbay"] }),
    );
    expect([reply.status, reply.body.error.details]).toEqual([
      400,
      [expect.stringMatching(/^settlement_plan\.decision\.entrants\[0\]\.outcome: "Northport"/)],
    ]);
  });

  it("is refused by a new draft, which could not keep it", async () => {
    const request = { idea: "A cup", definition: market({ settlement_plan: cupPlan() }) };
    const { body } = await post("/v0/drafts", request, { token: ADMIN });
    expect(body.error.details).toEqual([expect.stringContaining("has a settlement_plan")]);
  });
});
