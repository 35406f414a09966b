import { join } from "node:path";
import type { Definition } from "../../src/markets/definition/definition.ts";
import type { Settlement } from "../../src/markets/plans/settlement.ts";
import { instantsOf } from "../../src/markets/plans/span.ts";
import type { PlannedListing } from "../../src/markets/platforms/plan-listing.ts";
import type { Rating } from "../../src/markets/rating/rating.ts";
import type { Resolution } from "../../src/markets/resolution/resolution.ts";
import { DAY } from "../../src/shared/calendar.ts";
import { CLOCK_PATH, withClock } from "../support/clock.ts";
import { readJsonLines } from "../support/files.ts";
import { reportShare } from "../support/report.ts";
import { type Service, withService } from "../support/service.ts";
import { cutOff } from "./cut-off.ts";
import { type PaidMarket, recordedWeb } from "./replay.ts";
import { SPOILERS } from "./spoil.ts";

const SOUND = "sound";
/** Each market takes one kind of mistake, in turn. */
const SPOILER_NAMES = Object.keys(SPOILERS);

interface Trial {
  kind: string;
  title: string;
  rating: Rating;
  settles: boolean;
}

/** The service, with a clock that the recorded web follows. */
interface Stage extends Pick<Service, "call"> {
  moveTo(time: number): Promise<void>;
}

async function rate({ call }: Stage, definition: Definition): Promise<Rating> {
  const reply = await call<Rating | { rating: Rating }>("/v0/ratings/preview", definition);
  return "rating" in reply ? reply.rating : reply;
}

/** Read as its window ends, when the most is known. */
async function settles(stage: Stage, definition: Definition): Promise<boolean> {
  await stage.moveTo(Date.parse(definition.resolution_end));
  const verdict = await stage.call<Resolution>("/v0/resolutions/preview", definition);
  return verdict.status === "resolved" || verdict.void === true;
}

/** Rates a market, and one spoiled copy of it, a day before its event begins. */
async function trialsOf({ listing }: PaidMarket, turn: number, stage: Stage): Promise<Trial[]> {
  const { definition, settlement } = await stage.call<PlannedListing>("/v0/plans", listing);
  const { plan } = settlement;
  if (!definition || !plan?.when) return [];
  const begins = instantsOf(plan.when).start;
  const [spoiled] = SPOILER_NAMES.flatMap((_, step) => {
    const kind = SPOILER_NAMES[(turn + step) % SPOILER_NAMES.length] ?? "";
    const copy = SPOILERS[kind]?.(definition, plan, begins);
    return copy ? { kind, definition: copy } : [];
  });
  const trials: Trial[] = [];
  for (const each of [{ kind: SOUND, definition }, ...(spoiled ? [spoiled] : [])]) {
    await stage.moveTo(begins - DAY);
    const rating = await rate(stage, each.definition);
    const { kind } = each;
    trials.push({
      kind,
      title: listing.title,
      rating,
      settles: await settles(stage, each.definition),
    });
  }
  return trials;
}

const called =
  (settleable: Settlement["settleable"]) =>
  ({ rating }: Trial): boolean =>
    rating.settlement.settleable === settleable;

function printTable(trials: readonly Trial[]): void {
  const answers = ["yes", "doubtful", "no"] as const;
  const line = (label: string, cells: readonly string[]) =>
    console.log(`    ${label.padEnd(26)}${cells.map((cell) => cell.padStart(13)).join("")}`);
  line("settled, of those called", answers);
  for (const [kind, group] of Map.groupBy(trials, (trial) => trial.kind)) {
    const cells = answers.map((answer) => {
      const those = group.filter(called(answer));
      return `${those.filter((trial) => trial.settles).length} of ${those.length}`;
    });
    line(kind, cells);
  }
}

function printMisses(trials: readonly Trial[]): void {
  for (const { kind, title, rating, settles } of trials) {
    const { settleable, reason, sources } = rating.settlement;
    if ((settleable === "yes") === settles) continue;
    const why = [reason, ...sources.map((source) => source.reason)].join(" ");
    console.log(
      `    ${title} (${kind}): ${settleable}, but it ${settles ? "settled" : "did not settle"}. ${why}`,
    );
  }
}

function reportTrials(trials: readonly Trial[]): void {
  const sound = trials.filter(({ kind }) => kind === SOUND);
  const spoiled = trials.filter(({ kind }) => kind !== SOUND);
  const promised = trials.filter(called("yes"));
  const kept = promised.filter((trial) => trial.settles);
  const refused = spoiled.length - spoiled.filter(called("yes")).length;
  const graded = sound.filter(({ rating }) => rating.final_score >= 70);
  printMisses(trials);
  printTable(trials);
  reportShare("markets called yes that settle", kept.length, promised.length, { atLeast: 0.95 });
  reportShare("spoiled copies not called yes", refused, spoiled.length, { atLeast: 0.95 });
  reportShare("sound markets called yes", sound.filter(called("yes")).length, sound.length);
  reportShare("sound markets graded A or better", graded.length, sound.length);
}

/** Whether `settleable`, said before a real market's event, foretells that the market settles. */
export async function evaluateForesight(data: string): Promise<void> {
  const folder = join(data, "replay");
  const markets = readJsonLines<PaidMarket>(join(folder, "markets.jsonl"));
  let now = Date.now();
  const outbound = await recordedWeb(folder, (reply, url) => cutOff(reply, url, now));
  await withService({ outbound, wrap: (script) => withClock(script, now) }, async ({ call }) => {
    async function moveTo(time: number): Promise<void> {
      now = await call<number>(`${CLOCK_PATH}?${time}`);
    }
    const trials: Trial[] = [];
    for (const [turn, market] of markets.entries())
      trials.push(...(await trialsOf(market, turn, { call, moveTo })));
    const planned = trials.filter(({ kind }) => kind === SOUND);
    reportShare("markets with a planned definition", planned.length, markets.length);
    reportTrials(trials);
  });
}
