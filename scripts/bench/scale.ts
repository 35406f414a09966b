import { fireCron } from "../../src/app/cli/cron.ts";
import { SAMPLE_FINAL } from "../../src/markets/samples/definitions.ts";
import { reportRatio } from "../support/report.ts";
import { noWeb, type Service, withService } from "../support/service.ts";
import { type Runner, race } from "./race.ts";
import { cloneMarket } from "./seed.ts";

const SIZES = { small: 20_000, large: 200_000 };
const CALLS = 30;
/** Each market has a resolution and a watch ahead of it, so the sweep has two jobs for each to pass over. */
const MARKET = { ...SAMPLE_FINAL, resolution_start: "2036-11-01T00:00:00Z" };

let rated = 0;

const TASKS: Record<string, (service: Service) => Promise<unknown>> = {
  "the latest ratings": ({ call }) => call("/v0/ratings/markets/latest"),
  "a stored rating": ({ call }) =>
    call(
      `/v0/ratings/markets/${(2 + Math.floor(Math.random() * (SIZES.small - 2))).toString(16).padStart(32, "0")}`,
    ),
  "a new rating": ({ call }) =>
    call("/v0/ratings/markets", { ...MARKET, prompt: `${MARKET.prompt} No. ${rated++}` }),
  "an idle sweep": ({ runtime }) => fireCron(runtime),
};

const withMarkets = (size: number, measure: (service: Service) => Promise<void>): Promise<void> =>
  withService({ outbound: noWeb }, async (service) => {
    await service.call("/v0/ratings/markets", MARKET);
    await cloneMarket(await service.runtime.getD1Database("DB"), size);
    await measure(service);
  });

export const benchScale = (): Promise<void> =>
  withMarkets(SIZES.small, (small) =>
    withMarkets(SIZES.large, async (large) => {
      for (const [name, task] of Object.entries(TASKS)) {
        const on =
          (service: Service): Runner =>
          async () => {
            for (let call = 0; call < CALLS; call++) await task(service);
            return CALLS;
          };
        const { ratio, note } = await race(on(small), on(large));
        reportRatio(
          `time for ${name} at 200,000 markets, against 20,000`,
          ratio,
          { atMost: 1.5 },
          note,
        );
      }
    }),
  );
