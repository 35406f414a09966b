import { GRADES } from "../rating/bands.ts";
import { SETTLEABLE_WORDS } from "../rating/display.ts";
import type { DraftAssessment, DraftRound, Run } from "./run.ts";

/** A cap, a blocker and the doubt about settling are often one flaw, which is then named once. */
function ratingBlockers(assessment: DraftAssessment): string[] {
  const { faults, caps = [], settlement, findings, review } = assessment;
  const reasons = [
    ...faults,
    ...caps.map(
      ({ code, ceiling, message }) => `${code}: ${message} This caps the score at ${ceiling}.`,
    ),
  ];
  const add = (label: string, message: string): void => {
    if (!reasons.some((reason) => reason.includes(message))) reasons.push(`${label}: ${message}`);
  };
  for (const { severity, code, message } of [...findings, ...review.findings])
    if (severity === "blocker") add(code, message);
  if (settlement && settlement.settleable !== "yes" && faults.length === 0)
    add(SETTLEABLE_WORDS[settlement.settleable], settlement.reason);
  return reasons;
}

/** Why a round may not be finalised. A check that could not be made blocks as surely as one that failed. */
export function* blockers({
  assessment,
  claims,
  routing,
  ballots,
  aggregation,
  risk,
}: DraftRound): Generator<string> {
  if (assessment) yield* ratingBlockers(assessment);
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
