// The seed fixes every stream of choices, but not the order in which concurrent requests draw on them.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import * as z from "zod";
import { buildWorker } from "../../src/app/cli/bundle.ts";
import { Random } from "../../src/forecasting/scoring/statistics/random.ts";
import { MINUTE, SECOND } from "../../src/shared/calendar.ts";
import { describeIssues } from "../../src/shared/fields.ts";
import { extended } from "../support/extend.ts";
import { audit } from "./audit.ts";
import { connect } from "./client.ts";
import { Deployment } from "./deployment.ts";
import { addOne, Ledger } from "./ledger.ts";
import { summarise } from "./summary.ts";
import { prepareTraffic } from "./traffic.ts";

const USERS = 6;
const SECONDS_PER_LIFE = 15;
const MAX_OVERTIME = 2 * MINUTE;
const TICK_MS = 250;
const CLOCK_STEP = { traffic: 10 * SECOND, drain: 5 * MINUTE };
const MAX_IDLE_TICKS = 120;
/** A watch and a competition's heartbeat never end. */
const WORK_LEFT = `select (select count(*) from jobs where kind not in ('watch', 'tally'))
  + (select count(*) from questions where stage = 'settled') as work`;

const { data: options, error } = z
  .object({
    seed: z.coerce.number().int().default(1),
    seconds: z.coerce.number().min(1).max(3600).default(60),
  })
  .safeParse(
    parseArgs({ options: { seed: { type: "string" }, seconds: { type: "string" } } }).values,
  );
if (!options) {
  console.error(describeIssues(error).join("\n"));
  process.exit(2);
}

const random = new Random(options.seed, "soak");
const nextSeed = (): number => Math.floor(random.uniform() * 2 ** 31);
const ledger = new Ledger();
const folder = mkdtempSync(join(tmpdir(), "assay-soak-"));
const deployment = new Deployment(folder, ledger);
process.on("exit", () => {
  void deployment.kill();
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

async function build(): Promise<void> {
  const { outputFiles } = buildSync({
    entryPoints: [join(import.meta.dirname, "faults.ts")],
    bundle: true,
    globalName: "soak",
    write: false,
  });
  const script = extended(await buildWorker(), outputFiles[0]?.text ?? "");
  writeFileSync(join(folder, "worker.json"), JSON.stringify(script));
}

/** Traffic under faults, for `seconds` of uptime in all, with the server killed between its lives. */
async function storm(seed: number, seconds: number): Promise<void> {
  const send = await connect(deployment, ledger);
  const scenarios = await prepareTraffic(send, deployment, ledger, new Random(seed, "traffic"));
  deployment.control.isFaulty = true;
  await deployment.tick(0);
  const users = Array.from({ length: USERS }, async (_, user) => {
    for (let turn = user; deployment.control.isFaulty; turn++)
      await scenarios[turn % scenarios.length]?.();
  });
  const lives = Math.max(2, Math.round(seconds / SECONDS_PER_LIFE));
  for (let life = 1; life <= lives; life++) {
    const end = performance.now() + (seconds / lives) * SECOND;
    // A slow machine gets longer to do everything once.
    const isTooSoon = (): boolean =>
      life === lives && !ledger.isComplete && performance.now() < end + MAX_OVERTIME;
    while (performance.now() < end || isTooSoon()) {
      await deployment.tick(CLOCK_STEP.traffic);
      await sleep(2 * TICK_MS * random.uniform());
    }
    if (life === lives) break;
    await deployment.kill();
    addOne(ledger.faults, "server killed");
    await deployment.start(nextSeed());
  }
  deployment.control.isFaulty = false;
  await deployment.tick(0);
  await Promise.all(users);
}

/** No restart or replay helps here: the sweep alone must find whatever was lost. */
async function drain(): Promise<void> {
  let [before, idle] = [Infinity, 0];
  while (idle < MAX_IDLE_TICKS) {
    const [{ work } = { work: 0 }] = await deployment.rows<{ work: number }>(WORK_LEFT);
    if (work === 0) return;
    idle = work === before ? idle + 1 : 0;
    before = work;
    // The clock leaps only while nothing moves, or leases would end faster than jobs do.
    await deployment.tick(idle * CLOCK_STEP.drain);
    await sleep(TICK_MS);
  }
  ledger.violations.push(`work never finished: ${before} jobs`);
}

console.log(`seed ${options.seed}, ${options.seconds} s of faults`);
await build();
await deployment.start(nextSeed());
await storm(options.seed, options.seconds);
await drain();
await audit(deployment, ledger);
await deployment.kill();
summarise(ledger);
