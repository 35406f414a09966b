import { statSync } from "node:fs";
import { AFP_METHODS } from "./afp.ts";
import { COMPETITION_METHODS } from "./competitions.ts";
import { runVectors } from "./runner.ts";
import { SCORING_METHODS } from "./scoring.ts";

const [path] = process.argv.slice(2);
if (!path || !statSync(path, { throwIfNoEntry: false })) {
  console.error("Usage: npm run conformance -- DIR\ndocs/drafting.md describes the vector files.");
  process.exit(2);
}

const { passed, failures } = await runVectors(path, {
  ...AFP_METHODS,
  ...SCORING_METHODS,
  ...COMPETITION_METHODS,
});
for (const failure of failures) console.log(failure);
console.log(`${passed} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
