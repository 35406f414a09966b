import { readFile, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { invalid, type Refusal } from "../market/refusal.ts";
import type { Scores } from "../scoring/methods.ts";
import { type InputFile, openFiles } from "../scoring/readers/files.ts";
import { OWN_MACHINE } from "../scoring/readers/read.ts";
import { leaderboardCsv } from "../scoring/report/csv.ts";
import { listMethods, prepareJob, runJob, type ScoringJob } from "../scoring/report/job.ts";
import { renderDocument } from "../scoring/report/render.ts";
import { reportOf, UNLIMITED } from "../scoring/report/report.ts";
import type { ScoreOptions } from "./commands/score.ts";
import { asAssayError } from "./exit.ts";
import { renderMethods, renderScores } from "./output/scores.ts";
import { notify, print, printableJson } from "./output/terminal.ts";

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder; check the path",
  EISDIR: "is a folder; name a file",
  EACCES: "access is denied; check the permissions",
};

const fileRefusal = (path: string, error: unknown): Refusal =>
  invalid([`${path}: ${FILE_FAULTS[Object(error).code] ?? Object(error).message}`]);

async function readInput(path: string): Promise<InputFile> {
  try {
    return path === "-"
      ? { content: await buffer(process.stdin) }
      : { name: path, content: await readFile(path) };
  } catch (error) {
    throw fileRefusal(path, error);
  }
}

/** The site's own files, which the package ships at the same paths. */
const siteFile = (path: string): Promise<string> =>
  readFile(new URL(`src/web/${path}`, import.meta.resolve("assay-ratings/package.json")), "utf8");

async function writeReport(job: ScoringJob, path: string): Promise<void> {
  const sheets = ["base", "forms", "charts", "scores"].map((name) =>
    siteFile(`assets/${name}.css`),
  );
  // The typeface is served by the site, so an offline page falls back to the system's.
  const style = (await Promise.all(sheets)).join("\n").replace(/@font-face \{[^}]*\}/g, "");
  const script = await siteFile("client/scores.client.js");
  const html = renderDocument(reportOf(job, UNLIMITED), { style, script });
  await writeFile(path, html).catch((error: unknown) => {
    throw fileRefusal(path, error);
  });
}

async function scoreFiles(
  paths: readonly string[],
  options: ScoreOptions,
): Promise<[ScoringJob, Scores]> {
  const { method, scale, priceScale, encoding, option = [], html } = options;
  if (paths.length === 0 && process.stdin.isTTY)
    throw invalid(["name a file of forecasts, or pipe one in; --help has examples"]);
  if (html && paths.some((path) => resolve(path) === resolve(html)))
    throw invalid([`${html}: is one of the inputs; give --html another name`]);
  const files: InputFile[] = [];
  for (const path of paths.length > 0 ? paths : ["-"]) files.push(await readInput(path));
  const flags = Object.entries({ method, scale, price_scale: priceScale }).filter(
    ([, value]) => value,
  );
  const given = { ...Object.fromEntries(flags), options: Object.fromEntries(option) };
  const job = prepareJob(openFiles(files, OWN_MACHINE.bytes, encoding), given, OWN_MACHINE);
  return [job, runJob(job)];
}

export async function runScore(paths: readonly string[], options: ScoreOptions): Promise<void> {
  const { json, csv, html } = options;
  if (options.listMethods)
    return print(json ? [printableJson(listMethods())] : renderMethods(listMethods()));
  const [job, scores] = await scoreFiles(paths, options).catch(async (error: unknown) => {
    if (json) await print([printableJson(asAssayError(error))]);
    throw error;
  });
  if (html) await writeReport(job, html);
  if (json) return print([printableJson(scores)]);
  for (const warning of scores.warnings) notify(warning);
  if (csv) return print([leaderboardCsv(scores).slice(0, -1)]);
  if (html) notify(`Wrote ${html}.`);
  else await print(renderScores(scores, job.method.name));
}
