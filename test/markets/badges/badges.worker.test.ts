import { describe, expect, it } from "vitest";
import { get, rate } from "../../support/api.ts";
import { market } from "../../support/markets.ts";

const BAND = "/v0/ratings/bands/Aa/badge.svg";
const sizeOf = ({ text }) =>
  /^<svg [^>]*width="([\d.]+)" height="([\d.]+)"/.exec(text).slice(1).map(Number);

describe("a badge", () => {
  it("shows a market's grade and score, with an accessible name, for a short time", async () => {
    const { text, headers } = await get(
      `/v0/ratings/markets/${(await rate(market())).body.id}/badge.svg`,
    );
    expect(text).toContain(
      'role="img" aria-label="Assay rating: Aaa, 90.0 out of 100"><title>Assay rating: Aaa',
    );
    expect(headers.get("cache-control")).toMatch(/^public, max-age=60,/);
  });

  it.each([
    ["", [200, 45]],
    ["size=small", [160, 36]],
    ["size=LARGE", [280, 63]],
    ["size=small&width=400", [400, 90]],
    ["height=27", [120, 27]],
    ["width=400&height=45", [200, 45]],
  ])("with ?%s measures %j", async (query, size) => {
    expect(sizeOf(await get(`${BAND}?${query}`))).toEqual(size);
  });

  it("answers 304 to its own ETag, but not to another theme's", async () => {
    const headers = { "if-none-match": `W/${(await get(BAND)).headers.get("etag")}` };
    expect(await get(BAND, { headers })).toMatchObject({ status: 304, text: "" });
    expect((await get(`${BAND}?theme=light`, { headers })).status).toBe(200);
  });

  it.each([
    ["/v0/ratings/markets/unknown/badge.svg", "Market not found"],
    ["/v0/ratings/bands/%3Cscript%3E/badge.svg", "Band not found"],
    [`${BAND}?width=5000`, "width: use 100 to 400"],
    [`${BAND}?height=tall`, "height: use 20 to 90"],
    [`${BAND}?theme=%22%3E%3Cscript%3E`, "theme: dark, light"],
  ])("at %s is an error badge that is never cached", async (path, problem) => {
    const { status, text, headers } = await get(path);
    expect([status, headers.get("cache-control")]).toEqual([200, "no-store"]);
    expect(text).toContain(`<title>Assay error: ${problem}</title>`);
    expect(text).not.toContain("script");
  });
});
