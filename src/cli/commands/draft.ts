import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { parseDefinition, parseListing } from "../../client/offline.ts";
import { isFinished, type Run, runSchema } from "../../drafting/run.ts";
import { describeIssues } from "../../market/fields.ts";
import { parseJsonInput } from "../../market/json-input.ts";
import { invalid } from "../../market/refusal.ts";
import { mendDefinition, mendListing } from "../../mending/mend.ts";
import { GRADES } from "../../rating/bands.ts";
import { listingFromText } from "../../review/pasted.ts";
import { decodeFile } from "../input/decode.ts";
import type { Entry } from "../input/entries.ts";
import { readBytes, readInputs } from "../input/inputs.ts";
import { choiceOption, type MarketOptions, marketCommand } from "../options.ts";
import { renderIdeas, renderMend, renderRun } from "../output/draft.ts";
import { showProgress } from "../output/terminal.ts";
import { type Outcome, runTasks, type Task } from "../run.ts";
import { type Ask, serviceOf } from "../service.ts";

const HELP = `
Examples:
  assay draft market.yaml                 mend a definition or listing; needs no model
  assay draft "Who wins the next Harbour Cup?" --target Aa --json > run.json
  assay draft "Who wins the next Harbour Cup?" --export fortytwo
  assay draft --ideas "next season's Harbour Cup"
  assay draft --request request.json      any options of POST /v0/drafts
  assay draft --check run.json

Drafting needs MODEL_BASE_URL in the environment, or a --server that has a model.
Exits with 1 unless the run is finalised at its target grade.`;

const EXPORTS = ["caliber", "fortytwo", "polypump", "afp"] as const;
const POLL_MS = 500;

interface Options extends MarketOptions {
  check?: boolean;
  ideas?: boolean;
  request?: string;
  target?: string;
  rounds?: number;
  source?: string[];
  export?: (typeof EXPORTS)[number];
}

const readText = async (file: string, { encoding }: Options): Promise<string> =>
  decodeFile(await readBytes(file), encoding);

async function check(file: string, options: Options): Promise<Outcome> {
  const { data: run, error } = runSchema.safeParse(
    parseJsonInput(await readText(file, options), "record"),
  );
  if (!run) throw invalid(describeIssues(error, "record"));
  return { reply: { valid: true }, render: () => [`A valid record of a ${run.status} run.`] };
}

async function mend(entry: Entry): Promise<Outcome> {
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

async function draftIdea(idea: string, ask: Ask, options: Options): Promise<Outcome> {
  const { target: target_grade, rounds: max_rounds, source: source_urls } = options;
  const flags = Object.entries({ idea, target_grade, max_rounds, source_urls }).filter(
    ([, value]) => value || Number.isNaN(value) || value === 0,
  );
  const saved =
    options.request && parseJsonInput(await readText(options.request, options), "request");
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

async function suggest(subject: string, ask: Ask, options: Options): Promise<Outcome> {
  const request = /^https?:\/\//.test(subject)
    ? { url: subject }
    : { topic: existsSync(subject) ? await readText(subject, options) : subject };
  const reply = await ask((client) => client.suggestMarkets(request));
  return { reply, render: () => renderIdeas(reply.ideas) };
}

async function tasksOf(inputs: string[], options: Options): Promise<Task[]> {
  const ask = serviceOf(options, { runsJobs: true });
  const words = inputs.join(" ");
  if (options.check)
    return (inputs.length > 0 ? inputs : ["-"]).map((where) => ({
      where,
      run: () => check(where, options),
    }));
  if (options.ideas) return [{ where: "ideas", run: () => suggest(words, ask, options) }];
  // An idea has spaces in it, so a mistyped file name is still reported as one.
  const isIdea = words.includes(" ") && !inputs.some((input) => existsSync(input));
  if (isIdea || options.request)
    return [{ where: "draft", run: () => draftIdea(words, ask, options) }];
  return (await readInputs(inputs, options)).map((entry) => ({
    where: entry.where,
    run: () => mend(entry),
  }));
}

export const draft = marketCommand("draft", "an idea in words, or files of markets to mend")
  .summary("draft a market from an idea, or mend one")
  .description(
    "Draft, check, review, rate and revise a market until it passes. Given a market, apply the fixes that are mechanical.",
  )
  .addOption(choiceOption("--target <grade>", "revise until this grade (default A)", GRADES))
  .option("--rounds <count>", "at most this many rounds (default 3)", Number)
  .option("--source <urls...>", "sources that the market must use")
  .option("--request <file>", "a JSON body for POST /v0/drafts")
  .addOption(choiceOption("--export <venue>", "print only this export, as JSON", EXPORTS))
  .option("--ideas", "suggest markets from a topic, an article's file or its URL")
  .option("--check", "validate saved run records")
  .addHelpText("after", HELP)
  .action(async (inputs: string[], options: Options) => {
    await runTasks("Drafting", await tasksOf(inputs, options), {
      ...options,
      json: options.json || options.export !== undefined,
    });
  });
