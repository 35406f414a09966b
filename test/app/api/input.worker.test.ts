import { describe, expect, it } from "vitest";
import { USER_AGENT } from "../../../src/infra/fetch/http.ts";
import { call, get, rate } from "../../support/api.ts";
import { market } from "../../support/markets.ts";
import { endless, web } from "../../support/web.ts";

const utf16 = (text, littleEndian) => {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++)
    view.setUint16(at * 2, text.charCodeAt(at), littleEndian);
  return view.buffer;
};
const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

describe("a request body", () => {
  const accented = () =>
    JSON.stringify(market({ expected_results: ["Northport", "Málaga"] }), null, 2);

  it.each([
    ["with a byte-order mark", (text) => `\ufeff${text}`],
    ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["in UTF-16LE", (text) => utf16(`\ufeff${text}`, true)],
    ["in UTF-16BE", (text) => utf16(`\ufeff${text}`, false)],
    ["in UTF-16 with no mark", (text) => utf16(text, true)],
    ["with no content type", (text) => new TextEncoder().encode(text)],
    ["sent as a form, as curl does", (text) => text, "application/x-www-form-urlencoded"],
    ["in a declared code page", latin1, "application/json; charset=windows-1252"],
  ])("%s is the same market", async (_name, save, type) => {
    const clean = await rate(accented());
    const saved = await rate(save(accented()), { headers: type && { "content-type": type } });
    expect(saved.status).toBe(200);
    expect(saved.body.id).toBe(clean.body.id);
  });

  it.each([
    ["in an undeclared code page", () => latin1(accented()), /not valid UTF-8/],
    ["that is not JSON", () => "{prompt: 1", /not valid JSON/],
    ["that is empty", () => "", /body: is missing/],
    ["that is a list", () => "[]", /must be a JSON object/],
    ["nested without end", () => "[".repeat(50_000), /levels deep/],
  ])("%s is refused with the cause", async (_name, body, cause) => {
    const reply = await rate(body());
    expect(reply.status).toBe(400);
    expect(reply.body.error.message).toMatch(cause);
  });

  it("that is oversized gets a 413, even if it never ends", async () => {
    expect((await rate(market({ prompt: "x".repeat(200_000) }))).status).toBe(413);
    expect((await rate(endless("application/json")().body)).status).toBe(413);
  });

  it("has every wrong field named at once, before anything is fetched", async () => {
    const { status, body } = await rate(
      market({
        prompt: " ",
        expected_results: ["a", 1],
        comparison_operator: ">",
        min_agreement: 9,
        resolution_start: "2027-02-30T00:00:00Z",
        resolution_end: "2027-03-09T06:00",
      }),
    );
    expect(status).toBe(400);
    expect(body.error.details.map((detail) => detail.split(":")[0]).sort()).toEqual([
      "comparison_operator",
      "expected_results",
      "min_agreement",
      "prompt",
      "resolution_end",
      "resolution_start",
    ]);
    expect(web.requests).toEqual([]);
  });
});

describe("every response", () => {
  it.each([
    ["GET", "/nowhere", 404, "NOT_FOUND"],
    ["GET", "/v0/ratings/markets/%E0%A4%A", 404, "NOT_FOUND"],
    ["PATCH", "/v0/ratings/markets", 405, "METHOD_NOT_ALLOWED"],
  ])(
    "to %s %s is an error in the one shape, and is not cached",
    async (method, path, status, code) => {
      const reply = await call(method, path);
      expect([reply.status, reply.body.error.code]).toEqual([status, code]);
      expect(reply.headers.get("cache-control")).toBe("no-store");
      expect(reply.headers.get("access-control-allow-origin")).toBe("*");
    },
  );

  it("lets a browser on any origin rate a market", async () => {
    const { status, headers } = await call("OPTIONS", "/v0/ratings/markets");
    expect(status).toBe(204);
    expect(headers.get("access-control-allow-methods")).toBe("POST");
    expect(headers.get("access-control-allow-headers")).toContain("authorization");
  });

  it("names a setting that is wrong", async () => {
    const { status, body } = await get("/health", { settings: { RATE_LIMIT_PER_MINUTE: "lots" } });
    expect(status).toBe(503);
    expect(body.error.details[0]).toMatch(/^RATE_LIMIT_PER_MINUTE/);
  });

  it("is refused to Assay's own reader", async () => {
    expect((await get("/health", { headers: { "user-agent": USER_AGENT } })).status).toBe(403);
  });
});
