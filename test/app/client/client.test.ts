import { afterEach, describe, expect, it, vi } from "vitest";
import * as library from "../../../src/index.ts";
import { SAMPLE_FINAL } from "../../../src/markets/samples/definitions.ts";

const { AssayError, createClient } = library;
const client = createClient({ server: "https://assay.example/", key: "secret\n" });
const replyWith = (response) => vi.spyOn(globalThis, "fetch").mockResolvedValue(response);
const failureOf = (pending) => pending.catch((error) => error);

afterEach(() => vi.restoreAllMocks());

describe("the client", () => {
  it("sends the key and the paging, and escapes an id", async () => {
    const fetch = replyWith(Response.json({ ratings: [] }));
    await client.getHistory("a/b", { limit: 5 });
    expect(fetch).toHaveBeenCalledWith(
      "https://assay.example/v0/ratings/markets/a%2Fb/history?limit=5",
      expect.objectContaining({
        headers: expect.objectContaining({ authorization: "Bearer secret" }),
      }),
    );
  });

  it.each(["https://a.example/assay", "https://a.example/assay/v0/"])(
    "finds the API under %s",
    (server) => {
      expect(createClient({ server }).badgeUrl("1", { theme: "light" })).toBe(
        "https://a.example/assay/v0/ratings/markets/1/badge.svg?theme=light",
      );
    },
  );

  it("gives a failed gate's rating, and the body as it was sent", async () => {
    const body = {
      error: { code: "GATE_FAILED", message: "m", details: ["d"] },
      rating: { id: "1" },
    };
    replyWith(Response.json(body, { status: 422 }));
    const error = await failureOf(client.rate(SAMPLE_FINAL));
    expect(error).toBeInstanceOf(AssayError);
    expect(error).toMatchObject({ status: 422, details: ["d"], rating: { id: "1" } });
    expect(JSON.stringify(error)).toBe(JSON.stringify(body));
  });

  it.each([
    [
      new Response("slow down", { status: 429, headers: { "retry-after": "7" } }),
      { status: 429, retryAfterSeconds: 7 },
    ],
    [new Response("<html>"), { status: 200, retryAfterSeconds: undefined }],
    [
      Response.redirect("https://b.example/", 301),
      { message: expect.stringContaining("b.example") },
    ],
  ])("names a reply that is not the API's (%#)", async (response, expected) => {
    replyWith(response);
    expect(await failureOf(client.getRating("1"))).toMatchObject({
      code: "UNEXPECTED_REPLY",
      ...expected,
    });
  });

  it("tells a lost connection from the caller's own abort", async () => {
    vi.spyOn(globalThis, "fetch").mockRejectedValue(new TypeError("fetch failed"));
    expect((await failureOf(client.listRatings())).code).toBe("UNREACHABLE");
    expect((await failureOf(client.listRatings({ signal: AbortSignal.abort() }))).name).toBe(
      "AbortError",
    );
  });
});

describe("without a server", () => {
  it("identifies a definition however it is written", async () => {
    const written = {
      ...SAMPLE_FINAL,
      comparison_operator: undefined,
      resolution_start: "15 November 2026 01:00 +01:00",
    };
    expect((await library.identify(written)).id).toBe("97ab680fa23c9f3beb248f7c0e51121a");
  });

  it.each([
    () => library.parseDefinition({}),
    () => library.reviewListing({}),
    () => library.importPayload("{"),
    () => library.importPayload({}, { platform: "nowhere" }),
    () => library.meetsGrade("AAA+", "A"),
    () => library.bandBadge("A", { width: 1 }),
  ])("refuses bad input with an AssayError (%#)", (call) => {
    expect(call).toThrow(AssayError);
  });

  it("compares grades and draws them", () => {
    expect(library.GRADES.filter((grade) => library.meetsGrade(grade, "A"))).toEqual([
      "Aaa",
      "Aa",
      "A",
    ]);
    expect(library.bandBadge("Baa")).toContain("band Baa");
    expect(library.marketBadge({ final_score: 84.8 })).toContain("Aa, 84.8");
  });
});
