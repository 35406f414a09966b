import { setTimeout as sleep } from "node:timers/promises";
import { fireCron } from "../../src/app/cli/cron.ts";
import type { Outbound } from "../../src/app/cli/runtime.ts";
import { SAMPLE_FINAL } from "../../src/markets/samples/definitions.ts";
import { report, reportRatio } from "../support/report.ts";
import { withService } from "../support/service.ts";
import { METER_PATH, type Usage, withMeter } from "./meter.ts";
import { cloneMarket } from "./seed.ts";

const SIZES = [1000, 10_000] as const;
const GIVE_UP_MS = 15 * 60_000;

const outbound: Outbound = () => Response.json({ winner: "Lakeside Rovers" });
const MARKET = {
  ...SAMPLE_FINAL,
  source_urls: ["https://one.example/#$.winner", "https://two.example/#$.winner"],
  min_agreement: 2,
};

interface Drained {
  seconds: number;
  /** Markets that were not resolved in exactly one attempt. */
  lost: number;
  most: Usage;
}

const drain = (size: number): Promise<Drained> =>
  withService(
    { outbound, wrap: withMeter, settings: { HISTORY_MIN_LEAD_SECONDS: "0" } },
    async ({ runtime, call }) => {
      await call("/v0/ratings/markets", MARKET);
      const db = await runtime.getD1Database("DB");
      await cloneMarket(db, size);
      const resolved = async (): Promise<number> =>
        Number(
          await db
            .prepare(
              "select count(*) as n from resolutions where status = 'resolved' and attempts = 1",
            )
            .first("n"),
        );
      const start = performance.now();
      for (
        let tick = 0;
        (await resolved()) < size && performance.now() - start < GIVE_UP_MS;
        tick++
      ) {
        // Once a minute, as on Cloudflare.
        if (tick % 240 === 0) await fireCron(runtime);
        await sleep(250);
      }
      const seconds = (performance.now() - start) / 1000;
      return {
        seconds,
        lost: size - (await resolved()),
        most: (await call<{ most: Usage }>(METER_PATH)).most,
      };
    },
  );

export async function benchDrain(): Promise<void> {
  const small = await drain(SIZES[0]);
  const large = await drain(SIZES[1]);
  const most = (name: keyof Usage): number => Math.max(small.most[name], large.most[name]);
  const note = `${large.seconds.toFixed(1)} s against ${small.seconds.toFixed(1)} s`;
  reportRatio(
    "10,000 due markets against 1,000",
    large.seconds / small.seconds,
    { atMost: 12 },
    note,
  );
  report("markets lost", small.lost + large.lost, String, { atMost: 0 });
  report("most D1 queries in an invocation", most("queries"), String, { atMost: 1000 });
  report("most parameters in a statement", most("parameters"), String, { atMost: 100 });
  report("most other subrequests in an invocation", most("subrequests"), String, { atMost: 1000 });
  report("most messages in a send", most("messagesPerSend"), String, { atMost: 100 });
}
