import { queryOf } from "../documents/query.ts";
import type { Definition } from "../market/definition.ts";
import type { MarketIdentity } from "../market/identity.ts";
import { maskDefinition } from "../market/secrets.ts";
import { ask, ModelFault } from "../model/model.ts";
import { CRITERIA, findingsOf } from "../rating/criteria.ts";
import type { Assessment } from "../rating/criterion.ts";
import { grade, type ModelOpinions, pastGates } from "../rating/grade.ts";
import { type Observation, type RawObservation, takeNotes } from "../rating/observation.ts";
import type { Rating } from "../rating/rating.ts";
import type { FetchPolicy } from "../sources/guarded-fetch.ts";
import { readSources } from "../sources/read-sources.ts";
import { trackRecords } from "../store/providers.ts";
import type { Context } from "./context.ts";
import { type Priority, reserveModelCalls } from "./model-budget.ts";

async function observe(
  { db }: Context,
  original: Definition,
  policy: FetchPolicy,
): Promise<RawObservation> {
  const definition = maskDefinition(original);
  const query = queryOf(definition);
  const urls = original.source_urls;
  const sources = await readSources(urls, policy, ({ document, url }) =>
    takeNotes(document, query, url, urls.length),
  );
  const history = await trackRecords(
    db,
    sources.map((source) => source.provider),
  );
  return { definition, query, sources, history, findings: findingsOf(definition), now: Date.now() };
}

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
        assessments.set(key, await ask(model, task));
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

/** Reads the sources and grades the definition. It stores nothing. */
export async function assessMarket(
  context: Context,
  market: { identity: MarketIdentity; definition: Definition },
  policy: FetchPolicy,
  priority: Priority,
): Promise<Rating> {
  const observation = await observe(context, market.definition, policy);
  const passed = pastGates(observation);
  const opinions = passed && (await consultModel(context, passed, priority));
  return grade(market.identity, { ...observation, now: Date.now() }, opinions);
}
