import type { Context } from "../../../infra/context.ts";
import type { Statement } from "../../../infra/database/database.ts";
import type { JobWorker } from "../../../infra/jobs/job-worker.ts";
import { randomHex } from "../../../shared/digest.ts";
import { awardsOf } from "../checkpoint.ts";
import { filtersByMetric } from "../maths/ensembles.ts";
import { builtInEntrants, type Entrant } from "../roster.ts";
import { metricsByEntrant, SAMPLE_SIZE, scoreRound } from "../round.ts";
import type { Rules } from "../rules.ts";
import { addToSnapshot, type Snapshot, snapshotLength, snapshotStart } from "../snapshots.ts";
import { idsOf, metricsWithin, standingsOf, windowStart } from "../standings.ts";
import { insertCheckpoint } from "../store/checkpoints.ts";
import { type Competition, findCompetition, updateCompetition } from "../store/competitions.ts";
import { listEntrants } from "../store/entrants.ts";
import { listForecasts } from "../store/forecasts.ts";
import {
  listScored,
  listSettled,
  type StoredQuestion,
  updateQuestion,
} from "../store/questions.ts";
import { listTotals, putSnapshot, sumPeriod } from "../store/snapshots.ts";
import { followFeed } from "./follow-feed.ts";
import { isOver } from "./manage.ts";

/** As many as a full field can be scored on well within an invocation's CPU time. */
function questionsPerRun(rules: Rules): number {
  // Each of 200 entrants may give 100 densities.
  if (rules.asks === "density") return 1;
  // A filter by metric has the whole field measured afresh for each question.
  return rules.ensembles.some(filtersByMetric) ? 5 : 20;
}

/** Scores newly settled questions into their snapshots, and stores the standings that follow. */
async function scoreSettled(
  { db }: Context,
  competition: Competition,
  roster: Entrant[],
  settled: StoredQuestion[],
  now: number,
): Promise<Statement[]> {
  const { id, rules, period } = competition;
  const since = Math.min(
    windowStart(rules, "anchor", now),
    (settled[0]?.known_at ?? now) - snapshotLength(rules),
  );
  const [earlier, snapshots, stored] = await Promise.all([
    listScored(db, id, SAMPLE_SIZE),
    listTotals(db, id, since),
    listForecasts(
      db,
      settled.map((each) => each.id),
    ),
  ]);
  const sample = earlier.map(({ scored }) => scored);
  const touched = new Set<Snapshot>();
  const writes = settled.map(({ question, truth, known_at }) => {
    const made = stored.flatMap(({ question_id, entrant_id, forecast }) =>
      question_id === question.id && forecast ? [[entrant_id, forecast] as const] : [],
    );
    const scored = scoreRound(
      rules,
      roster,
      { question, truth: truth ?? [], known_at: known_at ?? now, forecasts: new Map(made) },
      sample,
    );
    sample.push(scored);
    touched.add(addToSnapshot(rules, snapshots, period, scored));
    return updateQuestion(db, question.id, { stage: "scored", scored });
  });
  const metrics = metricsWithin(rules, roster, sample.slice(-SAMPLE_SIZE), now);
  return [
    ...writes,
    ...Array.from(touched, (snapshot) => putSnapshot(db, id, snapshot, metrics)),
    updateCompetition(db, id, {
      standings: standingsOf(rules, roster, snapshots, metrics, now),
      tallied_at: now,
    }),
  ];
}

/** Ends the running period. One in which nobody qualified is not paid, and does not count against the next. */
async function endPeriod(
  { db }: Context,
  competition: Competition,
  roster: Entrant[],
  now: number,
): Promise<Statement[]> {
  const { id, rules, period, period_start } = competition;
  const { snapshot_count, ...tally } = await sumPeriod(db, id, period);
  const checkpoint_due = now + rules.checkpoint_seconds * 1000;
  if (tally.questions === 0) return [updateCompetition(db, id, { checkpoint_due })];
  const sample = await listScored(db, id, Math.min(SAMPLE_SIZE, tally.questions));
  const metrics = metricsByEntrant(
    rules,
    roster,
    sample.map(({ scored }) => scored),
  );
  const awards = awardsOf(rules, roster, [tally], metrics);
  const next = updateCompetition(db, id, { checkpoint_due, period: period + 1, period_start: now });
  if (awards.length === 0) return [next];
  const made = {
    id: `ckpt_${randomHex(8)}`,
    competition_id: id,
    period,
    period_start,
    period_end: now,
  };
  return [insertCheckpoint(db, { ...made, snapshot_count, awards, status: "PENDING" }), next];
}

/** Whether entrants have come or gone, or the windows have moved on, since the standings were made. */
function isStale(
  { rules, standings, tallied_at }: Competition,
  roster: Entrant[],
  now: number,
): boolean {
  const isSameField = roster.map(({ id }) => id).join() === idsOf(standings).join();
  return !isSameField || snapshotStart(rules, now) > tallied_at;
}

/** A competition's heartbeat. It alone adds to snapshots, standings and checkpoints, so they never race. */
export const tallyCompetition: JobWorker = async (context, { ref: id }) => {
  const { db } = context;
  const competition = await findCompetition(db, id);
  if (!competition) return {};
  const { rules, checkpoint_due } = competition;
  const [feed, settled, entrants] = await Promise.all([
    rules.feed && followFeed(context, competition, rules.feed),
    // Ensembles learn from earlier questions, so a feed's are scored in order even after an outage.
    listSettled(db, id, questionsPerRun(rules), rules.feed !== undefined),
    listEntrants(db, id),
  ]);
  const now = Date.now();
  const roster = [
    ...entrants.map(({ id: entrant, name, kind }) => ({ id: entrant, name, kind })),
    ...builtInEntrants(rules),
  ];
  // The final standings are kept as they stood, not left to drain out of their windows.
  if (await isOver(context, competition, now))
    return { writes: await endPeriod(context, competition, roster, now) };

  const hasNews = settled.length > 0;
  const isDue = now >= checkpoint_due;
  const scoring =
    hasNews || isStale(competition, roster, now)
      ? await scoreSettled(context, competition, roster, settled, now)
      : [];
  // A checkpoint waits for a run with nothing to score, so that it reads only stored snapshots.
  const closing = isDue && !hasNews ? await endPeriod(context, competition, roster, now) : [];
  const hasMore = feed?.isBehind || settled.length === questionsPerRun(rules) || (isDue && hasNews);
  return {
    writes: [...(feed?.writes ?? []), ...scoring, ...closing],
    again: hasMore ? now : now + rules.cycle_seconds * 1000,
  };
};
