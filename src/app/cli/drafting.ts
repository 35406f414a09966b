import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { isFinished, type Run, runSchema } from "../../markets/drafting/run.ts";
import { mendDefinition, mendListing } from "../../markets/mending/mend.ts";
import { listingFromText } from "../../markets/review/pasted.ts";
import { describeIssues } from "../../shared/fields.ts";
import { parseJsonInput } from "../../shared/json-input.ts";
import { invalid } from "../../shared/refusal.ts";
import { parseDefinition, parseListing } from "../client/offline.ts";
import { decodeFile } from "./input/decode.ts";
import type { Entry } from "./input/entries.ts";
import { inFile, orStandardInput, readBytes, readInputs, STANDARD_INPUT } from "./input/inputs.ts";
import type { MarketOptions } from "./options.ts";
import { renderIdeas, renderMend, renderRun } from "./output/draft.ts";
import { showProgress } from "./output/terminal.ts";
import type { Task, TaskResult } from "./run.ts";
import { type Ask, serviceOf } from "./service.ts";

export const EXPORTS = ["caliber", "fortytwo", "polypump", "afp"] as const;

export interface DraftOptions extends MarketOptions {
  check?: boolean;
  ideas?: boolean;
  request?: string;
  target?: string;
  rounds?: number;
  source?: string[];
  export?: (typeof EXPORTS)[number];
}

/** The options that mean something only when a model drafts. */
export const OF_A_RUN = [
  "target",
  "rounds",
  "source",
  "request",
  "export",
] satisfies (keyof DraftOptions)[];

const POLL_MS = 500;

const readText = async (file: string, { encoding }: DraftOptions): Promise<string> =>
  decodeFile(await readBytes(file), encoding);

async function check(file: string, options: DraftOptions): Promise<TaskResult> {
  const { data: run, error } = runSchema.safeParse(
    parseJsonInput(await readText(file, options), "record"),
  );
  if (!run) throw invalid(describeIssues(error, "record"));
  return { reply: { valid: true }, render: () => [`A valid record of a ${run.status} run.`] };
}

async function mend(entry: Entry): Promise<TaskResult> {
  if (entry.kind === "unreadable") throw entry.error;
  if (entry.kind !== "definition" && entry.kind !== "listing" && entry.kind !== "prose") {
    throw invalid([
      "is not a definition or a listing; assay review --json gives the listing of an imported market",
    ]);
  }
  const reply =
    entry.kind === "definition"
      ? mendDefinition(parseDefinition(entry.value))
      : mendListing(
          parseListing(entry.kind === "prose" ? listingFromText(entry.text) : entry.value),
        );
  return { reply, render: () => renderMend(reply, entry.where) };
}

async function finished(id: string, ask: Ask): Promise<Run> {
  for (;;) {
    const run = await ask((client) => client.getDraft(id));
    if (isFinished(run)) return run;
    const last = run.stages.at(-1);
    if (last) showProgress(`Drafting, round ${last.round}: ${last.name} finished`);
    await sleep(POLL_MS);
  }
}

async function savedRequest(file: string, options: DraftOptions): Promise<unknown> {
  const text = await readText(file, options).catch((error: unknown) => {
    throw inFile(file, error);
  });
  return parseJsonInput(text, file);
}

async function draftIdea(idea: string, ask: Ask, options: DraftOptions): Promise<TaskResult> {
  const { target: target_grade, rounds: max_rounds, source: source_urls, request } = options;
  const flags = Object.entries({ idea, target_grade, max_rounds, source_urls }).filter(
    ([, value]) => value,
  );
  const saved = request && (await savedRequest(request, options));
  const { id } = await ask((client) =>
    client.startDraft({ ...Object(saved), ...Object.fromEntries(flags) }),
  );
  const run = await finished(id, ask);
  const exported = options.export && run.exports?.[options.export];
  const { mend: mended } = run;
  let shortfall = run.status === "finalised" || mended ? undefined : `is ${run.status}.`;
  if (run.reached_target === false) shortfall ??= `is below ${run.request.target_grade}.`;
  if (options.export && !exported)
    shortfall ??= `has no ${options.export} export; the AFP one needs "afp" in --request.`;
  return {
    reply: exported ?? run,
    render: () => (mended ? renderMend(mended, id) : renderRun(run)),
    shortfall,
  };
}

async function suggest(subject: string, ask: Ask, options: DraftOptions): Promise<TaskResult> {
  const isFile = subject === STANDARD_INPUT || existsSync(subject);
  const request = /^https?:\/\//.test(subject)
    ? { url: subject }
    : { topic: isFile ? await readText(subject, options) : subject };
  const reply = await ask((client) => client.suggestMarkets(request));
  return { reply, render: () => renderIdeas(reply.ideas) };
}

/** One plain word, or a name with a file's ending, is taken for a file, so that a mistyped one is reported. */
function isIdea(inputs: readonly string[]): boolean {
  const words = inputs.join(" ");
  const isFile = (input: string): boolean =>
    existsSync(input) || /\.(?:json[cl]?|ndjson|ya?ml|txt|md)$/i.test(input);
  return /[^!-~]|\?$/.test(words) && !inputs.some(isFile);
}

/** What the arguments ask for: records checked, ideas, a draft, or markets mended. */
export async function draftTasks(inputs: string[], options: DraftOptions): Promise<Task[]> {
  const ask = serviceOf(options, { runsJobs: true });
  const words = inputs.join(" ");
  if (options.check)
    return orStandardInput(inputs).map((where) => ({ where, run: () => check(where, options) }));
  if (options.ideas) {
    const subject = orStandardInput(inputs).join(" ");
    return [{ where: "ideas", run: () => suggest(subject, ask, options) }];
  }
  if (isIdea(inputs) || (options.request && inputs.length === 0))
    return [{ where: "draft", run: () => draftIdea(words, ask, options) }];
  const unused = OF_A_RUN.find((name) => options[name] !== undefined);
  if (unused)
    throw invalid([
      `--${unused}: is for drafting from an idea; give one in words, or leave it out to mend`,
    ]);
  return (await readInputs(inputs, options)).map((entry) => ({
    where: entry.where,
    run: () => mend(entry),
  }));
}
