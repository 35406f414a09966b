import { admit, type Caller, ownerOf } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import { outboundPolicyOf } from "../../../infra/context.ts";
import { isAbort } from "../../../infra/database/database.ts";
import { dispatchSoon } from "../../../infra/jobs/dispatch.ts";
import { timestamp } from "../../../shared/calendar.ts";
import { randomHex } from "../../../shared/digest.ts";
import { invalid, Refusal } from "../../../shared/refusal.ts";
import { guardUrl } from "../../../shared/url-guard.ts";
import { mendDefinition, mendListing } from "../../mending/mend.ts";
import type { DraftRequest } from "../request.ts";
import { isFinished, type Run, totalUsage } from "../run.ts";
import { findDraft, insertRun, reopenRun } from "../store/drafts.ts";
import { requireModel } from "./draft-models.ts";

const MAX_FEEDBACK = 5;
/** A run is one row, of at most 2 MB, and five more rounds of the longest answers can take the rest. */
const MAX_REOPENED_BYTES = 600_000;

function assertDraftable(
  context: Context,
  { models, end, source_urls, references }: DraftRequest,
): void {
  requireModel(context, "models", [models.drafter, models.judge, ...(models.reviewers ?? [])]);
  const problems = Object.entries({ source_urls, references }).flatMap(([field, urls]) =>
    urls.flatMap((url, at) => {
      const problem = guardUrl(url, outboundPolicyOf(context));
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
