import { existsSync } from "node:fs";
import { parse } from "node:path";
import { pathToFileURL } from "node:url";
import type { Forecaster } from "../../../forecasting/competitions/backtest.ts";
import type { Rules } from "../../../forecasting/competitions/rules.ts";
import { TimedOut, withDeadline } from "../../../infra/fetch/http.ts";
import { invalid } from "../../../shared/refusal.ts";

async function loadEntrant(path: string, deadline: number): Promise<Forecaster> {
  if (!existsSync(path)) throw invalid([`${path}: is not a file; check the path`]);
  if (!/\.[cm]?[jt]s$/.test(path))
    throw invalid([`${path}: is not a JavaScript module; give data with --prices or --rules`]);
  const module = await import(pathToFileURL(path).href).catch((error: unknown) => {
    throw invalid([`${path}: cannot be loaded: ${error}`]);
  });
  const forecaster = [module.forecast, module.default, module.default?.forecast].find(
    (exported): exported is Forecaster => typeof exported === "function",
  );
  if (!forecaster) throw invalid([`${path}: must export a function, as "forecast" or its default`]);
  return (call) =>
    withDeadline(deadline, async () => forecaster(call)).catch((error: unknown) => {
      throw error instanceof TimedOut ? new Error(`no reply within ${deadline} ms`) : error;
    });
}

export async function loadEntrants(
  paths: readonly string[],
  rules: Rules,
): Promise<Record<string, Forecaster>> {
  const nameOf = (path: string): string =>
    paths.some((other) => other !== path && parse(other).name === parse(path).name)
      ? path
      : parse(path).name;
  return Object.fromEntries(
    await Promise.all(
      paths.map(async (path) => [nameOf(path), await loadEntrant(path, rules.deadline_ms)]),
    ),
  );
}
