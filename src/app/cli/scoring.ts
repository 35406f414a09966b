import { readFile, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { type InputFile, openFiles } from "../../forecasting/scoring/readers/files.ts";
import { OWN_MACHINE } from "../../forecasting/scoring/readers/read.ts";
import { leaderboardCsv } from "../../forecasting/scoring/report/csv.ts";
import {
  costOf,
  listMethods,
  methodNamed,
  prepareJob,
  runScoringJob,
  type ScoringJob,
} from "../../forecasting/scoring/report/job.ts";
import { renderDocument } from "../../forecasting/scoring/report/render.ts";
import { type Report, reportOf, UNLIMITED } from "../../forecasting/scoring/report/report.ts";
import { MINUTE } from "../../shared/calendar.ts";
import { invalid, type Refusal } from "../../shared/refusal.ts";
import { count } from "../../shared/text/strings.ts";

import { asAssayError } from "./exit.ts";
import { orStandardInput, STANDARD_INPUT } from "./input/inputs.ts";
import { renderMethods, renderScores } from "./output/scores.ts";
import { notify, print, printableJson } from "./output/terminal.ts";

export interface ScoreOptions {
  method?: string;
  option?: [name: string, value: string][];
  scale?: string;
  priceScale?: string;
  encoding?: string;
  json?: boolean;
  csv?: boolean;
  html?: string;
  listMethods?: boolean;
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder; check the path",
  EISDIR: "is a folder; name a file",
  EACCES: "access is denied; check the permissions",
};

const fileRefusal = (path: string, error: unknown): Refusal =>
  invalid([`${path}: ${FILE_FAULTS[Object(error).code] ?? Object(error).message}`]);

async function readInput(path: string): Promise<InputFile> {
  try {
    return path === STANDARD_INPUT
      ? { content: await buffer(process.stdin) }
      : { name: path, content: await readFile(path) };
  } catch (error) {
    throw fileRefusal(path, error);
  }
}

/** The site's own files, which the package ships at the same paths. */
const siteFile = (path: string): Promise<string> =>
  readFile(
    new URL(`src/app/web/${path}`, import.meta.resolve("assay-ratings/package.json")),
    "utf8",
  );

async function writeReport(report: Report, path: string): Promise<void> {
  const sheets = ["base", "forms", "charts", "scores"].map((name) =>
    siteFile(`assets/${name}.css`),
  );
  // The typeface is served by the site, so an offline page falls back to the system's.
  const style = (await Promise.all(sheets)).join("\n").replace(/@font-face \{[^}]*\}/g, "");
  const script = await siteFile("client/scores.client.js");
  const html = renderDocument(report, { style, script });
  await writeFile(path, html).catch((error: unknown) => {
    throw fileRefusal(path, error);
  });
}

async function readJob(paths: readonly string[], options: ScoreOptions): Promise<ScoringJob> {
  const { method, scale, priceScale, encoding, option = [], html } = options;
  if (html && paths.some((path) => resolve(path) === resolve(html)))
    throw invalid([`${html}: is one of the inputs; give --html another name`]);
  const files: InputFile[] = [];
  for (const path of orStandardInput(paths)) files.push(await readInput(path));
  const flags = Object.entries({ method, scale, price_scale: priceScale }).filter(
    ([, value]) => value,
  );
  const given = { ...Object.fromEntries(flags), options: Object.fromEntries(option) };
  return prepareJob(openFiles(files, OWN_MACHINE.bytes, encoding), given, OWN_MACHINE);
}

async function scoreFiles(paths: readonly string[], options: ScoreOptions): Promise<void> {
  const { json, csv, html } = options;
  const job = await readJob(paths, options);
  // Scoring never yields, so a spinner would stand still.
  const { cpuMs } = costOf(job);
  if (cpuMs > MINUTE) notify(`This could take ${count(Math.ceil(cpuMs / MINUTE), "minute")}.`);
  if (html) {
    const report = reportOf(job, UNLIMITED);
    await writeReport(report, html);
    if (!json && !csv) {
      for (const note of [...report.main.scores.warnings, `Wrote ${html}.`]) notify(note);
      return;
    }
  }
  const scores = runScoringJob(job);
  if (json) return print([printableJson(scores)]);
  for (const warning of scores.warnings) notify(warning);
  await print(csv ? [leaderboardCsv(scores).slice(0, -1)] : renderScores(scores, job.method.name));
}

async function printMethods({ method, json }: ScoreOptions): Promise<void> {
  const all = listMethods();
  const chosen = method && methodNamed(method).key;
  const list = chosen ? { methods: all.methods.filter(({ key }) => key === chosen) } : all;
  await print(json ? [printableJson(list)] : renderMethods(list, { inFull: Boolean(chosen) }));
}

export async function runScore(paths: readonly string[], options: ScoreOptions): Promise<void> {
  try {
    await (options.listMethods ? printMethods(options) : scoreFiles(paths, options));
  } catch (error) {
    if (options.json) await print([printableJson(asAssayError(error))]);
    throw error;
  }
}
