import { env } from "cloudflare:workers";
import { beforeEach, expect, it } from "vitest";
import { openDatabase } from "../../../src/infra/database/database.ts";
import { countEnding } from "../../../src/markets/rating/store/performance.ts";
import { SAMPLE_FINAL } from "../../../src/markets/samples/definitions.ts";
import { ADMIN, call, get, rate, travelTo } from "../../support/api.ts";
import { work, workUntil } from "../../support/jobs.ts";
import { market, reports } from "../../support/markets.ts";
import { ODD_CLAUSE } from "../../support/plans.ts";

const OPENED = Date.parse(market({ source_urls: [] }).resolution_start);
const CLOSED = "2027-03-09T06:00:00Z";
const HOUR = 3_600_000;

const record = async () => (await get("/v0/ratings/performance")).body;
const takeDown = (id) => call("DELETE", `/v0/ratings/markets/${id}`, { token: ADMIN });

/** Each band that has any market, as "grade resolved/unresolved/void". */
const tallies = async () =>
  (await record()).bands
    .filter(({ markets }) => markets > 0)
    .map((band) => `${band.rating} ${band.resolved}/${band.unresolved}/${band.void}`);

/** Rates a market, and then gives it a history of [hours from its window's opening, grade, took effect]. */
async function withHistory(definition, history) {
  const { id } = (await rate(definition)).body;
  const add = env.DB.prepare(
    `insert into ratings (market_id, rated_at, rating_version, final_score, grade, passed, took_effect, body)
     select market_id, ?2, rating_version, final_score, ?3, ?4, ?4, body from ratings where market_id = ?1 limit 1`,
  );
  await env.DB.batch([
    ...history.map(([hours, grade, tookEffect = 1]) =>
      add.bind(id, OPENED + hours * HOUR, grade, tookEffect),
    ),
    env.DB.prepare("delete from jobs where kind = 'watch'"),
  ]);
  return id;
}

async function backfill() {
  const { queries } = env.MIGRATIONS.find(({ name }) => name.includes("endings"));
  await env.DB.batch(["drop table endings", ...queries].map((query) => env.DB.prepare(query)));
}

beforeEach(() => travelTo("2027-03-01T00:00:00Z"));

it("before any market closes, every band is listed as having too few", async () => {
  await rate(market());
  const { bands, sample_markets } = await record();
  expect([bands.length, sample_markets]).toEqual([9, 0]);
  for (const band of bands) expect(band).toMatchObject({ markets: 0, too_few: true, shares: null });
});

it("counts each ending, keeps samples apart, and agrees with the migration's backfill", async () => {
  const drawn = {
    prompt:
      "Who won Northport vs Southbay on 6 March 2027? If the game ends in a draw, this market resolves 50-50.",
    source_urls: reports(7, "<p>Northport drew 1-1 with Southbay on 6 March 2027.</p>").slice(5),
  };
  await withHistory(market(drawn), [[-1, "A"]]);
  await withHistory(market(), [[-1, "A"]]);
  await withHistory(market({ min_agreement: 3 }), [[-1, "A"]]);
  await withHistory(market({ prompt: ODD_CLAUSE }), [[-1, "Ba"]]);
  await rate(SAMPLE_FINAL);
  await workUntil(CLOSED);
  const counted = await record();
  expect([await tallies(), counted.sample_markets]).toEqual([["A 2/0/1", "Ba 0/1/0"], 1]);
  await backfill();
  expect(await record()).toEqual(counted);
});

it("a market counts under its grade as its window opened, however its history is thinned", async () => {
  const history = [
    [-9, "Ba"],
    [-5, "Ba"],
    [-2, "C", 0],
    [1, "Ca"],
  ];
  await withHistory(market(), history);
  travelTo(OPENED + 2 * HOUR);
  await work();
  expect(await tallies()).toEqual(["Ba 1/0/0"]);
  travelTo("2029-01-01T00:00:00Z");
  for (let sweeps = 0; sweeps < 2; sweeps++) await work();
  expect(await env.DB.prepare("select count(*) n from ratings").first("n")).toBe(3);
  await backfill();
  expect(await tallies()).toEqual(["Ba 1/0/0"]);
});

it("one that first passes inside its window counts under that grade", async () => {
  const source_urls = ["https://news0.example/2027-03-06/final"];
  expect((await rate(market({ source_urls }))).status).toBe(422);
  travelTo(OPENED + HOUR);
  const { rating_band } = (await rate(market({ source_urls: reports(1) }))).body;
  await work();
  expect(rating_band.rating).not.toBe("C");
  expect(await tallies()).toEqual([`${rating_band.rating} 1/0/0`]);
});

it("a closed market counts once and outlives its takedown; one taken down while open never counts", async () => {
  const id = await withHistory(market(), [[-1, "A"]]);
  await takeDown((await rate(market({ min_agreement: 3 }))).body.id);
  await workUntil(CLOSED);
  await countEnding(openDatabase(env.DB), id, { status: "resolved" });
  await takeDown(id);
  expect(await tallies()).toEqual(["A 1/0/0"]);
});
