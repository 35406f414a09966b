import { describe, expect, it } from "vitest";
import { SAMPLE_PRODUCT } from "../../../src/markets/afp/sample.ts";
import { OPERATOR_REQUEST_HEADER } from "../../../src/shared/url-guard.ts";
import { codes, post } from "../../support/api.ts";
import { endless, hang, html, redirect, status, typedAs, web } from "../../support/web.ts";

const API = "https://turnstiles.example/crowds";
const ELSEWHERE = "https://elsewhere.example/crowds";
const SECRET = "s3cret-key-0042";
const DAY = "2026-11-14";

const rows = (pairs, next) => () =>
  Response.json({ rows: pairs.map(([day, crowd]) => ({ day, crowd })), next });

function preview(spec = {}, fields = {}, options = {}) {
  const paths = { date_path: "$.rows[*].day", value_path: "$.rows[*].crowd" };
  const oracle_config = { description: "x", evaluation_api_spec: { url: API, ...paths, ...spec } };
  const body = { ...SAMPLE_PRODUCT, oracle_config, ...fields };
  return post("/v0/afp/products/preview", body, options);
}

it("validation answers 200 for any object, without the network", async () => {
  const validate = (body) => post("/v0/afp/products/validate", body);
  expect((await validate(SAMPLE_PRODUCT)).body).toMatchObject({ valid: true, errors: [] });
  expect(await validate({})).toMatchObject({
    status: 200,
    body: { valid: false, errors: { length: 5 }, product_id: null, extended_metadata: null },
  });
  expect((await validate([])).status).toBe(400);
  expect(web.requests).toEqual([]);
});

describe("a preview", () => {
  it("prices the sample product", async () => {
    const { body } = await post("/v0/afp/products/preview", SAMPLE_PRODUCT);
    expect(body).toMatchObject({ status: "priced", fsv: "18412", fsp: "18.41", pages: 1 });
    expect(codes(body.unconfirmed)).toEqual(["JSONPATH_DIALECT", "PLACEHOLDERS", "PAIR_CHOICE"]);
  });

  it("names each assumption that it needed", async () => {
    web.serve(
      API,
      rows([
        [DAY, "."],
        [DAY, "-1500.5"],
      ]),
    );
    const { body } = await preview({ timezone: "Europe/Oslo" });
    expect(body).toMatchObject({ fsp: "-1.50", clamped_fsp: "0.00" });
    expect(codes(body.unconfirmed).slice(2).join(" ")).toBe(
      "MISSING_VALUES NUMERIC_STRINGS TIMEZONE FSV_TRUNCATION CLAMPING NEGATIVE_PRICE",
    );
  });

  it("flattens lists, keeps long numbers whole, and takes another date", async () => {
    web.serve(API, typedAs("text/plain", `{"d":["2026-10","${DAY}"],"v":[9007199254740993,2]}`));
    const { body } = await preview({ date_path: "$.d", value_path: "$.v" }, { date: "2026-10-01" });
    expect(body.fsv).toBe("9007199254740993");
  });

  it("fills placeholders in a filter", async () => {
    web.serve(
      API,
      rows([
        ["2026-11-13", 1000],
        [DAY, 2000],
      ]),
    );
    const row = "$..rows[?(@.day=='{outcome_point.observation.reference_date}' && @.crowd>0)]";
    const { body } = await preview({ date_path: `${row}.day`, value_path: `${row}.crowd` });
    expect(body.fsp).toBe("2.00");
  });

  it("leaves a binary product's prose to a person", async () => {
    web.serve(API, rows([[DAY, 18_412]]));
    const outcome_space = { ...SAMPLE_PRODUCT.outcome_space, fsp_type: "binary" };
    const { body } = await preview({}, { outcome_space });
    expect(body).toMatchObject({ status: "needs_judgement", observation: { value: "18412" } });
  });

  it.each([
    [
      "no_value",
      /none is/,
      rows([
        ["2026-11-12", 1],
        ["2026-11-13", 2],
      ]),
    ],
    ["no_value", /not a number/, rows([[DAY, null]])],
    ["no_value", /nothing/, rows([])],
    [
      "needs_judgement",
      /differ/,
      rows([
        [DAY, 1],
        [DAY, 2],
      ]),
    ],
    [
      "unreadable",
      /dates fits/,
      rows([
        ["soon", 1],
        ["later", 2],
      ]),
    ],
    ["unreadable", /paired/, rows([[DAY, undefined]])],
    ["unreadable", /JSON/, html("Hello")],
    ["unreadable", /503/, status(503)],
    ["unreadable", /MiB/, endless("application/json")],
    ["unreadable", /timed out/, hang],
  ])("is %s, saying %s", async (verdict, reason, reply) => {
    web.serve(API, reply);
    const { body } = await preview({}, {}, { settings: { SOURCE_TIMEOUT_MS: "1000" } });
    expect(body).toMatchObject({ status: verdict, reason: expect.stringMatching(reason) });
    expect(body.fsp).toBeUndefined();
  });

  it.each([
    { value_path: "$..*..*..*" },
    { value_path: "$[?match(@.a, '(a+)+b')]" },
    { date_path: "$[?@ == $..x]" },
    { date_path: "rows.day" },
    { timezone: "Mars/Olympus" },
    { date_format_custom: "%Y%d%d%d", date_format_type: "custom" },
    { headers: { a: "b\r\nc: d" } },
  ])("refuses %j before fetching", async (spec) => {
    const { status, body } = await preview(spec);
    expect([status, web.requests]).toEqual([400, []]);
    expect(body.error.message).toContain(Object.keys(spec)[0]);
  });

  it("counts against the costly limit", async () => {
    const options = { address: "2001:db8:af9::1", settings: { RATE_LIMIT_PER_MINUTE: "1" } };
    await preview({}, {}, options);
    expect((await preview({}, {}, options)).status).toBe(429);
  });
});

describe("paging", () => {
  const paged = { continuation_token_param: "after", continuation_token_path: "$.next" };

  it("follows tokens, and stops at one that repeats", async () => {
    web.serve(API, rows([["2026-11-13", 1]], "a&b"));
    web.serve(`${API}?after=a%26b`, rows([[DAY, 5000]], "a&b"));
    expect((await preview(paged)).body).toMatchObject({ fsp: "5.00", pages: 2, notes: [] });
  });

  it.each([
    [3, 3],
    [null, 10],
    [500, 10],
  ])("with max_pages %j reads %i", async (max_pages, pages) => {
    for (let at = 0; at < 20; at++) web.serve(at ? `${API}?after=${at}` : API, rows([], at + 1));
    const { body } = await preview({ ...paged, max_pages });
    expect([body.pages, web.requests.length, body.notes.length]).toEqual([pages, pages, 1]);
  });
});

describe("a secret", () => {
  const inQuery = { auth_param_location: "query", auth_param_name: "k" };
  const inHeader = { auth_param_location: "header", auth_param_name: "Authorization" };
  const withSecret = (spec) => preview(spec, { secret: SECRET });

  it("goes in its header, also after a redirect within the origin", async () => {
    web.serve(API, redirect("/moved"));
    web.serve("https://turnstiles.example/moved", rows([[DAY, 1000]]));
    const headers = { "X-Team": "a", [OPERATOR_REQUEST_HEADER]: "1", "User-Agent": "other" };
    const { body } = await withSecret({ ...inHeader, auth_param_prefix: "Bearer ", headers });
    expect(body.fsp).toBe("1.00");
    expect(web.requests[1].headers).toEqual({
      accept: "application/json",
      authorization: `Bearer ${SECRET}`,
      "user-agent": expect.stringContaining("AssayBot"),
      "x-team": "a",
    });
  });

  it("goes in the query without the prefix, and is not echoed", async () => {
    web.serve(`${API}?q=a,b&k=${SECRET}`, rows([[SECRET, SECRET]]));
    const spec = { ...inQuery, url: `${API}?k=old&q=a,b`, auth_param_prefix: "Bearer " };
    const { body, text } = await withSecret(spec);
    expect(body.pages).toBe(1);
    expect(text).not.toContain(SECRET);
    expect((await preview({}, { secret: `${SECRET}\né` })).text).not.toContain(SECRET);
  });

  it.each([
    [API, inHeader, ELSEWHERE],
    [API, inHeader, API.replace("https", "http")],
    [`${API}?k=${SECRET}`, inQuery, `${ELSEWHERE}?k=${SECRET}`],
  ])("never follows redirect %#, to another origin", async (url, spec, target) => {
    web.serve(url, redirect(target));
    const { body, text } = await withSecret(spec);
    expect([body.status, web.requests.length]).toEqual(["unreadable", 1]);
    expect(text).not.toContain(SECRET);
  });

  it.each(["http://turnstiles.example/", "https://box.internal/", "https://api.reuters.com/"])(
    "is not sent to %s",
    async (url) => {
      const { body } = await withSecret({ ...inHeader, url });
      expect([body.status, web.requests]).toEqual(["unreadable", []]);
    },
  );

  it("being absent, a redirect is followed without the product's headers", async () => {
    web.serve(API, redirect(web.serve(ELSEWHERE, rows([[DAY, 1000]]))));
    expect((await preview({ headers: { "x-key": "a" } })).body.fsp).toBe("1.00");
    expect(web.requests[1].headers["x-key"]).toBeUndefined();
  });
});
