import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { backtest, replay } from "../../../src/forecasting/competitions/backtest.ts";
import { awardsOf } from "../../../src/forecasting/competitions/checkpoint.ts";
import { answerOf, forecastOf } from "../../../src/forecasting/competitions/forecast.ts";
import { judge } from "../../../src/forecasting/competitions/judge.ts";
import { builtInEntrants } from "../../../src/forecasting/competitions/roster.ts";
import { scoreRound } from "../../../src/forecasting/competitions/round.ts";
import { rulesSchema } from "../../../src/forecasting/competitions/rules.ts";
import { addToSnapshot } from "../../../src/forecasting/competitions/snapshots.ts";
import { standingsOf } from "../../../src/forecasting/competitions/standings.ts";
import { HOUR } from "../../../src/shared/calendar.ts";
import { normal, pricesBetween } from "../../support/prices.ts";

const rulesOf = (rules) => rulesSchema.parse({ name: "Cup", ...rules });
const pusher = (id) => ({ id, name: id, kind: "push" });
const BINARY = { type: "choice", outcomes: ["Yes", "No"] };
const FEED = { source: "binance", symbol: "BTCUSDT" };
const probability = fc.integer({ min: 0, max: 1000 }).map((each) => each / 1000);

describe("rules", () => {
  it.each([
    [{ asks: "return" }, /come from a feed/],
    [{ feed: FEED }, /needs asks/],
    [{ baselines: ["gaussian"] }, /cannot answer/],
    [{ ensembles: [{ name: "community" }] }, /must all differ/],
    [{ windows: { recent: 60 } }, /at most 30 times/],
    [{ windows: { resent: 60 } }, /has no field/],
    [{ ensembles: [{ name: "best", filtre: { top_n: 1 } }] }, /has no field/],
    [{ cycle_seconds: 180 }, /shorter than lead_seconds/],
    [{ asks: "return", feed: { ...FEED, every_seconds: 60, horizon_seconds: 86_400 } }, /pending/],
    [{ asks: "density", feed: { ...FEED, scale: 1, steps: [420] } }, /must divide/],
    [
      {
        asks: "density",
        feed: { ...FEED, scale: 1, steps: [60] },
        ensembles: [..."abc"].map((name) => ({ name })),
      },
      /60 densities allow 2/,
    ],
  ])("refuse %j", (rules, cause) => expect(() => rulesOf(rules)).toThrow(cause));
});

describe("a score", () => {
  it.each([
    ["brier", -1],
    ["log", 1],
    ["spherical", 1],
  ])("by %s is best for an honest probability", (rule, sign) => {
    const expected = (said, belief) =>
      sign *
      [belief, 1 - belief].reduce(
        (sum, chance, outcome) =>
          sum + chance * judge({ values: [said, 1 - said] }, BINARY, [outcome], { rule })[1],
        0,
      );
    const isHonest = (said, belief) => expected(belief, belief) >= expected(said, belief) - 1e-12;
    fc.assert(fc.property(probability, probability, isHonest), {
      examples: [
        [0, 0.02],
        [0, 0.001],
      ],
    });
  });

  it("of a return is made worse by exaggeration", () => {
    const score = (value) => judge({ values: [value] }, { type: "return" }, [0.001], {})[1];
    expect([0.001, 0.002, 0.011].map(score)).toEqual(
      [0, 100, 10_000].map((each) => expect.closeTo(each, 6)),
    );
  });

  it("of any density is finite, so that none can spoil the totals", () => {
    const size = fc.constantFrom(5e-324, 1e-9, 1, 1e15);
    const loc = fc.constantFrom(-1e15, 0, 0.5, 1e15);
    const families = fc.constantFrom(
      ["norm", {}],
      ["cauchy", {}],
      ["t", { df: 0.001 }],
      ["pareto", { b: 0.001 }],
      ["beta", { a: 1000, b: 0.001 }],
      ["lognorm", { s: 1000 }],
      ["f", { dfn: 0.001, dfd: 1000 }],
    );
    fc.assert(
      fc.property(
        families,
        loc,
        size,
        fc.constantFrom(1e-12, 1, 1e12),
        ([name, shapes], loc, scale, unit) => {
          const form = { type: "density", horizon_seconds: 60, steps: [60], scale: unit };
          const density = { type: "builtin", name, params: { loc, scale, ...shapes } };
          return judge(forecastOf({ densities: { 60: [density] } }, form), form, [0.5], {}).every(
            Number.isFinite,
          );
        },
      ),
      { numRuns: 300 },
    );
  });
});

it("a forecast is shown as it was given", () => {
  const answer = { densities: { 60: [normal(1, 1), normal(2, 1)], 120: [normal(3, 1)] } };
  const form = { type: "density", horizon_seconds: 120, steps: [120, 60], scale: 1 };
  expect(answerOf(forecastOf(answer, form), form)).toEqual(answer);
});

it("an ensemble learns nothing from questions that were decided after its own closed", () => {
  const rules = rulesOf({ ensembles: [{ name: "best", filter: { top_n: 1 } }] });
  const roster = [pusher("a"), pusher("b"), ...builtInEntrants(rules)];
  const forecasts = new Map([
    ["a", { values: [0, 1] }],
    ["b", { values: [1, 0] }],
  ]);
  const round = (id, closes_at) => ({
    question: { id, form: BINARY, closes_at },
    truth: [0],
    known_at: closes_at + 10,
    forecasts,
  });
  const sample = [scoreRound(rules, roster, round("first", 0), [])];
  const scoreAt = (closes) =>
    scoreRound(rules, roster, round("next", closes), sample).results.__ensemble_best__[1];
  expect([scoreAt(9), scoreAt(10)]).toEqual([1, 0]);
});

describe("a skipped question", () => {
  const DENSITY = { type: "density", horizon_seconds: 1200, steps: [1200], scale: 2 };
  const PRICES = { feed: { ...FEED, scale: 2 } };

  /** Each of `field` gives its answer to each question, or null to skip it. */
  function boardOf(rules, form, truths, field) {
    const rounds = truths.map((truth, at) => ({
      question: { id: `q${at}`, form, closes_at: at },
      truth: [truth],
      known_at: at,
      forecasts: new Map(
        Object.entries(field).flatMap(([id, answers]) =>
          answers[at] === null ? [] : [[id, forecastOf(answers[at], form)]],
        ),
      ),
    }));
    const board = replay(rulesOf(rules), Object.keys(field).map(pusher), rounds, truths.length);
    return Object.fromEntries(board.map((placing) => [placing.name, placing]));
  }
  const chances = (...values) => values.map((probability) => probability && { probability });

  it.each([
    ["brier", { rule: "brier" }, BINARY, 0, { probability: 0.9 }, { probability: 0.5 }],
    ["log", { rule: "log" }, BINARY, 1, { probability: 0.9 }, { probability: 0.5 }],
    ["a range", {}, { type: "continuous", min: 0, max: 9 }, 2, { cdf: [0, 1, 1] }, { cdf: [0, 1] }],
    [
      "a return",
      { asks: "return", ...PRICES },
      { type: "return" },
      0.01,
      { value: 0.02 },
      { value: 0 },
    ],
    [
      "densities",
      { asks: "density", ...PRICES },
      DENSITY,
      1,
      { densities: { 1200: [normal(1, 1)] } },
      { densities: { 1200: [normal(0, 4)] } },
    ],
  ])("of %s is scored as the neutral forecast", (_, rules, form, truth, answer, neutral) => {
    const { skips, shrugs } = boardOf(rules, form, [truth, truth], {
      skips: [answer, null],
      shrugs: [answer, neutral],
    });
    expect(skips).toMatchObject({ rank: shrugs.rank, value: expect.closeTo(shrugs.value, 9) });
    expect(skips.windows.anchor.coverage).toBe(0.5);
  });

  it("wins no place on the leaderboard, nor in an ensemble of the best", () => {
    const rules = { ensembles: [{ name: "best", filter: { top_n: 1 } }] };
    const { picky, thorough, best } = boardOf(rules, BINARY, [0, 0, 0], {
      picky: chances(0.95, null, 0.6),
      thorough: chances(0.95, 0.7, 0.7),
    });
    expect([thorough.rank < picky.rank, best.value]).toEqual([true, thorough.value]);
  });

  it("does not shorten a drawdown, which only forecasts worse than neutral deepen", () => {
    const board = boardOf({}, BINARY, [0, 0, 0, 0], {
      few: chances(0.8, 0.8, null, null),
      many: chances(0.8, 0.8, 0.8, 0.8),
      slips: chances(0.8, 0.3, 0.3, 0.8),
    });
    expect(["few", "many", "slips"].map((name) => board[name].metrics.max_drawdown)).toEqual([
      0,
      0,
      expect.closeTo(2 * (0.25 - 0.49), 12),
    ]);
  });
});

it("scores that differ only by rounding tie for a share", () => {
  const totals = { a: [1, 0.1 + 0.2, 0], b: [1, 0.3, 0] };
  const awards = awardsOf(rulesOf(), [pusher("a"), pusher("b")], [{ questions: 1, totals }], {});
  expect(awards.map(({ share }) => share)).toEqual([5e8, 5e8]);
});

it("a window holds a snapshot for as long as any of it lies inside", () => {
  const [rules, snapshots] = [rulesOf(), []];
  addToSnapshot(rules, snapshots, 0, { known_at: HOUR / 2, neutral: 0, results: { a: [0, 0.25] } });
  const recentAt = (now) =>
    standingsOf(rules, [pusher("a")], snapshots, {}, now)[0].windows.recent.score;
  expect([recentAt(25 * HOUR - 1), recentAt(25 * HOUR)]).toEqual([0.25, null]);
});

it.each(["tiers", "contribution"])(
  "awards by %s are whole, total 10⁹, and differ by at most one unit in a tie",
  (emission) => {
    const entrant = fc.record({
      score: fc.nat(20),
      contribution: probability,
      model_correlation: probability,
    });
    fc.assert(
      fc.property(fc.array(entrant, { minLength: 1, maxLength: 200, size: "max" }), (field) => {
        const totals = Object.fromEntries(field.map(({ score }, at) => [at, [1, score, 0]]));
        const awards = awardsOf(
          rulesOf({ emission }),
          Object.keys(totals).map(pusher),
          [{ questions: 1, totals }],
          { ...field },
        );
        expect(awards.reduce((sum, { share }) => sum + share, 0)).toBe(1e9);
        expect(awards.every(({ share }) => Number.isInteger(share) && share >= 0)).toBe(true);
        for (const tied of Map.groupBy(awards, ({ value }) => value).values())
          expect(tied[0].share - tied.at(-1).share).toBeLessThanOrEqual(1);
      }),
      { numRuns: 40 },
    );
  },
);

it("a backtest shows a forecaster no later price, and lets it harm no other", async () => {
  const leads = new Set();
  const forecasters = {
    constructor({ question }) {
      question.form.type = "density";
      throw new Error("broken");
    },
    honest({ question, prices }) {
      leads.add(Date.parse(question.closes_at) - Date.parse(prices.at(-1).time));
      return { value: 0 };
    },
  };
  const result = await backtest(
    rulesOf({ asks: "return", feed: FEED }),
    pricesBetween(0, 3 * HOUR),
    forecasters,
    HOUR,
  );
  expect([...leads]).toEqual([180_000]);
  expect(result.failures).toEqual([{ name: "constructor", count: 4, first: "broken" }]);
  expect(result.leaderboard.find(({ name }) => name === "honest")).toMatchObject({
    rank: 1,
    windows: { anchor: { count: 4 } },
  });
});
