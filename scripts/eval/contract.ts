import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import type { Outbound } from "../../src/app/cli/runtime.ts";
import { definitionSchema } from "../../src/markets/definition/definition.ts";
import { identify } from "../../src/markets/definition/identity.ts";
import { SAMPLE_FINAL } from "../../src/markets/samples/definitions.ts";
import { FAKE_MODEL_SETTINGS, fakeModelReply } from "../support/fake-model.ts";
import { responseChecker } from "../support/openapi-check.ts";
import { reportShare } from "../support/report.ts";
import { withService } from "../support/service.ts";

const MARKETS = "/v0/ratings/markets";
const outbound: Outbound = fakeModelReply;

async function everyKindOfRequest(): Promise<[path: string, body?: object][]> {
  const passing = SAMPLE_FINAL;
  const walled = {
    ...passing,
    source_urls: ["https://tideledger.example/sport/harbour-cup", "https://wsj.com/"],
    min_agreement: 1,
  };
  const numeric = {
    ...passing,
    prompt: "What was the attendance?",
    answer_type: "number",
    expected_results: [15_000],
  };
  const ids = await Promise.all(
    [passing, walled, numeric].map(
      async (each) => (await identify(definitionSchema.parse(each))).id,
    ),
  );
  return [
    ["/v0/ratings/bands"],
    ["/v0/ratings/criteria"],
    ...[passing, walled, numeric, {}].map((body): [string, object] => [MARKETS, body]),
    [`${MARKETS}?include_evidence=false`, passing],
    [`${MARKETS}/latest`],
    [`${MARKETS}/latest?limit=1`],
    ...[...ids, "unknown"].flatMap((id): [string][] => [
      [`${MARKETS}/${id}`],
      [`${MARKETS}/${id}/badge.svg`],
    ]),
    ["/v0/ratings/bands/Aaa/badge.svg?size=large&theme=light"],
    ["/v0/ratings/bands/Z/badge.svg"],
  ];
}

/** Checks each kind of response, with and without a model, against Caliber's own OpenAPI file. */
export async function evaluateContract(data: string): Promise<void> {
  const file = join(data, "../reference/caliber-openapi.yaml");
  if (!existsSync(file)) return console.log(`  skipped: ${file} is missing`);
  const check = responseChecker(parse(readFileSync(file, "utf8")));
  const requests = await everyKindOfRequest();
  let valid = 0;
  for (const settings of [undefined, FAKE_MODEL_SETTINGS]) {
    await withService({ outbound, settings }, async ({ runtime }) => {
      for (const [path, body] of requests) {
        const method = body ? "POST" : "GET";
        const faults = await check(
          method,
          path,
          await fetch(new URL(path, await runtime.ready), { method, body: JSON.stringify(body) }),
        );
        if (faults.length === 0) valid++;
        for (const fault of faults) console.log(`    ${fault}`);
      }
    });
  }
  reportShare("responses valid under Caliber's schemas", valid, requests.length * 2, {
    atLeast: 1,
  });
}
