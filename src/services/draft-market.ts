import type * as z from "zod";
import { type Idea, type ideaRequestSchema, ideasTask } from "../drafting/ideas.ts";
import type { DraftRequest } from "../drafting/request.ts";
import { isFinished, type Run, totalUsage } from "../drafting/run.ts";
import { invalid, Refusal } from "../market/refusal.ts";
import { guardUrl } from "../market/url-guard.ts";
import { mendDefinition, mendListing } from "../mending/mend.ts";
import { ask, type Model, ModelFault, withRepair } from "../model/model.ts";
import { isAbort } from "../store/database.ts";
import { findDraft, insertRun, reopenRun } from "../store/drafts.ts";
import { isoDay, timestamp } from "../text/calendar.ts";
import { randomHex } from "../text/digest.ts";
import { admit, type Caller, ownerOf } from "./access.ts";
import { type Context, fetchPolicyOf } from "./context.ts";
import { dispatchSoon } from "./dispatch.ts";
import { readReferences } from "./draft-steps.ts";
import { reserveModelCalls } from "./model-budget.ts";

const MAX_FEEDBACK = 5;
/** A run is one row, of at most 2 MB, and five more rounds of the longest answers can take the rest. */
const MAX_REOPENED_BYTES = 600_000;

export const allowedModels = ({ settings }: Context): string[] => [
  ...new Set([settings.MODEL_NAME ?? [], settings.MODEL_CHOICES].flat()),
];

/** The model, once it is known that there is one and that each chosen name is allowed. */
function requireModel(context: Context, field: string, chosen: (string | undefined)[]): Model {
  if (!context.model) {
    const fix =
      "The operator can set MODEL_BASE_URL. Without one, a definition or listing can still be mended.";
    throw new Refusal(
      "MODEL_NOT_CONFIGURED",
      `Drafting from an idea needs a language model, and none is configured. ${fix}`,
    );
  }
  const allowed = allowedModels(context);
  const stray = chosen.find((name) => name && !allowed.includes(name));
  if (stray)
    throw invalid([
      `${field}: "${stray}" is not allowed here; leave it out, or choose from: ${allowed.join(", ")}`,
    ]);
  return context.model;
}

function assertDraftable(
  context: Context,
  { models, end, source_urls, references }: DraftRequest,
): void {
  requireModel(context, "models", [models.drafter, models.judge, ...(models.reviewers ?? [])]);
  const problems = Object.entries({ source_urls, references }).flatMap(([field, urls]) =>
    urls.flatMap((url, at) => {
      const problem = guardUrl(url, fetchPolicyOf(context));
      return problem ? `${field}[${at}]: ${problem}` : [];
    }),
  );
  if (end && Date.parse(end) <= Date.now())
    problems.push("end: is in the past; give a time when trading could still be open");
  if (problems.length > 0) throw invalid(problems);
}

const mendOf = ({ definition, listing }: DraftRequest): Run["mend"] =>
  definition ? mendDefinition(definition) : listing && mendListing(listing);

export async function startDraft(
  context: Context,
  caller: Caller,
  request: DraftRequest,
): Promise<string> {
  if (request.idea) assertDraftable(context, request);
  await admit(context, caller);
  const now = Date.now();
  const mend = request.idea ? undefined : mendOf(request);
  const blank = { feedback: [], stages: [], rounds: [], usage: totalUsage([]) };
  const run: Run = {
    id: `draft_${randomHex(16)}`,
    status: mend ? "mended" : "queued",
    created_at: timestamp(now),
    request,
    mend,
    ...blank,
  };
  await insertRun(context.db, run, ownerOf(caller), now);
  await dispatchSoon(context);
  return run.id;
}

const unknownDraft = (): Refusal => new Refusal("NOT_FOUND", "id: no draft has this id.");

/** Its id cannot be guessed, and is all that a reader needs. */
export async function getDraft({ db }: Context, id: string): Promise<Run> {
  const found = await findDraft(db, id);
  if (!found) throw unknownDraft();
  return found.run;
}

/** Sends a finished run round again, with the creator's words in the reviser's brief. */
export async function addFeedback(
  context: Context,
  caller: Caller,
  id: string,
  text: string,
): Promise<void> {
  const found = await findDraft(context.db, id);
  if (!found || (caller.role !== "admin" && found.owner !== ownerOf(caller))) throw unknownDraft();
  const { created_at, request, references, stages, rounds, usage, feedback } = found.run;
  const busy = new Refusal(
    "CONFLICT",
    "This run is still at work. Send feedback when it has finished.",
  );
  if (!isFinished(found.run)) throw busy;
  if (rounds.length === 0)
    throw new Refusal("CONFLICT", "This run has no draft to revise. Start a new one with an idea.");
  if (feedback.length >= MAX_FEEDBACK)
    throw new Refusal(
      "CONFLICT",
      `A run takes feedback ${MAX_FEEDBACK} times. Start a new one from its definition.`,
    );
  if (new TextEncoder().encode(JSON.stringify(found.run)).length > MAX_REOPENED_BYTES)
    throw new Refusal(
      "CONFLICT",
      "This run's record is too long for more rounds. Start a new one from its definition.",
    );
  requireModel(context, "models", []);
  await admit(context, caller);
  const run: Run = {
    id,
    status: "queued",
    created_at,
    request,
    references,
    stages,
    rounds,
    usage,
    feedback: [...feedback, { after_round: rounds.length, text }],
  };
  await reopenRun(context.db, run, Date.now()).catch((error: unknown) => {
    throw isAbort(error) ? busy : error;
  });
  await dispatchSoon(context);
}

export async function ideate(
  context: Context,
  caller: Caller,
  { topic, url, count, model: name }: z.infer<typeof ideaRequestSchema>,
): Promise<Idea[]> {
  const model = { ...requireModel(context, "model", [name]), name };
  await admit(context, caller);
  const [article] = await readReferences(context, url ? [url] : [], topic ?? "");
  if (article?.error) throw invalid([`url: ${article.error}`]);
  const task = ideasTask(
    [topic, article?.excerpt].filter(Boolean).join("\n\n"),
    count,
    isoDay(Date.now()),
  );
  let fault: string | undefined;
  for (let tries = 0; tries < 2; tries++) {
    if (!(await reserveModelCalls(context, "keyed", 1)))
      throw new Refusal("MODEL_UNAVAILABLE", "Today's model budget is spent. Try again tomorrow.");
    try {
      return await ask(model, withRepair(task, fault));
    } catch (error) {
      if (!(error instanceof ModelFault)) throw error;
      fault = `The model ${error.message}.`;
      const { retryAfterSeconds } = error;
      if (retryAfterSeconds)
        throw new Refusal("MODEL_UNAVAILABLE", `${fault} Try again later.`, { retryAfterSeconds });
    }
  }
  throw new Refusal("MODEL_UNAVAILABLE", `${fault} Try again.`);
}
