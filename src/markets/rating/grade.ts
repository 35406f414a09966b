import { timestamp } from "../../shared/calendar.ts";
import { count } from "../../shared/text/strings.ts";
import type { MarketIdentity } from "../definition/identity.ts";
import { isMasked } from "../definition/secrets.ts";
import { promptInjection } from "../review/rules/prompt-injection.ts";
import { bandOf } from "./bands.ts";
import { CRITERIA, describeCriterion, GATES } from "./criteria.ts";
import type { Assessment, Criterion, Gate } from "./criterion.ts";
import {
  type FailedSource,
  isRead,
  type Observation,
  type PlannedObservation,
  type RawObservation,
} from "./observation.ts";
import {
  type CriterionRating,
  type Improvement,
  RATING_VERSION,
  type Rating,
  type Warning,
} from "./rating.ts";

/** A model's assessments by criterion key, and why any are missing. */
export interface ModelOpinions {
  assessments: ReadonlyMap<string, Assessment>;
  warning?: Warning;
}

interface Scoring {
  criteria: CriterionRating[];
  improvements: Improvement[];
  warnings: Warning[];
}

const PASS_SCORE = 70;
const FAIL_SCORE = 35;

/** Halves round up, even where binary fractions leave them a hair short. */
const round = (value: number, decimals: number): number =>
  Math.round(value * 10 ** decimals + 1e-7) / 10 ** decimals;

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

function scoreFailed(observation: RawObservation): Scoring {
  // Mending a gate earns at least the points that do not depend on what the pages say.
  const assured = CRITERIA.reduce(
    (sum, each) => sum + (each.needsPages ? 0 : each.weight * each.assess(observation).score),
    0,
  );
  const improvements = GATES.flatMap((gate) => {
    const failed = observation.sources.filter(
      (source): source is FailedSource => gate.check(source).status === "fail",
    );
    return failed.length > 0
      ? { criterion: gate.key, action: gate.remedy(failed), points: round(assured, 1) }
      : [];
  });
  const criteria = CRITERIA.map(
    (criterion): CriterionRating => ({
      ...heading(criterion),
      status: "not_run",
      summary: "Not scored, because a gate failed.",
    }),
  );
  return { criteria, improvements, warnings: [] };
}

function scorePassed(observation: Observation, opinions?: ModelOpinions): Scoring {
  const scoring: Scoring = {
    criteria: [],
    improvements: [],
    warnings: opinions?.warning ? [opinions.warning] : [],
  };
  const steered = observation.findings.some(({ code }) => code === promptInjection.code);
  for (const criterion of CRITERIA) {
    const builtIn = criterion.assess(observation);
    const opinion = opinions?.assessments.get(criterion.key);
    // A model that was given orders by the prompt may lower a score, but not raise it.
    const assessment = opinion && !(steered && opinion.score > builtIn.score) ? opinion : builtIn;
    const score = round(assessment.score, 2);
    scoring.criteria.push({
      ...heading(criterion),
      evaluation: assessment === builtIn ? "static" : "llm",
      score,
      weighted_score: round(score * criterion.weight, 2),
      status: score >= PASS_SCORE ? "pass" : score >= FAIL_SCORE ? "warning" : "fail",
      summary: assessment.summary,
      evidence: assessment.evidence,
    });
    scoring.warnings.push(...(assessment.warnings ?? []));
    for (const { action, gain } of assessment.remedies) {
      scoring.improvements.push({
        criterion: criterion.key,
        action,
        points: round(gain * criterion.weight, 1),
      });
    }
  }
  return scoring;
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
  observation: PlannedObservation,
  opinions?: ModelOpinions,
): Rating {
  const passed = pastGates(observation);
  const { criteria, improvements, warnings } = passed
    ? scorePassed(passed, opinions)
    : scoreFailed(observation);
  const final_score = round(
    criteria.reduce((sum, criterion) => sum + (criterion.weighted_score ?? 0), 0),
    1,
  );
  return {
    ...identity,
    rating_version: RATING_VERSION,
    rated_at: timestamp(observation.now),
    final_score,
    rating_band: bandOf(final_score),
    criteria: [...GATES.map((gate) => rateGate(gate, observation)), ...criteria],
    market_definition: observation.definition,
    settlement: observation.settlement,
    warnings: [...definitionWarnings(observation), ...warnings],
    findings: observation.findings,
    improvements: improvements
      .filter(({ points }) => points > 0)
      .sort((a, b) => b.points - a.points),
  };
}
