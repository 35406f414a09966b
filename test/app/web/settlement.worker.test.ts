import { beforeEach, expect, it } from "vitest";
import { valuesOf } from "../../../src/app/web/definition-values.ts";
import { parseDefinition, planListing } from "../../../src/index.ts";
import worker from "../../../src/worker.ts";
import { bindings, ORIGIN, rate, travelTo } from "../../support/api.ts";
import { workUntil } from "../../support/jobs.ts";
import { levelListing, polymarketPayload } from "../../support/listings.ts";
import { market, reports } from "../../support/markets.ts";
import { cupPlan, ODD_CLAUSE } from "../../support/plans.ts";

const visit = (path, init) => worker.fetch(new Request(ORIGIN + path, init), bindings());
const submit = (values) => visit("/rate", { method: "POST", body: new URLSearchParams(values) });

/** The words of a market's settlement section, once time has passed until `time`. */
async function sectionOf(fields, time) {
  const { id } = (await rate(market(fields))).body;
  if (time) await workUntil(time);
  const page = await (await visit(`/markets/${id}`)).text();
  return /<section id="settlement">.*?<\/section>/s.exec(page)[0].replace(/(?:<[^>]+>|\s)+/g, " ");
}

beforeEach(() => travelTo("2027-03-01T00:00:00Z"));

it("a market's page says how it will settle", async () => {
  expect(await sectionOf()).toContain("How it will settle Exact It settles on the winner of");
});

it("it lists, as text, the clauses that were not understood", async () => {
  const section = await sectionOf({ prompt: `${market().prompt} <b>${ODD_CLAUSE}` });
  expect(section).toContain("How it would settle");
  expect(section).toContain(`Not understood &lt;b&gt;${ODD_CLAUSE}`);
});

it.each([
  [() => ({}), /“Northport” won\. .+ Northport beat Southbay 3-1 .*From news0\.example/],
  [
    () => ({ expected_results: ["Eastvale", "Westholm"] }),
    /was Northport, so no listed outcome won/,
  ],
  [
    () => ({
      prompt: "How many total goals were scored in Northport vs Southbay on 6 March 2027?",
      answer_type: "number",
      expected_results: [2.5, 4.5],
      comparison_operator: ">",
    }),
    /The answer was 4, so “&gt; 2\.5” won\./,
  ],
  [
    () => ({
      prompt:
        "Who won Northport vs Southbay on 6 March 2027? If the game ends in a draw, this market resolves 50-50.",
      source_urls: reports(2, "<p>Northport drew 1-1 with Southbay on 6 March 2027.</p>"),
    }),
    /void, so no outcome won\. .*drew 1-1/,
  ],
  [() => ({ prompt: ODD_CLAUSE }), /did not resolve, so no outcome won\. The window ended/],
])("afterwards it says what won, and why: case %#", async (fields, words) => {
  expect(await sectionOf(fields(), "2027-03-09T06:00:00Z")).toMatch(words);
});

it("the form keeps a definition's plan, and so its id", async () => {
  const definition = market({ settlement_plan: cupPlan() });
  const { id } = (await rate(definition)).body;
  expect(await (await visit(`/markets/${id}/edit`)).text()).toMatch(
    /<details[^>]* open.*name="settlement_plan"[^>]*>[^<]*Glacier Cup final/s,
  );
  const reply = await submit(valuesOf(parseDefinition(definition)));
  expect(reply.headers.get("location")).toBe(`/markets/${id}`);
});

it.each([
  ["{", "This is not valid JSON"],
  [JSON.stringify(cupPlan({ version: 9 })), "version: "],
])("the form shows what is wrong with the plan %s beside it", async (settlement_plan, fault) => {
  const reply = await submit({ ...valuesOf(parseDefinition(market())), settlement_plan });
  expect(reply.status).toBe(400);
  expect(await reply.text()).toContain(`id="settlement_plan-problem">${fault}`);
});

const reviewPage = async (market) =>
  (await visit("/review", { method: "POST", body: new URLSearchParams({ market }) })).text();
const unescaped = (html) =>
  html.replaceAll("&quot;", '"').replaceAll("&#39;", "'").replaceAll("&amp;", "&");
const LEVEL = levelListing();

it.each([
  ["a listing", JSON.stringify(LEVEL)],
  ["pasted rules", `${LEVEL.title}\n${LEVEL.rules}`],
  ["a payload", JSON.stringify(polymarketPayload(LEVEL))],
])("the review of %s leads to the rating form with its planned definition", async (_, pasted) => {
  const page = await reviewPage(pasted);
  expect(page).toMatch(/How it would settle.*Exact.*data-api\.binance\.vision.*alone decide/s);
  const carried = unescaped(/type="hidden" name="market" value="([^"]*)"/.exec(page)[1]);
  const { definition } = planListing(LEVEL);
  expect(JSON.parse(carried)).toEqual(definition);
  expect(unescaped(await reviewPage(carried))).toContain(`${definition.source_urls[0]}</textarea>`);
});

it("a review shows, as text, the clauses in the way of a plan", async () => {
  const page = await reviewPage(`${LEVEL.title}\n${LEVEL.rules} <b>${ODD_CLAUSE}`);
  expect(page).toMatch(/Cannot settle.*Not understood.*&lt;b&gt;/s);
});
