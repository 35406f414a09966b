import { beforeEach, expect, it } from "vitest";
import { valuesOf } from "../../../src/app/web/definition-values.ts";
import { LABELS } from "../../../src/app/web/form-words.ts";
import { parseDefinition } from "../../../src/index.ts";
import { EXCHANGE_URL } from "../../../src/markets/samples/exchange.ts";
import worker from "../../../src/worker.ts";
import { bindings, get, ORIGIN, rate, travelTo } from "../../support/api.ts";
import { workUntil } from "../../support/jobs.ts";
import { market, reports } from "../../support/markets.ts";

const EARLY = { resolution_start: "2027-03-02T00:00:00Z", resolution_end: "2027-03-04T00:00:00Z" };

const visit = async (path, init) =>
  (await worker.fetch(new Request(ORIGIN + path, init), bindings())).text();
const pageOf = async (definition) => visit(`/markets/${(await rate(definition)).body.id}`);
const preview = (definition) =>
  visit("/preview", {
    method: "POST",
    body: new URLSearchParams(valuesOf(parseDefinition(definition))),
  });
const wordsOf = (html) => html.replace(/(?:<[^>]+>|\s)+/g, " ");

beforeEach(() => travelTo("2027-03-01T00:00:00Z"));

it("beside the grade it says that a market will settle, and later that it did", async () => {
  expect(wordsOf(await pageOf(market()))).toMatch(/out of 100 [^.]+\. Will settle .* likely news0/);
  await workUntil("2027-03-07T07:00:00Z");
  expect(wordsOf(await pageOf(market()))).toMatch(/out of 100 [^.]+\. Settled /);
});

it("a window that is over is promised no clean resolution", async () => {
  travelTo("2027-04-01T00:00:00Z");
  const page = await pageOf(market());
  expect(wordsOf(page)).toMatch(/wording and sources alone\. Will not settle [^.]*window/);
  expect(page).not.toMatch(/all but certain|card-A/);
});

it("a capped market shows parts that add up, and then the ceiling", async () => {
  const page = await pageOf(market({ ...EARLY, source_urls: reports(3), min_agreement: 2 }));
  const parts = Array.from(page.matchAll(/class="points">([\d.]+)/g), ([, part]) => Number(part));
  const total = parts.reduce((sum, part) => sum + part).toFixed(1);
  expect(wordsOf(page)).toContain(`9.0 out of 100, capped from ${total}`);
  expect(wordsOf(page)).toContain(
    `Total ${total} of 100 The criteria add up to ${total}, but a ceiling holds the score at 9.0.`,
  );
});

it("a source shows what its rehearsal read", async () => {
  travelTo("2026-11-20T00:00:00Z");
  const noon = Date.parse("2026-12-20T12:00:00Z");
  const definition = market({
    prompt: "What is the close of the KELP/USDT 1 minute candle at 12:00 UTC on 20 December 2026?",
    answer_type: "number",
    expected_results: [4],
    comparison_operator: ">",
    source_urls: [
      `${EXCHANGE_URL}?symbol=KELPUSDT&interval=1m&startTime=${noon}&endTime=${noon + 59_999}`,
    ],
  });
  expect(wordsOf(await pageOf(definition))).toMatch(
    /proven quaymarket\S+ In a rehearsal \(.*19 November 2026.*\) it gave 5\.\d+\. .*&quot;5\.\d+/,
  );
});

it("a preview advises in the form's words, says each line once, and publishes nothing", async () => {
  const page = await preview(market({ ...EARLY, min_agreement: 1 }));
  const words = wordsOf(page);
  expect(Object.keys(LABELS).filter((field) => words.includes(field))).toEqual([]);
  expect(words.match(/Set “Read them from” to/g)).toHaveLength(1);
  expect((await get("/v0/ratings/markets/latest")).body.ratings).toEqual([]);
});

it("a preview puts a failed gate beside the sources, and publishes no C", async () => {
  const page = await preview(market({ source_urls: ["https://gone.example/"] }));
  expect(page).toContain('id="source_urls-problem">https://gone.example/');
  expect((await get("/v0/ratings/markets/latest")).body.ratings).toEqual([]);
});

it("the performance page gives counts and intervals, and says when there are too few", async () => {
  await rate(market());
  await workUntil("2027-03-07T07:00:00Z");
  expect(wordsOf(await visit("/performance"))).toContain(
    "1 Too few 1 100% (20.6% to 100%) 0 0% (0% to 79.3%)",
  );
});
