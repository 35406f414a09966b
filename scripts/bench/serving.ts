import { makeBadge } from "badge-maker";
import { marketBadge } from "../../src/markets/badges/badge.ts";
import { badgeOptionsSchema } from "../../src/markets/badges/options.ts";
import { bandOf } from "../../src/markets/rating/bands.ts";
import type { Rating } from "../../src/markets/rating/rating.ts";
import { SAMPLE_FINAL } from "../../src/markets/samples/definitions.ts";
import { report, reportRatio } from "../support/report.ts";
import { noWeb, type Service, withService } from "../support/service.ts";
import { withBareWorker } from "./bare.ts";
import { METER_PATH, type Usage, withMeter } from "./meter.ts";
import { race, requester } from "./race.ts";

const BADGES = 20_000;

const pathOfSample = async ({ call }: Service): Promise<string> =>
  `/v0/ratings/markets/${(await call<Rating>("/v0/ratings/markets", SAMPLE_FINAL)).id}`;

/** A reply's bytes, and the source text of the options that give another the same headers. */
async function replyAt(url: URL): Promise<{ body: string; init: string }> {
  const response = await fetch(url, { headers: { "accept-encoding": "identity" } });
  const headers = [...response.headers].filter(
    ([name]) => !/^(?:content-length|transfer-encoding)$/.test(name),
  );
  return {
    body: await response.text(),
    init: JSON.stringify({ headers: Object.fromEntries(headers) }),
  };
}

async function raceBadge(url: URL): Promise<void> {
  const { body, init } = await replyAt(url);
  const script = `export default { fetch: () => new Response(${JSON.stringify(body)}, ${init}) };`;
  const { ratio, note } = await withBareWorker(script, async (bare) =>
    race(requester(url, 1500), requester(new URL(url.pathname, await bare.ready), 1500)),
  );
  reportRatio(
    "a warm badge, against a bare Worker with the same bytes",
    ratio,
    { atLeast: 0.7 },
    note,
  );
}

async function raceRead(url: URL): Promise<void> {
  const { body, init } = await replyAt(url);
  const script = `export default { fetch: async (request, { DB }) =>
    new Response(await DB.prepare("select body from rows where id = ?").bind(request.url.slice(-32)).first("body"), ${init}) };`;
  const { ratio, note } = await withBareWorker(script, async (bare) => {
    const db = await bare.getD1Database("DB");
    await db.exec("create table rows (id text primary key, body text)");
    await db.prepare("insert into rows values (?, ?)").bind(url.pathname.slice(-32), body).run();
    return race(requester(url, 400), requester(new URL(url.pathname, await bare.ready), 400));
  });
  reportRatio("a stored rating, against a bare D1 point read", ratio, { atLeast: 0.7 }, note);
}

async function raceDrawing(): Promise<void> {
  const options = badgeOptionsSchema.parse({});
  const drawing = (draw: (score: number) => string) => (): number => {
    let bytes = 0;
    // Measured, so that a string is really put together and not left as a chain of parts.
    for (let at = 0; at < BADGES; at++) bytes += Buffer.byteLength(draw((at % 1001) / 10));
    return bytes > 0 ? BADGES : 0;
  };
  const { ratio, note } = await race(
    drawing((score) => marketBadge({ score, onWatch: false }, options)),
    drawing((score) =>
      makeBadge({
        label: "Assay",
        message: `${bandOf(score).rating} ${score.toFixed(1)}`,
        color: "#1b7a4b",
      }),
    ),
  );
  reportRatio("drawing a badge, against badge-maker", ratio, { atLeast: 3 }, note);
}

const countCalls = (): Promise<void> =>
  withService({ outbound: noWeb, wrap: withMeter }, async (service) => {
    const path = await pathOfSample(service);
    async function usageOf(suffix: string): Promise<Usage> {
      const get = requester(new URL(path + suffix, await service.runtime.ready), 1);
      await get();
      await service.call(METER_PATH);
      await get();
      return (await service.call<{ total: Usage }>(METER_PATH)).total;
    }
    const { queries, kvReads, objectCalls } = await usageOf("/badge.svg");
    report(
      "D1, KV and Durable Object calls for a warm badge",
      queries + kvReads + objectCalls,
      String,
      { atMost: 0 },
    );
    report("D1 queries for a stored rating", (await usageOf("")).queries, String, { atMost: 1 });
  });

export async function benchServing(): Promise<void> {
  await withService({ outbound: noWeb, runsJobs: false }, async (service) => {
    const url = new URL(await pathOfSample(service), await service.runtime.ready);
    await raceBadge(new URL(`${url}/badge.svg`));
    await raceRead(url);
  });
  await countCalls();
  await raceDrawing();
}
