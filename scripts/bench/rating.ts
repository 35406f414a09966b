import { setTimeout as sleep } from "node:timers/promises";
import type { Outbound } from "../../src/app/cli/runtime.ts";
import { sayDay } from "../../src/markets/plans/describe-time.ts";
import type { Rating } from "../../src/markets/rating/rating.ts";
import { SAMPLE_FINAL } from "../../src/markets/samples/definitions.ts";
import { sampleSource } from "../../src/markets/samples/pages.ts";
import { DAY, MINUTE, timestamp } from "../../src/shared/calendar.ts";
import { FAKE_MODEL_SETTINGS, fakeModelReply } from "../support/fake-model.ts";
import { median, report, reportRatio } from "../support/report.ts";
import { withService } from "../support/service.ts";

const SOURCE_MS = 300;
const MODEL_MS = 500;
const RUNS = 9;

// Under other names, since the Worker answers for the samples itself, at once.
const source_urls = SAMPLE_FINAL.source_urls.map((url) => url.replace("//", "//slow-"));

const outbound: Outbound = async ({ url }) => {
  const source = sampleSource(url.replace("//slow-", "//"));
  await sleep(source ? SOURCE_MS : MODEL_MS);
  return source ?? fakeModelReply();
};

const benchWithModel = (): Promise<void> =>
  withService({ outbound, settings: FAKE_MODEL_SETTINGS }, async ({ call }) => {
    const times: number[] = [];
    for (let run = 0; run < RUNS; run++) {
      // Another window makes another market, so that no rating is reused.
      const definition = {
        ...SAMPLE_FINAL,
        source_urls,
        resolution_end: `${2040 + run}-01-01T00:00:00Z`,
      };
      const start = performance.now();
      const { criteria } = await call<Rating>("/v0/ratings/markets", definition);
      times.push(performance.now() - start);
      if (criteria.filter(({ evaluation }) => evaluation === "llm").length !== 3)
        throw new Error("The model was not used.");
    }
    const floor = SOURCE_MS + MODEL_MS;
    const note = `median ${median(times).toFixed(0)} ms, first ${times[0]?.toFixed(0)} ms, floor ${floor} ms`;
    reportRatio(
      "five sources, against the slowest source plus one model reply",
      median(times) / floor,
      { atMost: 1.25 },
      note,
    );
  });

/** An exchange that has a candle for every minute that is over. */
const exchange: Outbound = async ({ url }) => {
  const time = Number(new URL(url).searchParams.get("startTime"));
  await sleep(SOURCE_MS);
  const candle = [time, "10", "12", "9", "11", "1", time + MINUTE - 1, "0", 1, "0", "0", "0"];
  return Response.json(time < Date.now() ? [candle] : []);
};

/** Each run has hosts of its own, so that no rehearsal is remembered. */
function futurePrice(run: number): object {
  const midnight = (Math.floor(Date.now() / DAY) + 30) * DAY;
  const query = `symbol=BTCUSDT&interval=1m&startTime=${midnight}&endTime=${midnight + MINUTE - 1}`;
  return {
    prompt: `What is the close of the Binance BTC/USDT 1 minute candle at 00:00 UTC on ${sayDay(midnight)}?`,
    answer_type: "number",
    expected_results: [10],
    comparison_operator: ">",
    source_urls: source_urls.map(
      (_, at) => `https://run${run}-${at}.example/api/v3/klines?${query}`,
    ),
    min_agreement: 4,
    resolution_start: timestamp(midnight + DAY),
    resolution_end: timestamp(midnight + 3 * DAY),
  };
}

const benchRehearsals = (): Promise<void> =>
  withService({ outbound: exchange }, async ({ call }) => {
    const times: number[] = [];
    for (let run = 0; run < RUNS; run++) {
      const start = performance.now();
      const { settlement } = await call<Rating>("/v0/ratings/markets", futurePrice(run));
      times.push(performance.now() - start);
      if (!settlement.sources.every(({ rehearsal }) => rehearsal))
        throw new Error("A source was not rehearsed.");
    }
    report(
      "five rehearsed sources: rounds of fetches beyond the first",
      Math.floor(median(times) / SOURCE_MS) - 1,
      String,
      { atMost: 1 },
      `median ${median(times).toFixed(0)} ms, a round ${SOURCE_MS} ms`,
    );
  });

export async function benchRating(): Promise<void> {
  await benchWithModel();
  await benchRehearsals();
}
