import type { Context } from "../../../infra/context.ts";
import type { JobWorker } from "../../../infra/jobs/job-worker.ts";
import { reserveModelCalls } from "../../../infra/model/budget.ts";
import { ask, ModelFault, withRepair } from "../../../infra/model/model.ts";
import { MINUTE, SECOND, timestamp } from "../../../shared/calendar.ts";
import { identify } from "../../definition/identity.ts";
import { excerptOf } from "../../documents/excerpt.ts";
import { queryOf } from "../../documents/query.ts";
import { search } from "../../documents/search.ts";
import { isRead } from "../../rating/observation.ts";
import { gateFailures } from "../../rating/rating.ts";
import { assess, observe } from "../../rating/service/assess-market.ts";
import { reviewListing } from "../../review/review.ts";
import { readSources } from "../../sources/service/read-sources.ts";
import { sourcePolicyOf } from "../../sources/service/source-policy.ts";
import { type Draft, definitionOfDraft, listingOfDraft } from "../draft.ts";
import { toFortyTwo, toPolypump } from "../exports.ts";
import { type ModelQuestion, nextStep, type Step } from "../plan.ts";
import { type DraftAssessment, type DraftRound, isFinished, type Run, totalUsage } from "../run.ts";
import { findDraft, saveRun } from "../store/drafts.ts";

type DraftStage = Run["stages"][number];

const REFERENCE_BUDGET = 20_000;
const MAX_PAUSE = 5 * MINUTE;

export async function readReferences(
  context: Context,
  urls: readonly string[],
  subject: string,
): Promise<NonNullable<Run["references"]>> {
  const query = queryOf({
    prompt: subject,
    answer_type: "string",
    expected_results: [],
    resolution_start: timestamp(Date.now()),
  });
  const results = await readSources(urls, sourcePolicyOf(context), ({ document }) =>
    excerptOf(document, search(document, query), Math.min(8000, REFERENCE_BUDGET / urls.length)),
  );
  return results.map(({ url, ...result }) =>
    "notes" in result
      ? { url, excerpt: result.notes }
      : { url, error: `The page ${result.fault.message}.` },
  );
}

/** Our own review and rating. A source that the model proposed counts for nothing until it is read here. */
async function assessDraft(context: Context, draft: Draft): Promise<DraftAssessment> {
  const review = reviewListing(listingOfDraft(draft));
  const definition = definitionOfDraft(draft);
  if (Array.isArray(definition))
    return {
      faults: definition,
      readable: [],
      grade: "C",
      final_score: 0,
      findings: [],
      improvements: [],
      review,
    };
  const observation = await observe(context, definition, sourcePolicyOf(context));
  const rating = await assess(context, await identify(definition), observation, "keyed");
  const { rating_band, final_score, uncapped_score, caps, settlement, findings, improvements } =
    rating;
  const readable = observation.sources.filter(isRead).map(({ url }) => url);
  return {
    faults: gateFailures(rating),
    readable,
    grade: rating_band.rating,
    final_score,
    uncapped_score,
    caps,
    settlement,
    findings,
    improvements,
    review,
  };
}

async function exportsOf(
  { draft: drafted }: DraftRound,
  { title, request }: Run,
): Promise<Run["exports"]> {
  const draft = { ...drafted, title: title ?? drafted.title };
  const caliber = definitionOfDraft(draft);
  if (Array.isArray(caliber)) throw new Error("A draft that passed the gate has no definition.");
  const market = {
    title: draft.title,
    description: draft.rules.join(" "),
    outcomes: draft.outcomes.map(({ name, wins_if }) => ({ name, condition: wins_if })),
    edgeCases: draft.edge_cases,
    start: draft.start,
    end: new Date(
      Math.max(Date.parse(draft.end), Date.parse(draft.resolution_start)),
    ).toISOString(),
  };
  const afp = request.afp
    ? await (await import("../../afp/build.ts")).afpProductsOf(market, request.afp)
    : null;
  return {
    caliber,
    fortytwo: toFortyTwo(draft),
    polypump: toPolypump(draft, request.polypump),
    afp,
  };
}

/** One try at a question. A first failure is recorded for the next run of the job to repair. Gives the seconds that a busy model asked for. */
async function tryQuestion(
  context: Context,
  { task, settle, model: name }: ModelQuestion<unknown>,
  stage: DraftStage,
  previous?: DraftStage,
): Promise<number> {
  const rejection = previous?.status === "retrying" ? previous.error : undefined;
  try {
    if (!context.model) throw new ModelFault("is no longer configured");
    if (!(await reserveModelCalls(context, "keyed", 1)))
      throw new ModelFault("budget for today is spent");
    const model = { ...context.model, name, maxTokens: 6000 };
    settle(await context.pool(() => ask(model, withRepair(task, rejection))));
    return 0;
  } catch (error) {
    if (!(error instanceof ModelFault)) throw error;
    Object.assign(stage, {
      status: rejection ? "failed" : "retrying",
      error: `The model ${error.message}.`,
    });
    if (rejection) settle(null);
    return error.retryAfterSeconds ?? 0;
  }
}

/** Gives the seconds to wait before the next costly step. */
async function perform(outer: Context, run: Run, step: Step): Promise<number> {
  const previous = run.stages.at(-1);
  const startsRound = step.name === "draft" || step.name === "update";
  const usage = totalUsage([]);
  const model = step.kind === "ask" ? (step.model ?? outer.settings.MODEL_NAME) : undefined;
  const stage: DraftStage = {
    round: run.rounds.length + Number(startsRound),
    name: step.name,
    status: "done",
    model,
    usage,
    finished_at: "",
  };
  const context = { ...outer, model: outer.model && { ...outer.model, usage } };
  run.stages.push(stage);
  let pause = 0;
  if (step.kind === "ask") pause = await tryQuestion(context, step, stage, previous);
  else if (step.kind === "compute") step.apply();
  else if (step.kind === "references")
    run.references = await readReferences(context, run.request.references, run.request.idea ?? "");
  else if (step.kind === "assess")
    step.round.assessment = await assessDraft(context, step.round.draft);
  else Object.assign(run, { exports: await exportsOf(step.round, run), status: "finalised" });
  stage.finished_at = timestamp(Date.now());
  run.usage = totalUsage(run.stages);
  return pause;
}

/** Does one costly stage and the free ones after it, then stores the record, so a retry repeats no finished call. */
export const advanceDraft: JobWorker = async (context, { ref }) => {
  const run = (await findDraft(context.db, ref))?.run;
  if (!run || isFinished(run)) return {};
  run.status = "running";
  let pause = 0;
  do pause += await perform(context, run, nextStep(run));
  while (!isFinished(run) && nextStep(run).kind === "compute");
  const again = isFinished(run) ? undefined : Date.now() + Math.min(MAX_PAUSE, pause * SECOND);
  return { writes: [saveRun(context.db, run)], again };
};
