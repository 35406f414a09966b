import type { ModelTask } from "../../shared/model-task.ts";
import { aggregate } from "./ballots.ts";
import { verify } from "./claims.ts";
import { titleFault } from "./exports.ts";
import { bestOf, blockers, isGoodEnough, reachesTarget, supersededRounds } from "./gate.ts";
import { route } from "./routing.ts";
import { type DraftRound, latestTimeOf, type Run } from "./run.ts";
import { claimsTask, entailmentTask, judgeTask, reviewTask, riskTask } from "./stages/checking.ts";
import { draftTask, titleTask, updateTask } from "./stages/writing.ts";

/** A question for a model. `settle` writes the answer into the run, or null if none could be had. */
export interface ModelQuestion<Result> {
  kind: "ask";
  name: string;
  model: string | undefined;
  task: ModelTask<Result>;
  settle(result: Result | null): void;
}

/** The next thing to do. It follows from the record alone, which is what makes a run resumable. */
export type Step =
  | ModelQuestion<unknown>
  | { kind: "compute"; name: string; apply(): void }
  | { kind: "references"; name: string }
  | { kind: "assess"; name: string; round: DraftRound }
  | { kind: "export"; name: string; round: DraftRound };

const asking = <Result>(
  name: string,
  model: string | undefined,
  task: ModelTask<Result>,
  settle: (result: Result | null) => void,
): ModelQuestion<Result> => ({
  kind: "ask",
  name,
  model,
  task,
  settle,
});

const computing = (name: string, apply: () => void): Step => ({ kind: "compute", name, apply });

function checkingStep(round: DraftRound, run: Run): Step | undefined {
  const set = (fields: Partial<DraftRound>): void => void Object.assign(round, fields);
  const { drafter } = run.request.models;
  if (round.claims === undefined)
    return asking("claims", drafter, claimsTask(round), (claims) => set({ claims }));
  if (round.claims && round.entailments === undefined)
    return asking("entailment", drafter, entailmentTask(round), (entailments) =>
      set({ entailments }),
    );
  const { assessment, claims, entailments } = round;
  if (!assessment) return { kind: "assess", name: "sources and rating", round };
  if (round.routing) return undefined;
  return computing("routing", () => {
    const verifications = (claims ?? []).map((claim) =>
      verify(claim, entailments?.[claim.id] ?? "not_covered", assessment.readable),
    );
    set({ verifications, routing: route(verifications, []) });
  });
}

function reviewingStep(round: DraftRound, { request }: Run): Step | undefined {
  if (round.aggregation !== undefined) return undefined;
  const { models, escalation, aggregation: protocol } = request;
  if (escalation === "selective" && round.routing?.overall === "clean")
    return computing("reviewers skipped", () => Object.assign(round, { aggregation: null }));
  const reviewers = models.reviewers ?? [undefined, undefined];
  const seat = round.ballots.length;
  if (seat < reviewers.length)
    return asking(`review ${seat + 1}`, reviewers[seat], reviewTask(round, seat), (ballot) =>
      round.ballots.push(ballot),
    );
  const cast = round.ballots.filter((ballot) => ballot !== null);
  const conclude = (judged: DraftRound["aggregation"]): void => {
    round.aggregation = judged ?? aggregate(cast, protocol === "unanimity" ? protocol : "majority");
    round.routing = route(
      round.verifications ?? [],
      cast.flatMap(({ criticisms }) => criticisms),
    );
  };
  return protocol === "judge" && cast.length > 0
    ? asking("judge", models.judge, judgeTask(round), conclude)
    : computing("aggregation", () => conclude(null));
}

function gatingStep(round: DraftRound, run: Run): Step | undefined {
  if (round.risk === undefined)
    return asking(
      "early resolution",
      run.request.models.judge,
      riskTask(round, latestTimeOf(run)),
      (risk) => Object.assign(round, { risk }),
    );
  return round.blocked_by
    ? undefined
    : computing("gate", () => Object.assign(round, { blocked_by: [...blockers(round)] }));
}

/** Keeps the best of the rounds that still compete. */
function chooseRound(run: Run): void {
  const best = bestOf(run.rounds.slice(supersededRounds(run)), run);
  if (!best) {
    run.status = "failed";
    run.reason = `No draft could be written. ${run.stages.at(-1)?.error}`;
    return;
  }
  run.best_round = run.rounds.indexOf(best) + 1;
  run.reached_target = reachesTarget(best, run);
  if (best.blocked_by?.length) {
    run.status = "blocked";
    run.reason = best.blocked_by.join(" ");
  }
}

function writingStep(run: Run): Step {
  const { rounds, request } = run;
  const current = rounds.slice(supersededRounds(run));
  if (current.length >= request.max_rounds || current.some((round) => isGoodEnough(round, run)))
    return computing("best round", () => chooseRound(run));
  // A revision that made things worse is not built on.
  const base =
    bestOf(current, run) ??
    bestOf(rounds.slice(run.feedback.at(-2)?.after_round), run) ??
    rounds.at(-1);
  const task = base ? updateTask(run, base) : draftTask(run);
  return asking(task.name, request.models.drafter, task, (draft) =>
    draft ? rounds.push({ draft, ballots: [] }) : chooseRound(run),
  );
}

function finishingStep(round: DraftRound, run: Run): Step {
  const fault = titleFault(round.draft.title);
  if (!fault || run.title) return { kind: "export", name: "exports", round };
  return asking("title", run.request.models.drafter, titleTask(round.draft, fault), (title) =>
    Object.assign(run, { title: title ?? round.draft.title }),
  );
}

/** For a run that is not finished. */
export function nextStep(run: Run): Step {
  const best = run.rounds[(run.best_round ?? 0) - 1];
  if (best) return finishingStep(best, run);
  if (!run.references && run.request.references.length > 0)
    return { kind: "references", name: "references" };
  const round = run.rounds.at(-1);
  return (
    (round && (checkingStep(round, run) ?? reviewingStep(round, run) ?? gatingStep(round, run))) ??
    writingStep(run)
  );
}
