import type { Context } from "../../../infra/context.ts";
import type { Statement } from "../../../infra/database/database.ts";
import type { JobWorker } from "../../../infra/jobs/job-worker.ts";
import type { Job } from "../../../infra/jobs/store/jobs.ts";
import { DAY, MINUTE } from "../../../shared/calendar.ts";
import { forgetBadgeState } from "../../badges/service/badge-state.ts";
import { findMarket, type StoredMarket } from "../../definition/store/markets.ts";
import { sourcePolicyOf } from "../../sources/service/source-policy.ts";
import { grade, pastGates } from "../grade.ts";
import { outlookChanges } from "../outlook/changes.ts";
import { rehearseSources } from "../outlook/service/rehearse-sources.ts";
import { putOnWatch } from "../outlook/store/watch.ts";
import { gateFailures } from "../rating.ts";
import { appendRating, findCurrentRating } from "../store/ratings.ts";
import { assess, isListed, survey } from "./assess-market.ts";
import { DOUBT_FACTOR, lackedModel } from "./follow-up.ts";

/** So that far-off anonymous markets do not hold the watch's places for years. */
const ANONYMOUS_WATCH = 90 * DAY;
const BLOCKLIST_SPREAD = 2 * MINUTE;

interface Checked {
  writes: Statement[];
  /** Whether the market is now on watch, or still owed a model's opinion. */
  inDoubt: boolean;
}

/** Reads a market's sources, and stores a rating only if something has changed. */
async function check(
  context: Context,
  job: Job,
  { definition, market_hash, frozenPlan }: StoredMarket,
): Promise<Checked> {
  const { db, settings } = context;
  const policy = sourcePolicyOf(context);
  const identity = { id: job.ref, market_hash };
  const [observation, current] = await Promise.all([
    survey(context, definition, policy, frozenPlan),
    findCurrentRating(db, job.ref),
  ]);
  const unchanged = { writes: [], inDoubt: false };
  if (!current) return unchanged;
  const { watch } = current.rating;
  const freshAfter = Date.parse(current.rating.rated_at);
  const hasLasted =
    watch !== undefined &&
    Date.now() - Date.parse(watch.since) >= settings.WATCH_INTERVAL_SECONDS * 1000;

  const passed = pastGates(observation);
  if (passed) {
    const { settlement } = current.rating;
    const rated = settlement && "sources" in settlement ? settlement.sources : [];
    const { declines, hasImproved } = outlookChanges(rated, passed.sources);
    if (declines.length > 0 && !hasLasted)
      return { writes: [putOnWatch(db, job.ref, declines.join(" "), Date.now())], inDoubt: true };
    const wasSound = current.passed && !watch && !hasImproved;
    if (wasSound && !lackedModel(current.rating)) return unchanged;
    const rating = await assess(
      context,
      identity,
      await rehearseSources(observation, policy),
      job.anonymous ? "anonymous" : "keyed",
    );
    if (wasSound && lackedModel(rating)) return unchanged;
    return {
      writes: appendRating(db, { rating, definition, confirmed: false, freshAfter }),
      inDoubt: lackedModel(rating),
    };
  }

  if (!current.passed) return unchanged;
  const rating = grade(identity, observation);
  const newlyListed =
    job.kind === "recheck" &&
    gateFailures(rating).some((failure) => failure.endsWith("[BLOCKLISTED]"));
  const confirmed = newlyListed || hasLasted || (await isListed(definition, policy));
  const isNews = confirmed || !watch;
  return {
    writes: isNews ? appendRating(db, { rating, definition, confirmed, freshAfter }) : [],
    inDoubt: !confirmed,
  };
}

export const watchMarket: JobWorker = async (context, job) => {
  const market = await findMarket(context.db, job.ref);
  if (!market?.resolution) return {};
  const { writes, inDoubt } = await check(context, job, market);
  const interval = context.settings.WATCH_INTERVAL_SECONDS * 1000 * (inDoubt ? DOUBT_FACTOR : 1);
  const expired =
    job.anonymous && !inDoubt && Date.now() > market.resolution.scheduled_at + ANONYMOUS_WATCH;
  return {
    writes,
    afterCommit: () => forgetBadgeState(job.ref),
    again: expired ? undefined : Math.ceil(Date.now() + interval),
  };
};

/** After a change to the blocklist. It runs twice, since KV may not have spread the change the first time. */
export const recheckMarket: JobWorker = async (context, job) => {
  const market = await findMarket(context.db, job.ref);
  if (!market) return {};
  const { writes } = await check(context, job, market);
  return {
    writes,
    afterCommit: () => forgetBadgeState(job.ref),
    again: job.runs === 0 ? Date.now() + BLOCKLIST_SPREAD : undefined,
  };
};
