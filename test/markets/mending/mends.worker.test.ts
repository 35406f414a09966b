import { expect, it } from "vitest";
import { SAMPLE_LISTING } from "../../../src/markets/samples/definitions.ts";
import { codes, post, rate } from "../../support/api.ts";
import { market } from "../../support/markets.ts";
import { web } from "../../support/web.ts";

it("a mended definition needs no network, and rates higher", async () => {
  const definition = market({ min_agreement: 1, resolution_start: "2027-03-01T00:00:00Z" });
  const { body } = await post("/v0/mends", { definition });
  expect([...new Set(codes(body.changes))]).toEqual(["LOW_QUORUM", "RESOLVES_BEFORE_EVENT"]);
  expect(web.requests).toEqual([]);
  const [before, after] = [await rate(definition), await rate(body.mended)];
  expect(after.body.final_score).toBeGreaterThan(before.body.final_score);
});

it("a listing keeps the flaws that need a person", async () => {
  const { body } = await post("/v0/mends", { listing: SAMPLE_LISTING, definition: null });
  expect(body.diff).toContain("+  All times are in UTC.");
  expect(codes(body.remaining)).toContain("SUBJECTIVE_TERM");
});

it.each([
  [{}, "body: give either"],
  [{ listing: SAMPLE_LISTING, definition: market() }, "body: give either"],
  [{ listing: {} }, "listing.title: is missing"],
  [{ definition: market({ min_agreement: 9 }) }, "definition.min_agreement"],
])("refuses request %#", async (request, message) => {
  const { status, body } = await post("/v0/mends", request);
  expect([status, body.error.message]).toEqual([400, expect.stringContaining(message)]);
});
