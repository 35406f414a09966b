import { readFileSync } from "node:fs";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { loadPrices } from "../../src/forecasting/competitions/feeds.ts";
import { answerOf, answerSchema, forecastOf } from "../../src/forecasting/competitions/forecast.ts";
import { readForecasts } from "../../src/forecasting/scoring/readers/read.ts";
import { pathFault, select } from "../../src/markets/afp/paths.ts";
import { SAMPLE_PRODUCT } from "../../src/markets/afp/sample.ts";
import { matcherOf, patternFault, stampOf } from "../../src/markets/afp/strftime.ts";
import { validateProduct } from "../../src/markets/afp/validate.ts";
import { definitionSchema } from "../../src/markets/definition/definition.ts";
import { identify } from "../../src/markets/definition/identity.ts";
import { maskDefinition, maskEchoes } from "../../src/markets/definition/secrets.ts";
import { parseSource } from "../../src/markets/documents/parse.ts";
import { findWall } from "../../src/markets/documents/usability.ts";
import { importedMarketSchema, readPayload } from "../../src/markets/platforms/imported.ts";
import { planImport } from "../../src/markets/platforms/plan-import.ts";
import { SAMPLE_DEFINITIONS } from "../../src/markets/samples/definitions.ts";
import { Refusal } from "../../src/shared/refusal.ts";
import { SourceFault } from "../../src/shared/source-fault.ts";
import { findDates, findUrlDates, periodOf } from "../../src/shared/text/dates.ts";
import { findQuantities } from "../../src/shared/text/quantities.ts";
import { parseRange } from "../../src/shared/text/ranges.ts";
import { findTimes, findZones, instantIn } from "../../src/shared/text/times.ts";
import { findUrls } from "../../src/shared/text/urls.ts";
import { readTime } from "../../src/shared/text/written-time.ts";
import { guardUrl } from "../../src/shared/url-guard.ts";
import { damaged, damagedBytes, damagedText } from "../support/damage.ts";
import * as made from "../support/payloads.ts";
import { pdfTable } from "../support/pdf.ts";
import { patient, runs } from "../support/seed.ts";

const NOW = Date.parse("2027-03-01T00:00:00Z");
const among = (...samples) => fc.constantFrom(...samples);
const example = (name) => readFileSync(`examples/${name}`, "utf8");

/** `read` may throw only its `refusal`, and must accept some of the input, or the fuzzing is too blunt. */
async function fuzz(input, read, refusal = Refusal, count = 300) {
  let accepted = 0;
  await fc.assert(
    fc.asyncProperty(input, async (value) => {
      try {
        if (await read(value)) accepted++;
      } catch (error) {
        if (!(error instanceof refusal)) throw error;
      }
    }),
    runs(count),
  );
  expect(accepted).toBeGreaterThan(0);
}

describe("damaged text", patient, () => {
  const prose = damagedText(
    among(
      "From 6 March 2027 to the 9th, Q3 2027, 2026/27, 03/04/27 or 2027-03-06T18:00:00+05:30.",
      "By 11:59 p.m. ET on Dec. 31st, 2027, noon UTC-3, or 18:00 America/New_York.",
      "Above $1,250.5m, 1.234,5 €, −3 °C, 2.5e3, 40 bps or 12½% (https://a.example/2027/03/06?d=20270306).",
    ),
  );

  it("gives mentions that are really there, with finite values", () =>
    fuzz(prose, (text) => {
      const [dates, quantities] = [findDates(text), findQuantities(text)];
      for (const span of [...dates, ...quantities, ...findTimes(text), ...findUrls(text)])
        expect(text.slice(span.index, span.index + span.text.length)).toBe(span.text);
      const numbers = [
        ...[...dates, ...findUrlDates(`https://a.example/${text}`)].flatMap((date) =>
          Object.values(periodOf(date, NOW)),
        ),
        ...quantities.map(({ value }) => value),
        ...findZones(text).flatMap(({ zone }) => (zone === null ? [] : instantIn(zone, NOW))),
      ];
      expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
      return numbers.length;
    }));

  it("gives a range of numbers, or none", () =>
    fuzz(
      damagedText(among("10-19", "$1.5m to $2m", "≥ 3.5%", "under -4", "100 or more")),
      (label) => {
        const range = parseRange(label);
        expect(Object.values(range ?? {})).not.toContain(Number.NaN);
        return range;
      },
    ));

  it("gives a real instant, or names the fault", () =>
    fuzz(
      damagedText(
        among(
          "Sat, 6 March 2027 at 6:30 pm UTC+5:30",
          "20270306T180000Z",
          "9999-12-31 23:59:59.5 -01:00",
        ),
      ),
      (written) => {
        const { utc, fault } = readTime(written);
        expect(fault ?? Date.parse(utc)).not.toBeNaN();
        return utc;
      },
    ));

  it("is a date pattern that can be matched, or is refused", () =>
    fuzz(
      fc.tuple(
        damagedText(among("%Y-%m-%d", "%F %T%z", "%e %B %y (%j) %-I%p")),
        damagedText(among("2027-03-06", "2027-03-06 18:00:00+0530")),
      ),
      ([pattern, written]) => {
        if (patternFault(pattern)) return false;
        const parts = matcherOf(pattern).exec(written)?.groups;
        expect(parts && stampOf(parts)?.time).not.toBeNaN();
        return true;
      },
    ));

  it("is a JSONPath that can be run, or is refused", () =>
    fuzz(
      damagedText(
        among("$.rows[*].day", "$..rows[?@.n > 1 && @.day == 'x'].n", "$['rows'][-1:0:-1]"),
      ),
      (path) => {
        const data = { rows: [{ day: "x", n: 2 }, null, [1]] };
        return !pathFault(path) && select(data, path, data);
      },
    ));
});

describe("damaged JSON", patient, () => {
  it("is a definition that can be named, guarded and masked, or is refused", () =>
    fuzz(
      damaged(among(...SAMPLE_DEFINITIONS.map(({ definition }) => definition))),
      async (given) => {
        const { data: definition } = definitionSchema.safeParse(given);
        if (!definition) return false;
        for (const url of definition.source_urls) maskEchoes(guardUrl(url, {}) ?? url, url);
        maskDefinition(definition);
        expect(await identify(definitionSchema.parse(definition))).toEqual(
          await identify(definition),
        );
        return true;
      },
    ));

  it("is a platform's market that fits our schema, or is refused", () => {
    const payloads = Object.values(made).flatMap((make) =>
      make instanceof Function ? [make()] : [],
    );
    return fuzz(damaged(among(...payloads)), (payload) =>
      readPayload(payload).map((market) => importedMarketSchema.parse(planImport(market, 0))),
    );
  });

  it("is an AFP product that is valid exactly when it has no errors", () =>
    fuzz(damaged(among(SAMPLE_PRODUCT)), (product) => {
      const { valid, errors } = validateProduct(Object(product), NOW);
      expect(valid).toBe(errors.length === 0);
      return valid;
    }));

  it.each([
    [
      "binance",
      [
        [NOW, "1", "1", "1", "101.5", "0"],
        [NOW + 60_000, "1", "1", "1", "102", "0"],
      ],
    ],
    ["pyth", { s: "ok", t: [NOW / 1000, NOW / 1000 + 60], c: [101.5, 102] }],
  ])("is a reply from %s with usable prices, or is refused", (source, reply) =>
    fuzz(damaged(among(reply)), async (sent) => {
      const prices = await loadPrices(
        { source, symbol: "BTC" },
        NOW,
        NOW + 600_000,
        async () => sent,
      );
      for (const [, price] of prices) expect(price > 0 && price < Infinity).toBe(true);
      return prices.length;
    }),
  );

  const normal = { type: "builtin", name: "norm", params: { loc: 0, scale: 1 } };
  it.each([
    [
      { type: "choice", outcomes: ["A", "B", "constructor"] },
      { probabilities: { A: 0.25, B: 0.75 }, deployment_id: "v1" },
    ],
    [{ type: "continuous", min: 0, max: 1 }, { cdf: [0, 0.2, 0.9, 1] }],
    [{ type: "return" }, { value: 0.01 }],
    [
      { type: "density", steps: [60], horizon_seconds: 120 },
      { densities: { 60: [normal, normal] } },
    ],
  ])("is a forecast for %j that can be shown again, or is refused", (form, answer) =>
    fuzz(damaged(among(answer)), (given) =>
      answerSchema.parse(answerOf(forecastOf(given, form), form)),
    ),
  );
});

describe("a damaged file", patient, () => {
  const SOURCES = [
    '<html><meta charset="utf-8"><table><tr><th colspan="2">Cup</th><tr><td rowspan="2">A<td>3</table><script type="application/ld+json">{"a":[1]}</script><p>A won &amp; B lost.',
    '<?xml version="1.0" encoding="UTF-8"?><rss><item id="1"><title><![CDATA[A won]]></title></item></rss>',
    'day,crowd\n2027-03-06,"18,412"\n2027-03-07,900\n',
    '{"rows":[{"day":"2027-03-06","crowd":1.8412e4}]}',
  ];
  const bytesOf = (texts) =>
    fc.oneof(
      damagedText(texts).map((text) => strToU8(text)),
      damagedBytes(texts.map((text) => strToU8(text))),
    );
  const read = async ([bytes, type]) => {
    const parsed = await parseSource(bytes, type);
    return !findWall(parsed);
  };

  it("is a source that parses, or has a named fault", () =>
    fuzz(
      fc.tuple(
        bytesOf(among(...SOURCES)),
        damagedText(among("", "text/html; charset=shift_jis", "text/csv")),
      ),
      read,
      SourceFault,
    ));

  it("is a PDF that parses, or has a named fault", () =>
    fuzz(
      fc.tuple(
        damagedBytes(
          among(
            pdfTable("Cup", [
              ["A", "3"],
              ["B", "1"],
            ]),
          ),
        ),
        among("application/pdf"),
      ),
      read,
      SourceFault,
      30,
    ));

  it("holds forecasts, or is refused", () => {
    const [long, matrix, outcomes] = [
      "forecasts.csv",
      "forecasts-matrix.csv",
      "forecasts-outcomes.csv",
    ].map(example);
    const zip = zipSync({ "a.csv": strToU8(matrix), "b.csv": strToU8(outcomes) }, { mtime: NOW });
    const timed = damaged(among(JSON.parse(example("forecasts-timed.json"))));
    const files = fc.oneof(
      fc.tuple(
        fc.oneof(
          bytesOf(among(long)),
          damagedBytes(among(zip)),
          timed.map((each) => JSON.stringify(each)),
        ),
      ),
      fc.tuple(bytesOf(among(matrix)), among(outcomes)),
      fc.tuple(among(matrix), bytesOf(among(outcomes))),
    );
    return fuzz(files, (contents) => readForecasts(contents.map((content) => ({ content }))));
  });
});
