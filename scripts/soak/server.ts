// The process that the soak kills: the Worker's runtime, its cron and its fake web.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fireCron, startCron } from "../../src/app/cli/cron.ts";
import { startRuntime } from "../../src/app/cli/runtime.ts";
import { Random } from "../../src/forecasting/scoring/statistics/random.ts";
import { isRoutine } from "../../src/infra/log.ts";
import { extended } from "../support/extend.ts";
import { FAKE_MODEL_SETTINGS } from "../support/fake-model.ts";
import { ADMIN_TOKEN, FAULT_KINDS, FAULT_MARK, type News, type Tick } from "./protocol.ts";
import { fakeWeb } from "./web.ts";

const [folder = "", seed] = process.argv.slice(2);
const PLENTY = "100000000";

// However the soak ends, this process and its workerd end too.
process.on("disconnect", () => process.kill(-process.pid, "SIGKILL"));

const tell = (news: News): Promise<void> =>
  new Promise((resolve) => process.send?.(news, () => resolve()));

let isFaulty = false;
const bundle = JSON.parse(await readFile(join(folder, "worker.json"), "utf8"));
const runtime = await startRuntime({
  script: extended(bundle, `soak.injectFaults(worker_default, ${seed});`),
  dataFolder: join(folder, "data"),
  outbound: fakeWeb(new Random(Number(seed), "web"), () => isFaulty, tell),
  // With no caps and no watch, every write has exactly one cause that the audit knows of.
  settings: {
    ...FAKE_MODEL_SETTINGS,
    ADMIN_TOKEN,
    HISTORY_MIN_LEAD_SECONDS: "0",
    HISTORY_DAILY_CREDITS: PLENTY,
    MODEL_DAILY_CALLS: PLENTY,
    WATCH_INTERVAL_SECONDS: PLENTY,
  },
  log(message) {
    const fault = FAULT_KINDS.find((kind) => message === FAULT_MARK + kind);
    if (fault) void tell({ fault });
    else if (!isRoutine(message)) void tell({ logged: message });
  },
});
await startCron(runtime);
process.on("message", (tick: Tick) => {
  isFaulty = tick.isFaulty;
  void fireCron(runtime);
});
await tell({ origin: (await runtime.ready).origin });
