import { setTimeout as sleep } from "node:timers/promises";
import type { Outbound } from "../../src/app/cli/runtime.ts";
import type { Rating } from "../../src/markets/rating/rating.ts";
import { SAMPLE_FINAL } from "../../src/markets/samples/definitions.ts";
import { sampleSource } from "../../src/markets/samples/pages.ts";
import { FAKE_MODEL_SETTINGS, fakeModelReply } from "../support/fake-model.ts";
import { median, reportRatio } from "../support/report.ts";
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

export const benchRating = (): Promise<void> =>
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
