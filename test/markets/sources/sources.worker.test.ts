import { describe, expect, it } from "vitest";
import { ADMIN, call, criterion, get, rate } from "../../support/api.ts";
import { market, REPORT, reports } from "../../support/markets.ts";
import { pdfTable } from "../../support/pdf.ts";
import { endless, hang, html, redirect, status, typedAs, web } from "../../support/web.ts";

const URL = "https://source.example/page";
const rateUrl = (url, settings) => rate(market({ source_urls: [url] }), { settings });

async function checkOf(reply, settings) {
  const { body } = await rateUrl(web.serve(URL, reply), settings);
  return criterion(body.rating ?? body, "source_reachability").evidence.checks[0];
}

describe("the source reader", () => {
  it.each([
    ["JSON", typedAs("application/json", '{"winner": "Northport"}')],
    ["XML", typedAs("application/rss+xml", "<rss><item><title>Northport win</title></item></rss>")],
    ["CSV", typedAs("text/csv", "team,goals\nNorthport,3\nSouthbay,1")],
    ["TEXT", typedAs("text/plain", "Northport 3-1 Southbay")],
    [
      "PDF",
      typedAs(
        "application/pdf",
        pdfTable("Glacier Cup", [
          ["Team", "Goals"],
          ["Northport", "3"],
        ]),
      ),
    ],
  ])("reads %s", async (format, reply) => {
    expect(await checkOf(reply)).toMatchObject({ status: "pass", detail: `Read as ${format}.` });
  });

  it("reads Shift_JIS, and dates in other languages, in this runtime", async () => {
    const tokyo = [0x93, 0x8c, 0x8b, 0x9e];
    const bytes = Uint8Array.from([
      ...new TextEncoder().encode("<p>Glacier Cup, 6 marca 2027: "),
      ...tokyo,
    ]);
    const { body } = await rateUrl(web.serve(URL, typedAs("text/html; charset=Shift_JIS", bytes)));
    expect(criterion(body, "source_relevancy").evidence.checks[0].detail).toContain("東京");
    expect(criterion(body, "temporal_soundness").score).toBe(90);
  });

  it.each([
    ["a 404", status(404), "HTTP_ERROR"],
    ["a 401", status(401), "LOGIN_WALL"],
    ["a 402", status(402), "PAYWALL"],
    ["a challenge behind a 403", html("<h1>Verify you are human</h1>", 403), "BOT_CHALLENGE"],
    ["a soft 404", html("<h1>Page not found</h1>"), "SOFT_404"],
    ["no content", status(204), "EMPTY_PAGE"],
    ["an image", typedAs("image/png", "x"), "UNSUPPORTED_TYPE"],
    [
      "binary rubbish",
      typedAs(
        "text/html",
        new Uint8Array(999).map((_, at) => (at * 7) % 31),
      ),
      "UNSUPPORTED_TYPE",
    ],
    ["broken JSON", typedAs("application/json", '{"winner": '), "MALFORMED"],
    ["a broken PDF", typedAs("application/pdf", "%PDF-1.4 and no more"), "MALFORMED"],
    ["JSON nested without end", typedAs("application/json", "[".repeat(100_000)), "TOO_LARGE"],
    ["HTML nested without end", html("<div>".repeat(100_000)), "TOO_LARGE"],
    ["a body without end", endless("text/html"), "TOO_LARGE"],
    ["a redirect loop", redirect(URL), "BAD_REDIRECT"],
    ["a redirect to nowhere", status(301), "BAD_REDIRECT"],
    [
      "a dropped connection",
      () => Promise.reject(new TypeError("Network connection lost")),
      "CONNECTION_FAILED",
    ],
  ])("fails %s and names it", async (_name, reply, code) => {
    expect(await checkOf(reply)).toMatchObject({ status: "fail", code });
  });

  it.each([
    ["never answers", hang],
    ["drips", endless("text/html", 10)],
  ])("aborts a source that %s", async (_name, reply) => {
    expect((await checkOf(reply, { SOURCE_TIMEOUT_MS: "60" })).code).toBe("TIMEOUT");
    expect(web.requests.map(({ signal }) => signal.aborted)).toEqual([true, true]);
  });

  it("retries a passing fault once, and a lasting one never", async () => {
    const replies = [status(503), html(REPORT)];
    expect((await checkOf(() => replies.shift()())).status).toBe("pass");
    await rateUrl(web.serve("https://down.example/", status(500)));
    await rateUrl(web.serve("https://gone.example/", status(410)));
    expect([web.requestsTo("down.").length, web.requestsTo("gone.").length]).toEqual([2, 1]);
  });

  it("follows five redirects and no more", async () => {
    for (let hop = 1; hop <= 6; hop++)
      web.serve(`https://hops.example/${hop}`, redirect(`/${hop - 1}`));
    web.serve("https://hops.example/0", html(REPORT));
    expect((await rateUrl("https://hops.example/5")).status).toBe(200);
    expect((await rateUrl("https://hops.example/6")).body.error.details[0]).toContain(
      "more than 5 times",
    );
    expect(web.requests.every((request) => request.redirect === "manual")).toBe(true);
  });

  it("keeps six connections open at most", async () => {
    let open = 0;
    let most = 0;
    const source_urls = reports(20).map((url) =>
      web.serve(url, async () => {
        most = Math.max(most, ++open);
        await scheduler.wait(200);
        open--;
        return html(REPORT)();
      }),
    );
    expect((await rate(market({ source_urls }))).status).toBe(200);
    expect(most).toBe(6);
  });
});

describe("the URL guard", () => {
  const refused = [
    "http://localhost:8787/",
    "http://127.0.0.1/",
    "http://2130706433/",
    "http://0x7f.1/",
    "http://[::1]/",
    "http://192.0.2.1/",
    "http://intranet/",
    "http://db.internal./",
    "http://printer.local/",
    "https://assay.example/health",
    "https://user:hunter2@source.example/",
    "ftp://source.example/",
    "file:///etc/hosts",
  ];

  it.each(refused)("sends nothing to %s", async (url) => {
    const direct = await rateUrl(url);
    expect(direct.status).toBe(400);
    expect(direct.body.error.details[0]).toMatch(/^source_urls/);
    expect(web.requests).toEqual([]);
    const redirected = await rateUrl(web.serve(URL, redirect(url)));
    expect(redirected.body.error.details[0]).toContain("URL_REFUSED");
    expect(web.requests.map((request) => request.url)).toEqual([URL]);
    expect(direct.text + redirected.text).not.toContain("hunter2");
  });

  it("is lifted by ALLOW_PRIVATE_SOURCES", async () => {
    const local = web.serve("http://127.0.0.1:9000/", html(REPORT));
    expect((await rateUrl(local, { ALLOW_PRIVATE_SOURCES: "TRUE" })).status).toBe(200);
  });
});

describe("the blocklist", () => {
  const statusOf = async (host) =>
    (await rateUrl(web.serve(`https://${host}/`, html(REPORT)))).status;
  const edit = (method, domain) => call(method, `/v0/blocklist/${domain}`, { token: ADMIN });

  it.each(["data.bls.gov", "en.wikipedia.org", "wsj.com", "www.nytimes.com.", "bloomberg.com"])(
    "covers %s",
    async (host) => {
      expect(await statusOf(host)).toBe(422);
      expect(web.requests).toEqual([]);
    },
  );

  it.each(["www.gov.uk", "notwsj.com", "reuters.com.example"])(
    "does not cover %s",
    async (host) => {
      expect(await statusOf(host)).toBe(200);
    },
  );

  it("covers a redirect into it", async () => {
    const { body } = await rateUrl(web.serve(URL, redirect("https://www.wsj.com/story")));
    expect(criterion(body.rating, "source_blocklisted").status).toBe("fail");
    expect(web.requestsTo("wsj")).toEqual([]);
  });

  it("takes the operator's additions and exemptions", async () => {
    await edit("PUT", "Rumours.Example");
    await edit("DELETE", "bls.gov");
    await edit("DELETE", "wsj.com");
    expect(
      await Promise.all(
        ["www.rumours.example", "data.bls.gov", "cdc.gov", "wsj.com"].map(statusOf),
      ),
    ).toEqual([422, 200, 422, 200]);
    expect((await get("/v0/blocklist")).body).toEqual({
      domains: [
        "bloomberg.com",
        "gov",
        "nytimes.com",
        "reuters.com",
        "rumours.example",
        "wikipedia.org",
      ],
      exemptions: ["bls.gov", "wsj.com"],
    });
    await edit("DELETE", "rumours.example");
    expect(await statusOf("www.rumours.example")).toBe(200);
    expect((await edit("PUT", "not%20a%20domain")).status).toBe(400);
  });

  it("fails a freshly rated market as soon as its domain is listed", async () => {
    const { id } = (await rateUrl(web.serve(URL, html(REPORT)))).body;
    await edit("PUT", "source.example");
    expect((await rateUrl(URL)).status).toBe(422);
    expect((await get(`/v0/ratings/markets/${id}`)).body.final_score).toBe(0);
  });
});
