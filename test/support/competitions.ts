import { env } from "cloudflare:workers";
import { expect, vi } from "vitest";
import { ADMIN, call, get, newKey, post, travelTo } from "./api.ts";
import { work, workUntil } from "./jobs.ts";
import { manifold } from "./payloads.ts";
import { priceAt } from "./prices.ts";
import { web } from "./web.ts";

export const START = Date.parse("2027-03-01T00:00:00Z");
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const admin = { token: ADMIN };

export function bodyOf({ status, body, text }, wanted = 200) {
  expect(status, text).toBe(wanted);
  return body;
}

/** A new competition, with a short way to call each of its routes. */
export async function competition(rules = {}, token = ADMIN) {
  const { id } = bodyOf(await post("/v0/competitions", { name: "Cup", ...rules }, { token }), 201);
  const path = `/v0/competitions/${id}`;
  const read = async (rest, options) => bodyOf(await get(path + rest, options));
  const enter = (fields, as = token) => post(`${path}/entrants`, fields, { token: as });
  const board = async (query = "") => (await read(`/leaderboard?${query}`)).leaderboard;
  return {
    id,
    path,
    read,
    enter,
    board,
    ask: (fields) => post(`${path}/questions`, fields, { token }),
    questions: async (query = "") => (await read(`/questions?limit=100&${query}`)).questions,
    question: (question, as) => read(`/questions/${question.id}`, { token: as }),
    checkpoints: async () => (await read("/checkpoints")).checkpoints,
    /** Each ranked entrant's value, by name, best first. */
    values: async (query) =>
      Object.fromEntries(
        (await board(query)).filter(({ rank }) => rank).map(({ name, value }) => [name, value]),
      ),

    async pusher(name, given) {
      const key = given ?? (await newKey()).key;
      const at = (question) => `${path}/questions/${question.id}/forecast`;
      return {
        ...bodyOf(await enter({ name }, key), 201),
        key,
        push: (question, body) => call("PUT", at(question), { token: key, body }),
        withdraw: (question) => call("DELETE", at(question), { token: key }),
      };
    },

    /** `reply` gets the request, and gives a Response or the JSON for one. */
    async endpoint(name, reply) {
      const url = web.serve(`https://${name}.example/forecast`, async (request) => {
        const answer = await reply(request);
        return answer instanceof Response ? answer : Response.json(answer);
      });
      return { ...bodyOf(await enter({ name, url }), 201), url };
    },
  };
}

let markets = 0;

/** Asks about a new market on Manifold, which closes in ten minutes unless `fields` say otherwise. */
export async function askImported(contest, fields = {}, request = {}) {
  const slug = `market-${++markets}`;
  const state = manifold({ id: slug, closeTime: Date.now() + 10 * MINUTE, ...fields });
  web.serve(`https://api.manifold.markets/v0/slug/${slug}`, () => Response.json(state));
  const url = `https://manifold.markets/assay/${slug}`;
  const question = bodyOf(await contest.ask({ url, ...request }), 201);
  return { ...question, url, change: (changes) => Object.assign(state, changes) };
}

/** Calls the questions' entrants, has their platform resolve them after the close, and runs until they are scored. */
export async function settle(questions, resolutions, settings) {
  const closes = Math.max(...questions.map(({ closes_at }) => Date.parse(closes_at)));
  for (const time of [closes - MINUTE, closes]) {
    travelTo(Math.max(Date.now(), time));
    await work(settings);
  }
  for (const [at, question] of questions.entries())
    question.change({ resolution: resolutions[at] });
  await workUntil(closes + 3 * MINUTE, settings);
}

/** One question for each resolution, on which each pusher gives its probability, or abstains with null. */
export async function play(contest, resolutions, forecasts) {
  const questions = [];
  for (const at of resolutions.keys()) {
    questions.push(await askImported(contest));
    for (const [pusher, probabilities] of forecasts)
      if (probabilities[at] !== null)
        bodyOf(await pusher.push(questions[at], { probability: probabilities[at] }));
  }
  await settle(questions, resolutions);
  return questions;
}

/**
 * Binance and Pyth, serving `priceAt`. Like the real ones, they also send the minute in progress, here
 * with a wild price. `fault` may answer in their place, and `isMissing` drops a minute.
 */
export function serveFeeds() {
  const feeds = { requests: [], fault: undefined, isMissing: () => false };
  const rest = vi.mocked(fetch).getMockImplementation();
  vi.mocked(fetch).mockImplementation(async (url, init) => {
    const { hostname, searchParams: query } = new URL(url);
    const isPyth = hostname === "benchmarks.pyth.network";
    if (!isPyth && hostname !== "data-api.binance.vision") return rest(url, init);
    const [from, to] = isPyth
      ? [query.get("from") * 1000, query.get("to") * 1000]
      : [Number(query.get("startTime")), Number(query.get("endTime"))];
    feeds.requests.push({ from, symbol: query.get("symbol"), headers: init.headers });
    const fault = feeds.fault?.();
    if (fault) return fault;
    const bars = [];
    for (let opens = from; opens <= Math.min(to + MINUTE, Date.now()); opens += MINUTE)
      if (!feeds.isMissing(opens + MINUTE))
        bars.push([opens, opens + MINUTE > Date.now() ? 1 : priceAt(opens + MINUTE)]);
    return Response.json(
      isPyth
        ? { s: "ok", t: bars.map(([opens]) => opens / 1000), c: bars.map(([, close]) => close) }
        : bars.map(([opens, close]) => [opens, "1", "1", "1", String(close), "0", opens + 59_999]),
    );
  });
  return feeds;
}

export const scalar = async (query) => (await env.DB.prepare(query).raw())[0][0];
