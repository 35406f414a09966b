import { env } from "cloudflare:workers";
import { expect, vi } from "vitest";
import { responseChecker } from "../../scripts/support/openapi-check.ts";
import worker from "../../src/worker.ts";
import { mail } from "./mail.ts";
import { watchedDatabase } from "./query-plans.ts";

export const ADMIN = "admin-token-for-tests";
export const ORIGIN = "https://assay.example";

/** The limiter outlives a test, so each test has windows of its own. */
const ownLimiter = {
  getByName(name) {
    const { testPath, currentTestName } = expect.getState();
    return env.RATE_LIMITER.getByName(`${testPath} ${currentTestName} ${name}`);
  },
};

export const bindings = (settings = {}) => ({
  ...env,
  AI: undefined,
  DB: watchedDatabase,
  RATE_LIMITER: ownLimiter,
  TIMELY_JOBS: mail.box("assay-timely"),
  ROUND_JOBS: mail.box("assay-rounds"),
  BULK_JOBS: mail.box("assay-bulk"),
  ADMIN_TOKEN: ADMIN,
  ...settings,
});

let check;
let callers = 0;

/**
 * Calls the Worker, from a new address unless one is given. Every reply from a known route is also
 * checked against our OpenAPI document.
 */
export async function call(method, path, { body, token, address, headers, settings } = {}) {
  callers++;
  const request = new Request(ORIGIN + path, {
    method,
    body: body?.constructor === Object || Array.isArray(body) ? JSON.stringify(body) : body,
    headers: {
      "cf-connecting-ip": address ?? `2001:db8:${callers.toString(16)}::1`,
      ...(token && { authorization: `Bearer ${token}` }),
      ...headers,
    },
  });
  const response = await worker.fetch(request, bindings(settings));
  const text = new TextDecoder().decode(await response.clone().arrayBuffer());
  const unrouted =
    [304, 405, 503].includes(response.status) ||
    /no route|read itself/.test(text) ||
    /OPTIONS|HEAD/.test(method);
  check ??= responseChecker(
    await (await worker.fetch(new Request(`${ORIGIN}/openapi.json`), bindings())).json(),
  );
  if (!unrouted) expect(await check(method, path, response.clone()), text).toEqual([]);
  const isJson = text && response.headers.get("content-type")?.includes("json");
  return {
    status: response.status,
    headers: response.headers,
    text,
    body: isJson ? JSON.parse(text) : undefined,
  };
}

export const get = (path, options) => call("GET", path, options);
export const post = (path, body, options) => call("POST", path, { ...options, body });
export const rate = (definition, options) => post("/v0/ratings/markets", definition, options);

export const criterion = (rating, key) => rating.criteria.find((each) => each.key === key);
export const codes = (list) => list.map(({ code }) => code);

export async function newKey(fields = {}) {
  return (await post("/v0/keys", fields, { token: ADMIN })).body;
}

/** Stops the clock at a time; timers still run. */
export function travelTo(time) {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(time) });
}

export const travel = (milliseconds) => travelTo(Date.now() + milliseconds);
