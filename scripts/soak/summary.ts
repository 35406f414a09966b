import { report } from "../support/report.ts";
import type { Ledger } from "./ledger.ts";
import { FAULT_KINDS } from "./protocol.ts";

/** A run in which something never happened has not tested it. */
const SOME = { atLeast: 1 };
const EXAMPLES_PER_KIND = 3;

export function summarise(ledger: Ledger): void {
  console.log("faults injected");
  for (const kind of FAULT_KINDS) report(kind, ledger.faults.get(kind) ?? 0, String, SOME);

  console.log("acknowledged");
  for (const [what, amount] of Object.entries(ledger.acknowledged))
    report(what, amount, String, SOME);

  console.log("replies");
  for (const [status, amount] of [...ledger.replies].sort(([a], [b]) => a - b))
    report(status === 0 ? "cut off" : String(status), amount, String);

  console.log("audit");
  report("violations", ledger.violations.length, String, { atMost: 0 });
  for (const alike of Map.groupBy(ledger.violations, (each) => each.split(":")[0]).values())
    for (const violation of alike.slice(0, EXAMPLES_PER_KIND)) console.log(`    ${violation}`);
}
