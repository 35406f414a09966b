import { GRADES } from "../rating/bands.ts";
import type { DraftRound, Run } from "./run.ts";

/** Why a round may not be finalised. A check that could not be made blocks as surely as one that failed. */
export function* blockers({
  assessment,
  claims,
  routing,
  ballots,
  aggregation,
  risk,
}: DraftRound): Generator<string> {
  yield* assessment?.faults ?? [];
  const findings = [...(assessment?.findings ?? []), ...(assessment?.review.findings ?? [])];
  yield* new Set(
    findings
      .filter(({ severity }) => severity === "blocker")
      .map(({ code, message }) => `${code}: ${message}`),
  );
  if (!claims) yield "The draft's claims could not be extracted, so none was checked.";
  else if (routing?.overall === "blocked") {
    const [worst] = routing.items;
    yield worst?.severity === "blocking"
      ? `${worst.claim_id} is blocking. ${worst.reasons.join(" ")}`
      : "A reviewer raised a blocker against the whole draft.";
  }
  if (ballots.length > 0 && ballots.every((ballot) => ballot === null))
    yield "Every reviewer failed.";
  const failed = Object.entries(aggregation?.decisions ?? {}).filter(
    ([, decision]) => decision === "fail",
  );
  if (failed.length > 0) yield `The rubric failed on ${failed.map(([id]) => id).join(", ")}.`;
  if (!risk) yield "The risk of early resolution could not be judged.";
  if (risk?.level === "high") yield `The risk of early resolution is high. ${risk.reasoning}`;
}

const passes = (round: DraftRound): boolean => round.blocked_by?.length === 0;

export const reachesTarget = (round: DraftRound, { request }: Run): boolean =>
  GRADES.indexOf(round.assessment?.grade ?? "C") <= GRADES.indexOf(request.target_grade);

const isSettled = ({ routing, aggregation }: DraftRound): boolean =>
  routing?.overall === "clean" && aggregation?.overall !== "needs_escalation";

export const isGoodEnough = (round: DraftRound, run: Run): boolean =>
  passes(round) && reachesTarget(round, run) && isSettled(round);

/** Rounds before the creator's latest feedback no longer compete. */
export const supersededRounds = ({ feedback }: Run): number => feedback.at(-1)?.after_round ?? 0;

/** Passing the gate counts first, then being good enough, then the score; of equals, the later. */
export function bestOf(rounds: readonly DraftRound[], run: Run): DraftRound | undefined {
  const merit = (round: DraftRound): number =>
    1000 * Number(passes(round)) +
    200 * Number(isGoodEnough(round, run)) +
    (round.assessment?.final_score ?? 0);
  return rounds.toReversed().sort((a, b) => merit(b) - merit(a))[0];
}
