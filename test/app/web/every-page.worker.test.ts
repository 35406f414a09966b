import fc from "fast-check";
import { expect, it } from "vitest";
import { valuesOf } from "../../../src/app/web/definition-values.ts";
import { site } from "../../../src/app/web/site.tsx";
import { SAMPLE_FINAL, SAMPLE_LISTING } from "../../../src/markets/samples/definitions.ts";
import worker from "../../../src/worker.ts";
import { ADMIN, bindings, ORIGIN } from "../../support/api.ts";
import { awkwardText, damaged, damagedText } from "../../support/damage.ts";
import { kalshi, manifold } from "../../support/payloads.ts";
import { patient, runs } from "../../support/seed.ts";
import { asVisitor, expectNoFault, pathOf, useWorld } from "../../support/world.ts";

const FORECASTS = "forecaster,question,probability,outcome\nheron,rain,0.8,1\nvole,rain,0.4,1\n";

/** Every form's fields together, since each form ignores the others'. */
const FIELDS = {
  ...valuesOf(SAMPLE_FINAL),
  key: ADMIN,
  market: `${SAMPLE_LISTING.title}\n${SAMPLE_LISTING.rules}`,
  idea: "Who wins the Glacier Cup?",
  topic: "The Glacier Cup",
  feedback: "Name the venue.",
  method: "brier",
};
const OPTIONAL = ["zone", "end", "target_grade", "carried", "encoding", "scale", "price_scale"];
const QUERY = ["cursor", "limit", "sample", "method", "by", "window", "include_ensembles"];

const spoilt = (names, sound) =>
  fc
    .constantFrom(...names)
    .chain((name) =>
      fc
        .oneof(awkwardText, damagedText(fc.constant(String(sound[name] ?? ""))))
        .map((value) => ({ ...sound, [name]: value })),
    );
const pasted = damaged(fc.constantFrom(SAMPLE_FINAL, SAMPLE_LISTING, manifold(), kalshi())).map(
  (market) => ({ ...FIELDS, market: JSON.stringify(market) }),
);
const fields = fc.oneof(
  { weight: 3, arbitrary: spoilt([...Object.keys(FIELDS), ...OPTIONAL], FIELDS) },
  pasted,
);

function upload(values, content) {
  const form = new FormData();
  for (const [name, value] of Object.entries(values)) form.set(name, value);
  form.set("files", new File([content], "forecasts.csv"));
  return form;
}

async function visit(method, path, body) {
  const headers = { accept: "text/html", "cf-connecting-ip": asVisitor.address };
  const response = await worker.fetch(
    new Request(ORIGIN + path, { method, headers, body }),
    bindings(asVisitor.settings),
  );
  await response.arrayBuffer();
  expectNoFault();
  expect(response.status).toBeLessThan(500);
  return response.status;
}

const routesBy = (wanted) => site.routes.filter(({ method }) => method === wanted);

useWorld();

it.each(routesBy("POST"))("the form at $path takes any input", patient, async ({ path }) => {
  const sound = [new URLSearchParams(FIELDS), upload({ method: "brier" }, FORECASTS)];
  const statuses = [];
  for (const body of sound) statuses.push(await visit("POST", pathOf(path), body));
  expect(Math.min(...statuses)).toBeLessThan(400);

  const bodies = fc.oneof(
    { weight: 4, arbitrary: fields.map((values) => new URLSearchParams(values)) },
    fc
      .tuple(
        spoilt(["method", ...OPTIONAL], { method: "brier" }),
        fc.oneof(fc.constant(FORECASTS), damagedText(fc.constant(FORECASTS))),
      )
      .map((parts) => upload(...parts)),
    fc.oneof(fc.uint8Array(), awkwardText),
  );
  await fc.assert(
    fc.asyncProperty(bodies, async (body) => void (await visit("POST", pathOf(path), body))),
    { ...runs(20), endOnFailure: true },
  );
});

it.each(routesBy("GET"))("the page at $path takes any address", patient, async ({ path }) => {
  const id = fc.oneof(
    awkwardText.map((text) => encodeURIComponent(text.toWellFormed())),
    fc.constant("%E0%A4%A"),
  );
  const paths = fc.oneof(
    fc.constant(pathOf(path)),
    id.map((text) => path.replace(/:\w+/, () => text)),
  );
  await fc.assert(
    fc.asyncProperty(paths, spoilt(QUERY, {}), async (each, query) => {
      await visit("GET", `${each}?${new URLSearchParams(query)}`);
    }),
    { ...runs(5), endOnFailure: true },
  );
});
