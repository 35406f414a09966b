import type { Context } from "../../../infra/context.ts";
import type { FetchPolicy } from "../../../infra/fetch/guarded-fetch.ts";
import { type Priority, reserveModelCalls } from "../../../infra/model/budget.ts";
import { ask, ModelFault } from "../../../infra/model/model.ts";
import { hostOf } from "../../../shared/url.ts";
import type { Definition } from "../../definition/definition.ts";
import type { MarketIdentity } from "../../definition/identity.ts";
import { maskDefinition } from "../../definition/secrets.ts";
import { queryOf } from "../../documents/query.ts";
import type { Plan } from "../../plans/plan.ts";
import { planSettlement } from "../../plans/service/plan-settlement.ts";
import { readSources } from "../../sources/service/read-sources.ts";
import { trackRecords } from "../../sources/store/providers.ts";
import { CRITERIA, findingsOf } from "../criteria.ts";
import type { Assessment } from "../criterion.ts";
import { grade, type ModelOpinions, pastGates } from "../grade.ts";
import type { Observation, RawObservation } from "../observation.ts";
import { markCopies } from "../outlook/copies.ts";
import { rehearseSources } from "../outlook/service/rehearse-sources.ts";
import type { Rating } from "../rating.ts";

/** Reads and judges a market's sources, with one request for each. */
export async function survey(
  context: Context,
  original: Definition,
  policy: FetchPolicy,
  frozenPlan?: Plan | null,
): Promise<RawObservation> {
  const definition = maskDefinition(original);
  const query = queryOf(definition);
  const [{ settlement, conflict }, { noteSource }] = await Promise.all([
    planSettlement(context, definition, frozenPlan),
    import("../outlook/note-source.ts"),
  ]);
  const market = { definition, query, plan: settlement.plan, now: Date.now() };
  const sources = markCopies(
    await readSources(original.source_urls, policy, (source) => noteSource(source, market)),
  );
  const history = await trackRecords(
    context.db,
    sources.map((source) => source.provider),
  );
  const findings = [...(conflict ? [conflict] : []), ...findingsOf(definition)];
  return { definition, query, sources, history, findings, settlement, now: Date.now() };
}

/** A survey, and then the rehearsals that need another request. */
export const observe: typeof survey = async (context, definition, policy, frozenPlan) =>
  rehearseSources(await survey(context, definition, policy, frozenPlan), policy);

async function consultModel(
  context: Context,
  observation: Observation,
  priority: Priority,
): Promise<ModelOpinions> {
  const { model } = context;
  const assessments = new Map<string, Assessment>();
  const fallBack = (code: string, cause: string): ModelOpinions => ({
    assessments,
    warning: { code, message: `${cause}, so the built-in evaluator scored in its place.` },
  });
  if (!model) return fallBack("MODEL_NOT_CONFIGURED", "No model is configured");
  const tasks = CRITERIA.flatMap(({ key, judge }) =>
    judge ? { key, task: judge(observation) } : [],
  );
  if (!(await reserveModelCalls(context, priority, tasks.length))) {
    return fallBack("MODEL_UNAVAILABLE", "Today's model budget is spent");
  }
  const faults = new Set<string>();
  await Promise.all(
    tasks.map(async ({ key, task }) => {
      try {
        assessments.set(key, await context.pool(() => ask(model, task)));
      } catch (error) {
        if (!(error instanceof ModelFault)) throw error;
        faults.add(error.message);
      }
    }),
  );
  return faults.size > 0
    ? fallBack("MODEL_UNAVAILABLE", `The model ${[...faults].join(" and ")}`)
    : { assessments };
}

/** Grades what was observed, with the model's help if the gates pass. It stores nothing. */
export async function assess(
  context: Context,
  identity: MarketIdentity,
  observation: RawObservation,
  priority: Priority,
): Promise<Rating> {
  const passed = pastGates(observation);
  const opinions = passed && (await consultModel(context, passed, priority));
  return grade(identity, { ...observation, now: Date.now() }, opinions);
}

/** Whether a URL as written is blocklisted. Unlike a bad fetch that is no accident, so it counts at once. */
export async function isListed({ source_urls }: Definition, policy: FetchPolicy): Promise<boolean> {
  return (await Promise.all(source_urls.map((url) => policy.blockedBy(hostOf(url))))).some(Boolean);
}
