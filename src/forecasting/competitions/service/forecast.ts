import * as z from "zod";
import { admit, type Caller, ownerOf } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import { timestamp } from "../../../shared/calendar.ts";
import { type ListPage, type PageRequest, paginate } from "../../../shared/paging.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { communityOf } from "../blend.ts";
import { answerOf, answerSchema, type ForecastInput, forecastOf } from "../forecast.ts";
import { describeQuestion, type PublicQuestion, questionSchema } from "../public-question.ts";
import { listEntrants } from "../store/entrants.ts";
import {
  listForecasts,
  putForecast,
  type StoredForecast,
  withdrawForecast,
} from "../store/forecasts.ts";
import { findQuestion, listQuestions, type StoredQuestion } from "../store/questions.ts";
import { getCompetition } from "./manage.ts";

export const submissionSchema = z
  .object({
    entrant_id: z.string(),
    status: z.enum(["SUCCESS", "FAILED", "TIMEOUT"]),
    submitted_at: z.iso.datetime(),
    latency_ms: z.int().nullable(),
    deployment_id: z.string().nullable(),
    error: z.string().nullable(),
    forecast: answerSchema.nullable(),
    score: z.number().nullable(),
  })
  .meta({ id: "Submission" });

export const questionDetailSchema = questionSchema.extend({
  forecasts: z
    .array(submissionSchema)
    .describe("Until the question closes, only the caller's own."),
  community: answerSchema
    .nullable()
    .describe("The entrants' median, once it has closed. None for densities."),
});

export type Submission = z.infer<typeof submissionSchema>;
type QuestionPath = { id: string; question: string };

export function describeSubmission(
  { question_id: _question, forecast, submitted_at, ...rest }: StoredForecast,
  { question, scored }: StoredQuestion,
): Submission {
  return {
    ...rest,
    submitted_at: timestamp(submitted_at),
    forecast: forecast && answerOf(forecast, question.form),
    score: scored?.results[rest.entrant_id]?.[1] ?? null,
  };
}

async function questionAt(
  { db }: Context,
  { id, question }: QuestionPath,
): Promise<StoredQuestion> {
  const found = await findQuestion(db, question);
  if (found?.competition_id !== id)
    throw new Refusal("NOT_FOUND", "question: this competition has no question with this id.");
  return found;
}

export async function getQuestion(
  context: Context,
  caller: Caller,
  place: QuestionPath,
): Promise<z.infer<typeof questionDetailSchema>> {
  const now = Date.now();
  const [stored, entrants] = await Promise.all([
    questionAt(context, place),
    listEntrants(context.db, place.id),
  ]);
  const all = await listForecasts(context.db, [stored.id]);
  const isOpen = now < stored.closes_at;
  // Not even the organiser sees an open forecast.
  const own = new Set(
    entrants.filter(({ owner }) => owner === ownerOf(caller)).map(({ id }) => id),
  );
  const visible = isOpen ? all.filter(({ entrant_id }) => own.has(entrant_id)) : all;
  const { form } = stored.question;
  const competing = all
    .filter(({ entrant_id }) => entrants.some(({ id }) => id === entrant_id))
    .flatMap(({ forecast }) => forecast ?? []);
  const community = isOpen || form.type === "density" ? undefined : communityOf(competing, form);
  return {
    ...describeQuestion(stored, now),
    forecasts: visible.map((each) => describeSubmission(each, stored)),
    community: community ? answerOf(community, form) : null,
  };
}

export async function getQuestions(
  context: Context,
  id: string,
  request: PageRequest<[number, string]> & { status?: "open" },
): Promise<ListPage<PublicQuestion>> {
  await getCompetition(context, id);
  const now = Date.now();
  return paginate(request, async (limit, after) =>
    (await listQuestions(context.db, id, limit, after, request.status && now)).map((each) => ({
      item: describeQuestion(each, now),
      position: [each.closes_at, each.id] satisfies [number, string],
    })),
  );
}

const tooLate = ({ closes_at, stage }: StoredQuestion): Refusal =>
  new Refusal(
    "CONFLICT",
    stage === "void"
      ? "This question is void, and will not be scored."
      : `This question closed at ${timestamp(closes_at)}, so its forecasts are fixed.`,
  );

async function pushTarget(
  context: Context,
  caller: Caller,
  place: QuestionPath,
): Promise<{ stored: StoredQuestion; entrant_id: string }> {
  await admit(context, caller, "cheap");
  const [stored, entrants] = await Promise.all([
    questionAt(context, place),
    listEntrants(context.db, place.id),
  ]);
  const entrant = entrants.find(({ owner, kind }) => owner === ownerOf(caller) && kind === "push");
  if (!entrant)
    throw new Refusal(
      "FORBIDDEN",
      "This key has not entered to push forecasts. POST a name to the competition's entrants first.",
    );
  return { stored, entrant_id: entrant.id };
}

export async function pushForecast(
  context: Context,
  caller: Caller,
  place: QuestionPath,
  answer: ForecastInput,
): Promise<Submission> {
  const { stored, entrant_id } = await pushTarget(context, caller, place);
  const row: StoredForecast = {
    question_id: stored.id,
    entrant_id,
    status: "SUCCESS",
    forecast: forecastOf(answer, stored.question.form),
    deployment_id: answer.deployment_id ?? null,
    latency_ms: null,
    error: null,
    submitted_at: Date.now(),
  };
  if (!(await putForecast(context.db, row))) throw tooLate(stored);
  return describeSubmission(row, stored);
}

export async function withdraw(
  context: Context,
  caller: Caller,
  place: QuestionPath,
): Promise<void> {
  const { stored, entrant_id } = await pushTarget(context, caller, place);
  const now = Date.now();
  if (now >= stored.closes_at || stored.stage === "void") throw tooLate(stored);
  await withdrawForecast(context.db, stored.id, entrant_id, now);
}
