import type { Context } from "../../../infra/context.ts";
import type { JobOutcome, JobWorker } from "../../../infra/jobs/job-worker.ts";
import { findMarket } from "../../../markets/definition/store/markets.ts";
import type { PlatformMarket } from "../../../markets/platforms/platform.ts";
import { loadMarkets } from "../../../markets/platforms/service/import-markets.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../../../shared/calendar.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { importedOutcome, isOpenPastClose, outcomeOfAnswer, pricesFor } from "../markets.ts";
import { feedKey, horizonEnd, MAX_PRICE_AGE, truthOfPrices } from "../prices.ts";
import type { ContestQuestion, Form, QuestionOutcome } from "../question.ts";
import { type Competition, findCompetition } from "../store/competitions.ts";
import { listPrices } from "../store/prices.ts";
import { findQuestion, type StoredQuestion, updateQuestion } from "../store/questions.ts";
import { callEntrants } from "./call-entrants.ts";

/** How long after its close a question may wait for a feed or a platform before it is void. */
const PATIENCE = { feed: 8 * DAY, import: 730 * DAY, market: Infinity };

/** Undefined while the platform cannot be read; the next poll tries again. */
async function platformMarket(
  context: Context,
  { url, external_id }: { url: string; external_id: string },
): Promise<PlatformMarket | undefined> {
  try {
    return (await loadMarkets(context, url)).find(
      ({ market }) => market.external_id === external_id,
    )?.market;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

async function ratedOutcome(
  { db }: Context,
  marketId: string,
  form: Form,
): Promise<QuestionOutcome> {
  const { status, verdict, closed_at } = (await findMarket(db, marketId))?.resolution ?? {};
  if (!closed_at) return "pending";
  if (status !== "resolved" || !verdict || verdict.value === null) return "void";
  // A number asked without a range is Yes or No on its first expected result.
  return typeof verdict.value === "number" && form.type === "choice"
    ? [verdict.results[0]?.holds ? 0 : 1]
    : outcomeOfAnswer(verdict.value, form);
}

async function feedOutcome(
  { db }: Context,
  { rules, feed_cursor }: Competition,
  question: ContestQuestion,
): Promise<QuestionOutcome> {
  const end = horizonEnd(question);
  if (!rules.feed || feed_cursor < end) return "pending";
  const prices = await listPrices(
    db,
    feedKey(rules.feed),
    question.closes_at - MAX_PRICE_AGE - 1,
    end,
  );
  return truthOfPrices(question, prices) ?? "void";
}

/** An imported market must be seen undecided after the close, or somebody may have forecast a known result. */
async function outcomeOf(
  context: Context,
  competition: Competition,
  { question, stage }: StoredQuestion,
): Promise<QuestionOutcome | "undecided"> {
  const { origin, form, closes_at } = question;
  if (origin.type === "market") return ratedOutcome(context, origin.market_id, form);
  if (origin.type === "feed") return feedOutcome(context, competition, question);
  const market = await platformMarket(context, origin);
  if (!market) return "pending";
  if (stage === "undecided") return importedOutcome(market, form, Date.now());
  return isOpenPastClose(market, closes_at, Date.now()) ? "undecided" : "void";
}

/** Brings an imported market's prices up to date; undefined if it has stopped trading before the close. */
async function refreshed(
  context: Context,
  question: ContestQuestion,
): Promise<ContestQuestion | undefined> {
  const { origin, form, closes_at } = question;
  if (origin.type !== "import" || Date.now() >= closes_at) return question;
  const market = await platformMarket(context, origin);
  if (!market) return question;
  if (market.settlement.status !== "open") return undefined;
  if (form.type !== "choice") return question;
  const prices = pricesFor(form.outcomes, market.prices) ?? form.prices;
  return { ...question, form: { ...form, prices } };
}

const voided = ({ db }: Context, id: string): JobOutcome => ({
  writes: [updateQuestion(db, id, { stage: "void" })],
});

async function callRound(
  context: Context,
  competition: Competition,
  stored: StoredQuestion,
): Promise<JobOutcome> {
  const question = await refreshed(context, stored.question);
  if (!question) return voided(context, stored.id);
  const writes = await callEntrants(context, competition, question);
  return {
    writes: [...writes, updateQuestion(context.db, stored.id, { stage: "called", question })],
    again: horizonEnd(question),
  };
}

async function awaitOutcome(
  context: Context,
  competition: Competition,
  stored: StoredQuestion,
): Promise<JobOutcome> {
  const { id, question } = stored;
  const { type } = question.origin;
  const outcome = await outcomeOf(context, competition, stored);
  const now = Date.now();
  if (Array.isArray(outcome)) {
    // A price was known when its horizon ended, however late the feed was read.
    const known_at = type === "feed" ? horizonEnd(question) : now;
    return {
      writes: [updateQuestion(context.db, id, { stage: "settled", truth: outcome, known_at })],
    };
  }
  const waited = now - horizonEnd(question);
  if (outcome === "void" || waited > PATIENCE[type]) return voided(context, id);
  const soonest = type === "import" ? MINUTE : competition.rules.cycle_seconds * SECOND;
  return {
    writes: outcome === "undecided" ? [updateQuestion(context.db, id, { stage: outcome })] : [],
    again: Math.ceil(now + Math.max(soonest, Math.min(HOUR, waited / 4))),
  };
}

/** One question's life: its entrants are called, and then its outcome is waited for. The tally scores it. */
export const advanceQuestion: JobWorker = async (context, { ref }) => {
  const stored = await findQuestion(context.db, ref);
  const competition = stored && (await findCompetition(context.db, stored.competition_id));
  if (!stored || !competition) return {};
  return (stored.stage === "open" ? callRound : awaitOutcome)(context, competition, stored);
};
