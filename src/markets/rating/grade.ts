import { timestamp } from "../../shared/calendar.ts";
import { count } from "../../shared/text/strings.ts";
import type { MarketIdentity } from "../definition/identity.ts";
import { isMasked } from "../definition/secrets.ts";
import type { Settleable, Settlement } from "../plans/settlement.ts";
import { promptInjection } from "../review/rules/prompt-injection.ts";
import { bandOf } from "./bands.ts";
import { cappingFlawsOf, circumstancesOf } from "./caps.ts";
import type { CappingFlaw, Circumstances } from "./ceiling.ts";
import { CRITERIA, describeCriterion, GATES } from "./criteria.ts";
import type { Assessment, Criterion, Gate } from "./criterion.ts";
import { type Assessed, improvementsOf } from "./improvements.ts";
import { type FailedSource, isRead, type Observation, type RawObservation } from "./observation.ts";
import { type CriterionRating, RATING_VERSION, type Rating, type Warning } from "./rating.ts";
import { cappedTotalOf, scalerFor, totalOf } from "./scores.ts";
import { GATE_FAILED, obstacleTo, onItsSources } from "./settleable.ts";

/** A model's assessments by criterion key, and why any are missing. */
export interface ModelOpinions {
  assessments: ReadonlyMap<string, Assessment>;
  warning?: Warning;
}

type Scoring = Pick<
  Rating,
  "final_score" | "uncapped_score" | "caps" | "criteria" | "improvements" | "warnings"
> & { prospects: Settleable };

const PASS_SCORE = 70;
const FAIL_SCORE = 35;

function statusOf(score: number): CriterionRating["status"] {
  if (score >= PASS_SCORE) return "pass";
  return score >= FAIL_SCORE ? "warning" : "fail";
}

function heading(criterion: Gate | Criterion): Omit<CriterionRating, "status" | "summary"> {
  const { description: _description, ...fields } = describeCriterion(criterion);
  return fields;
}

/** The observation with every source read, or undefined if a gate fails. */
export function pastGates(observation: RawObservation): Observation | undefined {
  const { sources } = observation;
  return sources.every(isRead) ? { ...observation, sources } : undefined;
}

function rateGate(gate: Gate, { sources }: RawObservation): CriterionRating {
  const checks = sources.map((source) => ({ ...gate.check(source), target: source.url }));
  const failed = checks.filter((check) => check.status === "fail").length;
  const skipped = checks.some((check) => check.status === "not_run");
  const status = failed > 0 ? "fail" : skipped ? "not_run" : "pass";
  const summary = {
    pass: gate.summary.pass,
    fail: `${failed} of ${count(sources.length, "source")} ${gate.summary.fail}.`,
    not_run: "Not every source was fetched.",
  }[status];
  return { ...heading(gate), status, summary, evidence: { checks } };
}

function scoreFailed(observation: RawObservation, flaws: readonly CappingFlaw[]): Scoring {
  // Mending a gate earns at least the points that do not depend on what the pages say.
  const assured = CRITERIA.flatMap((each) =>
    each.needsPages ? [] : { weight: each.weight, score: each.assess(observation).score },
  );
  const points = cappedTotalOf(assured, flaws);
  const improvements = GATES.flatMap((gate) => {
    const failed = observation.sources.filter(
      (source): source is FailedSource => gate.check(source).status === "fail",
    );
    return failed.length > 0 ? { criterion: gate.key, action: gate.remedy(failed), points } : [];
  });
  const criteria = CRITERIA.map(
    (criterion): CriterionRating => ({
      ...heading(criterion),
      status: "not_run",
      summary: "Not scored, because a gate failed.",
    }),
  );
  const scores = { final_score: 0, uncapped_score: 0, caps: [] };
  return { ...scores, criteria, improvements, warnings: [], prospects: GATE_FAILED };
}

function assessAll(observation: Observation, opinions?: ModelOpinions): Assessed[] {
  const steered = observation.findings.some(({ code }) => code === promptInjection.code);
  return CRITERIA.map((criterion) => {
    const builtIn = criterion.assess(observation);
    const opinion = opinions?.assessments.get(criterion.key);
    // A model that was given orders by the prompt may lower a score, but not raise it.
    const assessment = opinion && !(steered && opinion.score > builtIn.score) ? opinion : builtIn;
    const { weight } = criterion;
    return {
      criterion,
      assessment,
      weight,
      score: assessment.score,
      byModel: assessment !== builtIn,
    };
  });
}

function scorePassed(
  market: Observation & Circumstances,
  flaws: readonly CappingFlaw[],
  opinions?: ModelOpinions,
): Scoring {
  const assessed = assessAll(market, opinions);
  const caps = flaws.map(({ code, ceiling, message }) => ({ code, ceiling, message }));
  const scaled = scalerFor(assessed, caps);
  const criteria = assessed.map((part): CriterionRating => {
    const scores = scaled(part);
    return {
      ...heading(part.criterion),
      evaluation: part.byModel ? "llm" : "static",
      ...scores,
      status: statusOf(scores.uncapped_score),
      summary: part.assessment.summary,
      evidence: part.assessment.evidence,
    };
  });
  return {
    final_score: cappedTotalOf(assessed, caps),
    uncapped_score: totalOf(assessed),
    caps,
    criteria,
    improvements: improvementsOf(market, assessed, flaws),
    warnings: [
      ...(opinions?.warning ? [opinions.warning] : []),
      ...assessed.flatMap(({ assessment }) => assessment.warnings ?? []),
    ],
    prospects: obstacleTo(market, market.settlement, caps, market.now) ?? onItsSources(market),
  };
}

function outlookOf(source: RawObservation["sources"][number]): Settlement["sources"][number] {
  const { url } = source;
  if (!isRead(source)) return { url, outlook: "never", reason: `It ${source.fault.message}.` };
  const { outlook, reason, rehearsal } = source.notes.outlook;
  return { url, outlook, reason, ...(rehearsal && { rehearsal }) };
}

function* definitionWarnings({ definition, now }: RawObservation): Generator<Warning> {
  if (Date.parse(definition.resolution_end) <= now) {
    yield {
      code: "WINDOW_IN_PAST",
      message: `The resolution window ended at ${definition.resolution_end}.`,
    };
  }
  for (const url of definition.source_urls.filter(isMasked)) {
    yield {
      code: "URL_HOLDS_SECRET",
      message: `${url} seems to hold a key or session token. It is masked wherever it is shown, but it may expire: prefer a public URL.`,
    };
  }
}

/** Turns what was observed into a rating. Without opinions, the built-in evaluator scores everything. */
export function grade(
  identity: MarketIdentity,
  observation: RawObservation,
  opinions?: ModelOpinions,
): Rating {
  const { definition, settlement, sources } = observation;
  const passed = pastGates(observation);
  const circumstances = circumstancesOf(
    definition,
    settlement.plan,
    observation.findings,
    passed?.sources ?? [],
  );
  const flaws = cappingFlawsOf(circumstances);
  const { criteria, warnings, improvements, prospects, ...scores } = passed
    ? scorePassed({ ...passed, ...circumstances }, flaws, opinions)
    : scoreFailed(observation, flaws);
  return {
    ...identity,
    rating_version: RATING_VERSION,
    rated_at: timestamp(observation.now),
    ...scores,
    rating_band: bandOf(scores.final_score),
    criteria: [...GATES.map((gate) => rateGate(gate, observation)), ...criteria],
    market_definition: definition,
    settlement: { ...settlement, ...prospects, sources: sources.map(outlookOf) },
    warnings: [...definitionWarnings(observation), ...warnings],
    findings: circumstances.findings,
    improvements,
  };
}
