import { env } from "cloudflare:workers";
import { describe, expect, it } from "vitest";
import {
  ADMIN,
  call,
  codes,
  criterion,
  get,
  post,
  rate,
  travel,
  travelTo,
} from "../../support/api.ts";
import { market, REPORT, reports } from "../../support/markets.ts";
import { html, redirect, status, typedAs, web } from "../../support/web.ts";

const MINUTE = 60_000;
const scoreOf = async (key, fields) => criterion((await rate(market(fields))).body, key).score;

describe("a rating", () => {
  it("is the plain sum of seven weighted criteria, and can be read back", async () => {
    travelTo("2027-03-01T00:00:00Z");
    const { status, body } = await rate(market());
    expect(status).toBe(200);
    expect(
      Object.fromEntries(body.criteria.map(({ key, weighted_score }) => [key, weighted_score])),
    ).toEqual({
      source_reachability: undefined,
      source_blocklisted: undefined,
      source_count: 20,
      source_agreement: 20,
      source_history: 0,
      prompt_subjectivity: 10,
      temporal_soundness: 10,
      source_relevancy: 20,
      outcome_coverage: 10,
    });
    expect(body).toMatchObject({ final_score: 90, rating_band: { rating: "Aaa" }, findings: [] });
    expect(codes(body.warnings)).toContain("MODEL_NOT_CONFIGURED");
    expect(body.criteria.every(({ evaluation }) => evaluation === "static")).toBe(true);
    expect((await get(`/v0/ratings/markets/${body.id.toUpperCase()}`)).body).toEqual(body);
  });

  it("keeps its grade, but is no longer settleable, once its window has ended unresolved", async () => {
    travelTo("2027-03-01T00:00:00Z");
    const { body } = await rate(market());
    expect(body.settlement.settleable).toBe("yes");
    travelTo(body.market_definition.resolution_end);
    expect((await get(`/v0/ratings/markets/${body.id}`)).body).toMatchObject({
      final_score: body.final_score,
      settlement: { settleable: "no", reason: expect.stringContaining("window ended") },
    });
  });

  it("publishes weights that total one", async () => {
    const { criteria } = (await get("/v0/ratings/criteria")).body;
    expect(criteria.reduce((sum, { weight = 0 }) => sum + weight, 0)).toBeCloseTo(1);
    expect(criteria.filter(({ evaluation }) => evaluation === "llm")).toHaveLength(3);
    expect((await get("/v0/ratings/bands")).body.bands.map((band) => band.min_score)).toEqual([
      90, 80, 70, 60, 50, 35, 20, 10, 0,
    ]);
  });

  it("leaves evidence out on request, and still stores it", async () => {
    const { body } = await post("/v0/ratings/markets?include_evidence=FALSE", market());
    expect(body.criteria.some((each) => "evidence" in each)).toBe(false);
    expect(
      (await get(`/v0/ratings/markets/${body.id}`)).body.criteria.every((each) => each.evidence),
    ).toBe(true);
  });

  it.each([
    [2, 2, 40, 100],
    [3, 2, 60, 83.33],
    [4, 2, 80, 62.5],
    [4, 3, 80, 93.75],
    [5, 4, 100, 100],
    [7, 1, 100, 17.86],
  ])(
    "with %i sources and a quorum of %i scores %d for count and %d for agreement",
    async (count, min_agreement, counted, agreed) => {
      const { body } = await rate(market({ source_urls: reports(count), min_agreement }));
      expect(criterion(body, "source_count").score).toBe(counted);
      expect(criterion(body, "source_agreement").score).toBe(agreed);
      expect(codes(body.warnings).includes("QUORUM_NOT_MAJORITY")).toBe(min_agreement * 2 <= count);
    },
  );

  it("counts subdomains, free hosting and redirects as the provider behind them", async () => {
    const pages = [
      "a.blogspot.com/",
      "b.blogspot.com/",
      "one.co.uk/",
      "www.one.co.uk./x",
      "two.co.uk/",
    ];
    const source_urls = pages.map((page) => web.serve(`https://${page}`, html(REPORT)));
    source_urls.push(web.serve("https://short.example/", redirect("https://two.co.uk/")));
    expect(await scoreOf("source_count", { source_urls })).toBe(60);
  });

  it("sees one site owning the quorum", async () => {
    const own = [1, 2, 3, 4].map((page) => web.serve(`https://own.example/${page}`, html(REPORT)));
    expect(
      await scoreOf("source_agreement", { source_urls: [...own, ...reports(1)], min_agreement: 4 }),
    ).toBe(62.5);
  });

  it("averages the providers' track records", async () => {
    await env.DB.exec(
      "insert into providers (provider, successful_resolutions) values ('news0.example', 25), ('news1.example', 5)",
    );
    expect(await scoreOf("source_history", { source_urls: reports(3) })).toBe(50);
  });

  it("warns of copied text without lowering the count", async () => {
    const copied = (await rate(market({ source_urls: reports(2) }))).body;
    expect(codes(copied.warnings)).toContain("SOURCES_NOT_INDEPENDENT");
    expect(criterion(copied, "source_count").score).toBe(40);
    const other = web.serve(
      "https://other.example/",
      html(
        "<p>A late penalty sealed this year's Glacier Cup for Northport, who saw off Southbay in driving sleet.</p>",
      ),
    );
    const original = (await rate(market({ source_urls: [...reports(1), other] }))).body;
    expect(codes(original.warnings)).not.toContain("SOURCES_NOT_INDEPENDENT");
  });

  it("warns of a window in the past", async () => {
    travelTo("2028-01-01T00:00:00Z");
    expect(codes((await rate(market())).body.warnings)).toContain("WINDOW_IN_PAST");
  });

  it("masks a key wherever a URL, or the source's echo of it, is shown", async () => {
    const secret = "s3cr3t-9f8e7d6c";
    const echo = JSON.stringify({
      request: `key ${secret}`,
      final: "Glacier Cup",
      winner: "Northport",
    });
    const good = web.serve(
      `https://api.example/cup?api_key=${secret}&season=2027`,
      typedAs("application/json", echo),
    );
    const passed = await rate(
      market({ prompt: `Who won the Glacier Cup, per ${good} ?`, source_urls: [good] }),
    );
    const failed = await rate(
      market({ source_urls: [`https://api.example/gone?token=${secret}`] }),
    );
    const listed = await get("/v0/ratings/markets/latest");
    const history = await get(`/v0/ratings/markets/${passed.body.id}/history`);
    expect(passed.body.market_definition.source_urls).toEqual([
      "https://api.example/cup?api_key=REDACTED&season=2027",
    ]);
    expect(codes(passed.body.warnings)).toContain("URL_HOLDS_SECRET");
    expect(failed.status).toBe(422);
    for (const { text } of [passed, failed, listed, history]) expect(text).not.toContain(secret);
  });
});

describe("improvements", () => {
  it("come best first, and gain the points that they promise", async () => {
    const flawed = {
      prompt: "Who won the 2027 Glacier Cup?",
      expected_results: ["Eastham", "Northport", "Southbay"],
      min_agreement: 2,
    };
    const before = (await rate(market(flawed))).body;
    const points = before.improvements.map((each) => each.points);
    expect(points).toEqual(points.toSorted((a, b) => b - a));
    const mends = {
      "Raise min_agreement to 4.": { min_agreement: 4 },
      'Add the outcome "Other".': { expected_results: [...flawed.expected_results, "Other"] },
    };
    for (const [action, change] of Object.entries(mends)) {
      const after = (await rate(market({ ...flawed, ...change }))).body;
      expect(after.final_score - before.final_score).toBeCloseTo(
        before.improvements.find((each) => each.action === action).points,
        1,
      );
    }
  });
});

describe("the built-in evaluator", () => {
  it("prefers a page about the event to one about its sport, and that to an unrelated one", async () => {
    const pages = [
      REPORT,
      "<p>The Glacier Cup has been played every winter since the rink opened.</p>",
      "<p>Soak the beans overnight, then simmer them with bay leaves.</p>",
    ];
    const scores = [];
    for (const [at, page] of pages.entries()) {
      scores.push(
        await scoreOf("source_relevancy", {
          source_urls: [web.serve(`https://page${at}.example/`, html(page))],
        }),
      );
    }
    expect(scores[0]).toBeGreaterThan(90);
    expect(scores[1]).toBeLessThan(70);
    expect(scores[1]).toBeGreaterThan(scores[2] + 20);
    expect(scores[2]).toBeLessThan(10);
  });

  it("counts a date in the URL, then one in the page, towards timing", async () => {
    const timing = (url, page) =>
      scoreOf("temporal_soundness", { source_urls: [web.serve(url, html(page))] });
    expect(await timing("https://a.example/20270306/report", REPORT)).toBe(100);
    expect(await timing("https://a.example/report", REPORT)).toBe(90);
    expect(
      await timing("https://a.example/live", "<p>Glacier Cup final: Northport v Southbay</p>"),
    ).toBe(75);
    expect(
      await timing(
        "https://a.example/2019/final",
        "<p>Glacier Cup final: Northport v Southbay</p>",
      ),
    ).toBe(55);
  });

  it("takes the event's day from the pages when the prompt gives only its year", async () => {
    const source_urls = reports(
      2,
      "<p>The Glacier Cup final between Northport and Southbay is on 20 March 2027.</p>",
    );
    const { body } = await rate(
      market({ prompt: "Who won the 2027 Glacier Cup final?", source_urls }),
    );
    expect(codes(body.caps)).toEqual(["WINDOW_ENDS_TOO_EARLY"]);
    expect(body.improvements[0].action).toMatch(/^Set resolution_start to 2027-03-2[01]/);
  });

  it.each([
    [
      "prompt_subjectivity",
      "SUBJECTIVE_TERM",
      { prompt: "Which team was the most impressive in the Glacier Cup final on 6 March 2027?" },
    ],
    ["prompt_subjectivity", "SUBJECT_UNNAMED", { prompt: "Who won?" }],
    [
      "prompt_subjectivity",
      "ANSWER_TYPE_MISMATCH",
      { answer_type: "number", expected_results: [1] },
    ],
    ["temporal_soundness", "RESOLVES_BEFORE_EVENT", { resolution_start: "2027-03-01T00:00:00Z" }],
    ["temporal_soundness", "WINDOW_TOO_SHORT", { resolution_end: "2027-03-07T06:05:00Z" }],
    [
      "outcome_coverage",
      "YES_NO_PROMPT",
      {
        prompt: "Did Northport change its goalkeeper in the Glacier Cup final on 6 March 2027?",
        expected_results: ["Yes", "No"],
      },
    ],
    ["outcome_coverage", "SINGLE_OUTCOME", { expected_results: ["Northport"] }],
    [
      "outcome_coverage",
      "EXACT_NUMBER",
      {
        prompt: "What was the gate revenue in USD on 6 March 2027?",
        answer_type: "number",
        expected_results: [10.5],
      },
    ],
  ])("lowers %s for %s", async (key, code, fields) => {
    const { score, evidence } = criterion((await rate(market(fields))).body, key);
    expect(codes(evidence.checks)).toContain(code);
    expect(score).toBeLessThan(90);
  });
});

describe("a failed gate", () => {
  it("is a 422 that names each URL and cause, and a stored C", async () => {
    const { status, body } = await rate(
      market({
        source_urls: [...reports(1), "https://gone.example/", "https://www.reuters.com/x"],
      }),
    );
    expect(status).toBe(422);
    expect(body.error.code).toBe("GATE_FAILED");
    expect(body.error.details).toEqual([
      expect.stringMatching(/^https:\/\/gone.example\/: .*HTTP 404/),
      expect.stringMatching(/^https:\/\/www.reuters.com\/x: .*blocklist/),
    ]);
    expect(body.rating).toMatchObject({ final_score: 0, rating_band: { rating: "C" } });
    expect(body.rating.criteria.map((each) => each.status)).toEqual([
      "fail",
      "fail",
      ...Array(7).fill("not_run"),
    ]);
    expect(body.rating.improvements.map((each) => each.criterion)).toEqual([
      "source_reachability",
      "source_blocklisted",
    ]);
    expect((await get(`/v0/ratings/markets/${body.rating.id}`)).body).toEqual(body.rating);
    expect(web.requestsTo("reuters")).toEqual([]);
  });

  it("is always checked again", async () => {
    const definition = market({ source_urls: ["https://late.example/"] });
    expect((await rate(definition)).status).toBe(422);
    web.serve("https://late.example/", html(REPORT));
    const { body } = await rate(definition);
    expect((await get(`/v0/ratings/markets/${body.id}`)).body.final_score).toBeGreaterThan(50);
  });
});

describe("rating again", () => {
  it("returns a rating under ten minutes old as it is, and appends one after that", async () => {
    const definition = market();
    const first = (await rate(definition)).body;
    travel(9 * MINUTE);
    expect((await rate(definition)).body).toEqual(first);
    expect(web.requests).toHaveLength(5);
    travel(2 * MINUTE);
    const second = (await rate(definition)).body;
    const { ratings } = (await get(`/v0/ratings/markets/${first.id}/history`)).body;
    expect(ratings.map((each) => each.rated_at)).toEqual([second.rated_at, first.rated_at]);
    expect((await get("/v0/ratings/markets/latest")).body.ratings).toMatchObject([
      { rated_at: second.rated_at },
    ]);
  });

  it("stores one rating when the same definition arrives several times at once", async () => {
    const definition = market();
    const replies = await Promise.all([1, 2, 3, 4].map(() => rate(definition)));
    expect(new Set(replies.map(({ text }) => text)).size).toBe(1);
    expect(
      (await get(`/v0/ratings/markets/${replies[0].body.id}/history`)).body.ratings,
    ).toHaveLength(1);
  });

  it("puts a passing market on watch after one bad fetch, and lifts it on recovery", async () => {
    const definition = market();
    const { id, final_score } = (await rate(definition)).body;
    const path = `/v0/ratings/markets/${id}`;
    travel(11 * MINUTE);
    web.serve(definition.source_urls[0], status(404));
    expect((await rate(definition)).body.rating.final_score).toBe(0);
    expect((await get(path)).body).toMatchObject({
      final_score,
      watch: { reason: expect.stringContaining("HTTP 404") },
    });
    expect((await get(`${path}/badge.svg`)).text).toContain("On watch");
    expect((await get(`${path}/history`)).body.ratings.map((each) => each.took_effect)).toEqual([
      false,
      true,
    ]);
    expect((await get("/v0/ratings/markets/latest")).body.ratings).toMatchObject([{ final_score }]);
    reports(5);
    await rate(definition);
    expect((await get(path)).body.watch).toBeUndefined();
  });
});

describe("the latest ratings", () => {
  it("neither skip nor repeat while markets are added and rated again between pages", async () => {
    const nth = (n) =>
      market({ prompt: `Who won heat ${n} of the 2027 Glacier Cup?`, source_urls: reports(1) });
    const ids = [];
    for (let n = 0; n < 9; n++) ids.unshift((await rate(nth(n))).body.id);
    const seen = [];
    let page = { has_more: true, next_cursor: "" };
    for (let turn = 0; page.has_more; turn++) {
      page = (await get(`/v0/ratings/markets/latest?limit=2&cursor=${page.next_cursor}`)).body;
      seen.push(...page.ratings.map((each) => each.id));
      travel(11 * MINUTE);
      await Promise.all([rate(nth(100 + turn)), rate(nth(turn)), rate(nth(8 - turn))]);
    }
    expect(seen).toEqual(ids);
    expect(page.next_cursor).toBeUndefined();
  });

  it.each(["cursor=nonsense", "cursor=WzFd", "limit=0", "limit=101", "limit=1.5", "limit=ten"])(
    "refuse %s",
    async (query) => {
      const { status, body } = await get(`/v0/ratings/markets/latest?${query}`);
      expect(status).toBe(400);
      expect(body.error.details[0]).toMatch(new RegExp(`^${query.split("=")[0]}: `));
    },
  );
});

describe("a takedown", () => {
  it("removes the market from every public route, for good", async () => {
    const definition = market();
    const path = `/v0/ratings/markets/${(await rate(definition)).body.id}`;
    await get(`${path}/badge.svg`);
    expect((await call("DELETE", path)).status).toBe(401);
    expect((await call("DELETE", path, { token: ADMIN })).status).toBe(204);
    expect((await call("DELETE", path, { token: ADMIN })).status).toBe(204);
    expect((await get(path)).status).toBe(404);
    expect((await get(`${path}/history`)).status).toBe(404);
    expect((await get(`${path}/badge.svg`)).text).toContain("Market not found");
    expect((await get("/v0/ratings/markets/latest")).body.ratings).toEqual([]);
    expect((await rate(definition)).status).toBe(410);
    expect((await call("DELETE", "/v0/ratings/markets/unknown", { token: ADMIN })).status).toBe(
      404,
    );
  });
});
