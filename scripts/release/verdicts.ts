import type { Script } from "../../src/app/cli/deployment.ts";
import type { Outbound } from "../../src/app/cli/runtime.ts";
import type { Resolution } from "../../src/markets/resolution/resolution.ts";
import { DAY, HOUR, timestamp } from "../../src/shared/calendar.ts";
import { type Fixture, readTables } from "./fixture.ts";
import { OPEN_MARKETS, type OpenMarket, type PageBody } from "./open-markets.ts";
import { onStage, type Stage } from "./stage.ts";

type Outcome = Pick<Resolution, "status" | "value" | "results">;

/** Markets that a release left open, and what it went on to make of them. */
export interface Verdicts {
  times: { recorded: number; later: number[] };
  /** By the path that each is served at. */
  pages: Record<string, PageBody>;
  /** Each market's id, by its name and the state that it was left in. */
  ids: Record<string, string>;
  tables: Fixture["tables"];
  outcomes: Record<string, Outcome>;
}

const RECORDED = Date.parse("2026-11-15T12:00:00Z");
const TIMES = { recorded: RECORDED, later: [2 * HOUR, 2 * DAY].map((wait) => RECORDED + wait) };
const OPENINGS = { scheduled: RECORDED + HOUR, resolving: RECORDED };
const HOSTS = { early: "early.example", late: "late.example" };

/** One provider has each answer from the start, and the other only once `isOut`. */
export const webOf =
  (pages: Verdicts["pages"], isOut: () => boolean): Outbound =>
  ({ url }) => {
    const { hostname, pathname } = new URL(url);
    const page = pages[pathname];
    if (!page) return new Response(null, { status: 404 });
    const body = hostname === HOSTS.early || isOut() ? page.after : page.before;
    return new Response(body, { headers: { "content-type": page.type } });
  };

const definitionOf = (
  name: string,
  { terms, page, pin = "" }: OpenMarket,
  opens: number,
): object => ({
  ...(page && {
    source_urls: Object.values(HOSTS).map((host) => `https://${host}/${name}${pin}`),
    min_agreement: 2,
  }),
  ...terms,
  answer_type: typeof terms.expected_results[0],
  resolution_start: timestamp(opens),
  resolution_end: timestamp(opens + DAY),
});

async function readResolutions(
  { call }: Stage,
  ids: Verdicts["ids"],
): Promise<[string, Resolution][]> {
  return Promise.all(
    Object.entries(ids).map(async ([name, id]) => [
      name,
      await call<Resolution>("GET", `/v0/ratings/markets/${id}/resolution`),
    ]),
  );
}

/** Lets every window run out. Only the outcome is kept, since a later release may quote or word it otherwise. */
export async function settle(
  stage: Stage,
  { times, ids }: Pick<Verdicts, "times" | "ids">,
): Promise<Verdicts["outcomes"]> {
  for (const time of times.later) await stage.workAt(time);
  const resolutions = await readResolutions(stage, ids);
  return Object.fromEntries(
    resolutions.map(([name, { status, value, results }]) => [name, { status, value, results }]),
  );
}

async function rateAll({ call }: Stage): Promise<Verdicts["ids"]> {
  const ids: Verdicts["ids"] = {};
  for (const [name, market] of Object.entries(OPEN_MARKETS)) {
    // The samples all answer at once, so none can be left half resolved.
    for (const state of market.page
      ? (["scheduled", "resolving"] as const)
      : (["scheduled"] as const)) {
      const definition = definitionOf(name, market, OPENINGS[state]);
      ids[`${name} ${state}`] = (
        await call<{ id: string }>("POST", "/v0/ratings/markets", definition)
      ).id;
    }
  }
  return ids;
}

/** Refuses to record a state or a value other than the one meant, so that no wrong verdict is promised. */
export function recordVerdicts(script: Script): Promise<Verdicts> {
  const pages = Object.fromEntries(
    Object.entries(OPEN_MARKETS).flatMap(([name, { page }]) => (page ? [[`/${name}`, page]] : [])),
  );
  let isOut = false;
  const outbound = webOf(pages, () => isOut);
  return onStage({ script, time: RECORDED - HOUR, outbound }, async (stage) => {
    const ids = await rateAll(stage);
    await stage.workAt(RECORDED);
    const tables = await readTables(stage.runtime);
    const left = await readResolutions(stage, ids);
    isOut = true;
    const outcomes = await settle(stage, { times: TIMES, ids });
    const problems = left.flatMap(([key, { status }]) => {
      const [name = "", state] = key.split(" ");
      const value = outcomes[key]?.value;
      const isAsMeant = status === state && value === OPEN_MARKETS[name]?.value;
      return isAsMeant ? [] : `${key}: was left ${status}, and came to ${value}.`;
    });
    if (problems.length > 0) throw new Error(problems.join("\n"));
    return { times: TIMES, pages, ids, tables, outcomes };
  });
}
