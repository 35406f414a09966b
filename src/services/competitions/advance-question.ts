import { feedKey, horizonEnd, MAX_PRICE_AGE, truthOfPrices } from "../../competitions/prices.ts";
import type { Form, Question, Truth } from "../../competitions/question.ts";
import { Refusal } from "../../market/refusal.ts";
import type { PlatformMarket } from "../../platforms/platform.ts";
import { type Competition, findCompetition } from "../../store/competitions.ts";
import { findMarket } from "../../store/markets.ts";
import { listPrices } from "../../store/prices.ts";
import { findQuestion, updateQuestion } from "../../store/questions.ts";
import { DAY, HOUR, MINUTE } from "../../text/calendar.ts";
import type { Context } from "../context.ts";
import { loadMarkets } from "../import-markets.ts";
import type { JobWorker } from "../job-outcome.ts";
import { pricesFor } from "./ask.ts";
import { callEntrants } from "./call-entrants.ts";

type Outcome = Truth | "void" | "pending";

/** How long after its close a question may wait for a feed or a platform before it is void. */
const PATIENCE = { feed: 8 * DAY, import: 730 * DAY, market: Infinity };

function truthOf(answer: string | number, form: Form): Outcome {
  if (form.type !== "choice") return typeof answer === "number" ? [answer] : "void";
  const index = form.outcomes.indexOf(String(answer));
  return index < 0 ? "void" : [index];
}

/** A value beyond the platform's range is also beyond the question's, unless that reaches further. */
function beyondRange(
  side: string | number,
  { range }: PlatformMarket,
  form: Form,
): Truth | undefined {
  if (form.type !== "continuous" || !range) return undefined;
  const width = form.max - form.min;
  if (side === "above_upper_bound" && form.max <= range.max) return [form.max + width];
  return side === "below_lower_bound" && form.min >= range.min ? [form.min - width] : undefined;
}

function importedOutcome(market: PlatformMarket | undefined, form: Form): Outcome {
  if (!market || Date.now() < (market.finalAt ?? 0)) return "pending";
  const { settlement } = market;
  if (settlement.status === "resolved")
    return beyondRange(settlement.outcome, market, form) ?? truthOf(settlement.outcome, form);
  return settlement.status === "void" || settlement.status === "split" ? "void" : "pending";
}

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

async function outcomeOf(
  context: Context,
  { rules, feed_cursor }: Competition,
  question: Question,
): Promise<Outcome> {
  const { origin, form, closes_at } = question;
  if (origin.type === "market") {
    const { status, verdict, closed_at } =
      (await findMarket(context.db, origin.market_id))?.resolution ?? {};
    if (!closed_at) return "pending";
    if (status !== "resolved" || !verdict || verdict.value === null) return "void";
    return typeof verdict.value === "number" && form.type === "choice"
      ? [verdict.results[0]?.holds ? 0 : 1]
      : truthOf(verdict.value, form);
  }
  if (origin.type === "import") return importedOutcome(await platformMarket(context, origin), form);
  if (!rules.feed || feed_cursor < horizonEnd(question)) return "pending";
  return (
    truthOfPrices(
      question,
      await listPrices(
        context.db,
        feedKey(rules.feed),
        closes_at - MAX_PRICE_AGE - 1,
        horizonEnd(question),
      ),
    ) ?? "void"
  );
}

/** Brings an imported market's prices up to date; undefined if it was decided while people could still forecast it. */
async function refreshed(context: Context, question: Question): Promise<Question | undefined> {
  const { origin, form } = question;
  const market =
    origin.type === "import" && Date.now() < question.closes_at
      ? await platformMarket(context, origin)
      : undefined;
  if (market && market.settlement.status !== "open") return undefined;
  return market && form.type === "choice"
    ? {
        ...question,
        form: { ...form, prices: pricesFor(form.outcomes, market.prices) ?? form.prices },
      }
    : question;
}

/** One question's life: its entrants are called, and then its outcome is waited for. The tally scores it. */
export const advanceQuestion: JobWorker = async (context, { ref }) => {
  const { db } = context;
  const stored = await findQuestion(db, ref);
  const competition = stored && (await findCompetition(db, stored.competition_id));
  if (!stored || !competition) return {};
  const voided = { writes: [updateQuestion(db, ref, { stage: "void" })] };
  if (stored.stage === "open") {
    const question = await refreshed(context, stored.question);
    if (!question) return voided;
    const writes = await callEntrants(context, competition, question);
    return {
      writes: [...writes, updateQuestion(db, ref, { stage: "called", question })],
      again: horizonEnd(question),
    };
  }

  const { question } = stored;
  const outcome = await outcomeOf(context, competition, question);
  const now = Date.now();
  const waited = now - horizonEnd(question);
  if (outcome === "void" || (outcome === "pending" && waited > PATIENCE[question.origin.type]))
    return voided;
  if (outcome === "pending") {
    const soonest =
      question.origin.type === "import" ? 5 * MINUTE : competition.rules.cycle_seconds * 1000;
    return { again: Math.ceil(now + Math.max(soonest, Math.min(HOUR, waited / 4))) };
  }
  // A price was known when its horizon ended, however late the feed was read.
  return {
    writes: [
      updateQuestion(db, ref, {
        stage: "settled",
        truth: outcome,
        known_at: question.origin.type === "feed" ? horizonEnd(question) : now,
      }),
    ],
  };
};
