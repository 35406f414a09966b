import { setTimeout as sleep } from "node:timers/promises";
import { fireCron } from "../../src/app/cli/cron.ts";
import type { Rating } from "../../src/markets/rating/rating.ts";
import { SAMPLE_FINAL } from "../../src/markets/samples/definitions.ts";
import { sampleSource } from "../../src/markets/samples/pages.ts";
import { report } from "../support/report.ts";
import { type Service, withService } from "../support/service.ts";
import { METER_PATH, type Usage, withMeter } from "./meter.ts";

const MARKETS = 200;
const MAX_POLLS = 1200;

/** Dollars for a million, on the paid plan past its allowances. docs/operating.md lists them too. */
const PRICES = {
  request: 0.3,
  cpuMs: 0.02,
  rowRead: 0.001,
  rowWritten: 1,
  kvRead: 0.5,
  objectCall: 0.15 + 1,
  message: 3 * 0.4,
  logLine: 0.6,
};

// Under other names, since the Worker answers for the samples without a request.
const source_urls = SAMPLE_FINAL.source_urls.map((url) => url.replace("//", "//far-"));
const outbound = ({ url }: { url: string }): Response =>
  sampleSource(url.replace("//far-", "//")) ?? Response.error();

/** Does something once for each market, and prints what one took. */
async function itemise(
  { runtime, call }: Service,
  name: string,
  fixed: { requests: number; logLines: number },
  work: () => Promise<unknown>,
): Promise<void> {
  const db = await runtime.getD1Database("DB");
  const size = async (): Promise<number> => (await db.prepare("select 1").run()).meta.size_after;
  await call(METER_PATH);
  const [bytesBefore, start] = [await size(), performance.now()];
  await work();
  const ms = (performance.now() - start) / MARKETS;
  const { total } = await call<{ total: Usage }>(METER_PATH);
  const each = (key: keyof Usage): number => Math.round((total[key] / MARKETS) * 10) / 10;
  const dollars =
    fixed.requests * PRICES.request +
    fixed.logLines * PRICES.logLine +
    ms * PRICES.cpuMs +
    each("rowsRead") * PRICES.rowRead +
    each("rowsWritten") * PRICES.rowWritten +
    each("kvReads") * PRICES.kvRead +
    each("objectCalls") * PRICES.objectCall +
    each("messages") * PRICES.message;
  const counts = (
    ["queries", "rowsRead", "rowsWritten", "kvReads", "objectCalls", "messages"] as const
  ).map((key) => `${key} ${each(key)}`);
  const stored = Math.round(((await size()) - bytesBefore) / MARKETS);
  report(
    `a million ${name}`,
    dollars,
    (sum) => `$${sum.toFixed(2)}`,
    undefined,
    `each: ${counts.join(", ")}, ${ms.toFixed(1)} ms, ${stored} bytes`,
  );
}

export const benchCost = (): Promise<void> =>
  withService(
    {
      outbound,
      wrap: withMeter,
      settings: { RATE_LIMIT_PER_MINUTE: "10000", HISTORY_MIN_LEAD_SECONDS: "0" },
    },
    async (service) => {
      const { runtime } = service;
      const [origin, db] = [await runtime.ready, await runtime.getD1Database("DB")];
      const ids: string[] = [];
      await itemise(service, "ratings", { requests: 1, logLines: 1 }, async () => {
        for (let at = 0; at < MARKETS; at++) {
          const body = JSON.stringify({
            ...SAMPLE_FINAL,
            source_urls,
            resolution_start: "2036-01-01T00:00:00Z",
            resolution_end: new Date(Date.UTC(2036, 1, 1, at)),
          });
          ids.push(
            (
              (await (
                await fetch(new URL("/v0/ratings/markets", origin), { method: "POST", body })
              ).json()) as Rating
            ).id,
          );
        }
      });
      async function getBadges(): Promise<void> {
        for (const id of ids)
          await (await fetch(new URL(`/v0/ratings/markets/${id}/badge.svg`, origin))).text();
      }
      await itemise(service, "cold badges", { requests: 1, logLines: 0 }, getBadges);
      await itemise(service, "warm badges", { requests: 1, logLines: 0 }, getBadges);

      const runAll = (kind: string) => async (): Promise<void> => {
        const due = db
          .prepare("select count(*) as n from jobs where kind = ? and due_at = 1")
          .bind(kind);
        await db.prepare("update jobs set due_at = 1, send_at = 1 where kind = ?").bind(kind).run();
        await fireCron(runtime);
        for (let polls = 0; Number(await due.first("n")) > 0; polls++) {
          if (polls > MAX_POLLS) throw new Error(`The ${kind} jobs did not finish.`);
          await sleep(100);
        }
      };
      // A consumer is invoked once for five jobs.
      await itemise(
        service,
        "checks of a market's sources",
        { requests: 0.2, logLines: 1 },
        runAll("watch"),
      );
      await db.exec(
        "update markets set definition = json_set(definition, '$.resolution_start', '2026-11-15T00:00:00Z')",
      );
      await itemise(service, "resolutions", { requests: 0.2, logLines: 1 }, runAll("resolve"));
      if (
        (await db
          .prepare("select count(*) as n from resolutions where status = 'resolved'")
          .first("n")) !== MARKETS
      )
        throw new Error("Not every market resolved.");
    },
  );
