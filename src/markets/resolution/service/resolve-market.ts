import type { Context } from "../../../infra/context.ts";
import type { Statement } from "../../../infra/database/database.ts";
import type { JobWorker } from "../../../infra/jobs/job-worker.ts";
import { announce } from "../../../infra/webhooks/store/webhooks.ts";
import { isoDay, timestamp } from "../../../shared/calendar.ts";
import { sha256 } from "../../../shared/digest.ts";
import { wordsOf } from "../../../shared/text/words.ts";
import { forgetBadgeState } from "../../badges/service/badge-state.ts";
import type { Definition } from "../../definition/definition.ts";
import { findMarket } from "../../definition/store/markets.ts";
import { planMarket } from "../../plans/planning.ts";
import { freezePlan } from "../../plans/store/plans.ts";
import { timingOf } from "../../plans/timing.ts";
import { countEnding } from "../../rating/store/performance.ts";
import { creditProviders } from "../../sources/store/providers.ts";
import { conductOf } from "../../sources/track-record.ts";
import { type Reading, undecided, type Verdict, withCitations } from "../resolution.ts";
import { nextAttempt, readingPeriod } from "../schedule.ts";
import { closeResolution, recordAttempt } from "../store/resolutions.ts";
import { readMarket } from "./read-market.ts";

function close({ db }: Context, id: string, verdict: Verdict): Statement[] {
  const now = Date.now();
  const { status, value, results, reason } = verdict;
  const type = status === "resolved" ? "market.resolved" : "market.unresolved";
  return [
    countEnding(db, id, verdict),
    ...closeResolution(db, id, verdict, now),
    ...announce(db, {
      type,
      timestamp: timestamp(now),
      data: { id, status, value, results, reason, void: verdict.void },
    }),
  ];
}

/** Nothing, for a market that could have been made only to farm a record. */
async function credit(
  { db, settings }: Context,
  market: { id: string; definition: Definition; scheduledAt: number },
  readings: readonly Reading[],
): Promise<Statement[]> {
  const { id, definition, scheduledAt } = market;
  const isExempt = (provider: string): boolean =>
    settings.HISTORY_EXEMPT_PROVIDERS.includes(provider);
  const providers = Array.from(conductOf(readings, definition), ([provider, conduct]) => ({
    provider,
    conduct,
    dailyLimit: isExempt(provider) ? Number.MAX_SAFE_INTEGER : settings.HISTORY_DAILY_CREDITS,
  }));
  const agreed = providers.filter(({ conduct }) => conduct === "agreed");
  const lead = Math.max(0, Date.parse(definition.resolution_start) - scheduledAt);
  const inGoodTime = lead >= settings.HISTORY_MIN_LEAD_SECONDS * 1000;
  if (agreed.length < 2) return [];
  const counted = inGoodTime ? providers : providers.filter(({ provider }) => isExempt(provider));
  if (counted.length === 0) return [];
  const promptHash = await sha256(wordsOf(definition.prompt).join(" "));
  return creditProviders(db, {
    marketId: id,
    promptHash,
    day: isoDay(Date.now()),
    providers: counted,
  });
}

export const attemptResolution: JobWorker = async (context, { ref: id, anonymous }) => {
  const { definition, resolution, frozenPlan } = (await findMarket(context.db, id)) ?? {};
  if (!definition || !resolution || resolution.closed_at) return {};
  const period = readingPeriod(definition, resolution.scheduled_at);
  const started = Date.now();
  const earlier = resolution.verdict;
  if (started >= period.end) {
    const reason = `The window ended without a quorum. ${earlier?.reason ?? "No attempt could be made within it."}`;
    const lapsed = undecided("unresolved", reason, earlier?.readings.map(withCitations));
    return {
      writes: close(context, id, { ...lapsed, versions: earlier?.versions }),
      afterCommit: () => forgetBadgeState(id),
    };
  }

  const planning = planMarket(definition, frozenPlan);
  const priority = anonymous ? "anonymousResolution" : "keyedResolution";
  const verdict = await readMarket(context, definition, planning, priority, earlier);
  const attempt = [
    ...(frozenPlan ? [] : freezePlan(context.db, id, planning.plan, started)),
    recordAttempt(context.db, id, { ...verdict, status: "resolving" }),
  ];
  if (verdict.status !== "resolved" && !verdict.void) {
    const timing = planning.plan ? timingOf(planning.plan) : undefined;
    return { writes: attempt, again: nextAttempt(period, started, timing?.due) };
  }
  const market = { id, definition, scheduledAt: resolution.scheduled_at };
  const credits = verdict.void ? [] : await credit(context, market, verdict.readings);
  return {
    writes: [...attempt, ...close(context, id, verdict), ...credits],
    afterCommit: () => forgetBadgeState(id),
  };
};
