import type { Context } from "../../../infra/context.ts";
import { outboundPolicyOf } from "../../../infra/context.ts";
import type { Statement } from "../../../infra/database/database.ts";
import { readCapped, TooLarge } from "../../../infra/fetch/http.ts";
import { signedPost } from "../../../infra/fetch/signed-post.ts";
import { MINUTE } from "../../../shared/calendar.ts";
import { parseJsonInput } from "../../../shared/json-input.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { clip } from "../../../shared/text/strings.ts";
import { baselineForecast, HISTORY_MINUTES } from "../baselines.ts";
import { answerSchema, forecastOf } from "../forecast.ts";
import { feedKey, type Price } from "../prices.ts";
import { describeAsked, endpointCall } from "../public-question.ts";
import type { ContestQuestion } from "../question.ts";
import { baselineId } from "../roster.ts";
import type { Rules } from "../rules.ts";
import type { Competition } from "../store/competitions.ts";
import { listEntrants, noteCalls, type StoredEntrant } from "../store/entrants.ts";
import { insertForecasts, type NewForecast } from "../store/forecasts.ts";
import { listPrices } from "../store/prices.ts";
import { isSuspended } from "./enter.ts";

const MAX_REPLY_BYTES = 64 * 1024;

type CallResult = Pick<NewForecast, "status" | "forecast" | "error" | "deployment_id">;

async function readReply(
  response: Response,
  signal: AbortSignal,
  { form }: ContestQuestion,
): Promise<CallResult> {
  if (!response.ok) return { status: "FAILED", error: `HTTP ${response.status}` };
  try {
    const answer = parseJsonInput(
      new TextDecoder().decode(await readCapped(response, MAX_REPLY_BYTES, signal)),
      "reply",
    );
    return {
      status: "SUCCESS",
      forecast: forecastOf(answer, form),
      deployment_id: answerSchema.shape.deployment_id.parse(Object(answer).deployment_id),
    };
  } catch (error) {
    if (error instanceof TooLarge)
      return { status: "FAILED", error: `reply: is larger than ${MAX_REPLY_BYTES / 1024} KiB` };
    if (error instanceof Refusal)
      return { status: "FAILED", error: clip(error.message, 200).toWellFormed() };
    throw error;
  }
}

/** Nothing, and no strike, if the question closed before this entrant could have its whole deadline. */
async function callOne(
  context: Context,
  { rules }: Competition,
  question: ContestQuestion,
  entrant: StoredEntrant,
  body: string,
): Promise<NewForecast[]> {
  const message = {
    url: entrant.url ?? "",
    secret: entrant.secret ?? "",
    id: `${question.id}-${entrant.id}`,
    body,
    expires: question.closes_at,
  };
  const policy = { ...outboundPolicyOf(context), timeoutMs: rules.deadline_ms };
  const sent = await signedPost(message, policy, (response, signal) =>
    readReply(response, signal, question),
  );
  if ("failure" in sent && sent.failure === "expired") return [];
  const verdict: CallResult =
    "reply" in sent
      ? sent.reply
      : { status: sent.failure === "timed out" ? "TIMEOUT" : "FAILED", error: sent.failure };
  return [
    {
      question_id: question.id,
      entrant_id: entrant.id,
      submitted_at: Date.now(),
      latency_ms: sent.milliseconds,
      ...verdict,
    },
  ];
}

function baselineForecasts(
  { baselines }: Rules,
  question: ContestQuestion,
  history: readonly Price[],
): NewForecast[] {
  const closes = history.map(([, close]) => close);
  const made = {
    question_id: question.id,
    submitted_at: Math.min(Date.now(), question.closes_at - 1),
  };
  return baselines.flatMap((baseline): NewForecast[] => {
    const forecast = baselineForecast(baseline, question.form, closes);
    return forecast
      ? [{ ...made, entrant_id: baselineId(baseline), status: "SUCCESS", forecast }]
      : [];
  });
}

/** Gets the baselines' and endpoints' forecasts of one question, and gives the writes that store them. */
export async function callEntrants(
  context: Context,
  competition: Competition,
  question: ContestQuestion,
): Promise<Statement[]> {
  const { db } = context;
  const { id, rules } = competition;
  const { opens_at } = question;
  const [entrants, history] = await Promise.all([
    listEntrants(db, id),
    rules.feed
      ? listPrices(db, feedKey(rules.feed), opens_at - HISTORY_MINUTES * MINUTE, opens_at)
      : [],
  ]);
  const body = JSON.stringify(endpointCall(id, describeAsked(question), history));
  // The quick go first, then the untried. Each one's deadline starts only when it has a connection.
  const slowness = ({ latency_ms }: StoredEntrant): number => latency_ms ?? rules.deadline_ms - 1;
  const endpoints = entrants
    .filter((each) => each.kind === "endpoint" && !isSuspended(each, rules))
    .sort((a, b) => slowness(a) - slowness(b));
  const called = (
    await Promise.all(
      endpoints.map((entrant) => callOne(context, competition, question, entrant, body)),
    )
  ).flat();
  return [
    ...insertForecasts(db, [...called, ...baselineForecasts(rules, question, history)]),
    noteCalls(
      db,
      question.id,
      called.map(({ entrant_id }) => entrant_id),
    ),
  ];
}
