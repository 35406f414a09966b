import * as z from "zod";
import { answerSchema } from "../../../forecasting/competitions/forecast.ts";
import { questionSchema } from "../../../forecasting/competitions/public-question.ts";
import { askQuestion, newQuestionSchema } from "../../../forecasting/competitions/service/ask.ts";
import {
  enter,
  entrantSchema,
  getEntrants,
  newEntrantSchema,
  removeEntrant,
  resumeEntrant,
} from "../../../forecasting/competitions/service/enter.ts";
import {
  getQuestion,
  getQuestions,
  pushForecast,
  questionDetailSchema,
  submissionSchema,
  withdraw,
} from "../../../forecasting/competitions/service/forecast.ts";
import { timeAndIdQuery } from "../../../forecasting/competitions/service/manage.ts";
import { choice } from "../../../shared/fields.ts";
import { refusal } from "../openapi.ts";
import { idParams, operation } from "../operation.ts";
import { pageJson, pageReply } from "../pages.ts";
import { json, noContent } from "../responses.ts";
import { COMPETITION, NOT_FOUND } from "./competitions.ts";
import { RATE_LIMITED } from "./ratings.ts";
import { PLATFORM_FAULTS } from "./reviews.ts";

const tag = "Forecasting";
const QUESTION = `${COMPETITION}/questions/{question}`;
const questionParams = idParams.extend({ question: z.string() });
const entrantParams = idParams.extend({ entrant: z.string() });
const ENTRANT_REFUSALS = {
  403: refusal("This key may not enter, or has not."),
  ...NOT_FOUND,
  429: RATE_LIMITED,
};
const forecast = {
  tag,
  path: `${QUESTION}/forecast`,
  access: "entrant",
  params: questionParams,
} as const;
const CLOSED = { 409: refusal("The question has closed.") };

export const forecastingRoutes = [
  operation(
    {
      tag,
      id: "askQuestion",
      method: "post",
      path: `${COMPETITION}/questions`,
      summary: "Ask about a rated or an imported market",
      access: "key",
      params: idParams,
      body: { schema: newQuestionSchema, maxBytes: 8192 },
      replies: {
        201: { description: "It is open.", schema: questionSchema },
        ...PLATFORM_FAULTS,
        ...NOT_FOUND,
        409: refusal("It is asked already, or no more can be."),
      },
    },
    async ({ context, caller, params, body }) =>
      json(await askQuestion(context, caller, params.id, body), 201),
  ),
  operation(
    {
      tag,
      id: "listQuestions",
      method: "get",
      path: `${COMPETITION}/questions`,
      summary: "List questions, the last to close first",
      params: idParams,
      query: timeAndIdQuery.extend({ status: choice(["open"]).optional() }),
      replies: { 200: pageReply("questions", questionSchema), ...NOT_FOUND },
    },
    async ({ context, params, query }) =>
      pageJson("questions", await getQuestions(context, params.id, query)),
  ),
  operation(
    {
      tag,
      id: "getQuestion",
      method: "get",
      path: QUESTION,
      summary: "Get a question with its forecasts",
      access: "anyone",
      params: questionParams,
      replies: {
        200: { description: "The question.", schema: questionDetailSchema },
        ...NOT_FOUND,
      },
    },
    async ({ context, caller, params }) => json(await getQuestion(context, caller, params)),
  ),
  operation(
    {
      ...forecast,
      id: "pushForecast",
      method: "put",
      summary: "Make or replace a forecast",
      body: { schema: answerSchema, maxBytes: 64 * 1024, example: { probability: 0.7 } },
      replies: {
        200: { description: "It is stored.", schema: submissionSchema },
        ...ENTRANT_REFUSALS,
        ...CLOSED,
      },
    },
    async ({ context, caller, params, body }) =>
      json(await pushForecast(context, caller, params, body)),
  ),
  operation(
    {
      ...forecast,
      id: "withdrawForecast",
      method: "delete",
      summary: "Withdraw a forecast",
      replies: { 204: { description: "It will not be scored." }, ...ENTRANT_REFUSALS, ...CLOSED },
    },
    async ({ context, caller, params }) => {
      await withdraw(context, caller, params);
      return noContent();
    },
  ),
  operation(
    {
      tag,
      id: "enterCompetition",
      method: "post",
      path: `${COMPETITION}/entrants`,
      summary: "Enter a competition",
      access: "entrant",
      params: idParams,
      body: { schema: newEntrantSchema, maxBytes: 4096, example: { name: "tide-model" } },
      replies: {
        201: {
          description: "The entrant. An endpoint's signing secret is shown only now.",
          schema: entrantSchema.extend({ secret: z.string().optional() }),
        },
        ...ENTRANT_REFUSALS,
        409: refusal(
          "The name is taken, this key has entered, or the competition is full or has ended.",
        ),
      },
    },
    async ({ context, caller, params, body }) =>
      json(await enter(context, caller, params.id, body), 201),
  ),
  operation(
    {
      tag,
      id: "listEntrants",
      method: "get",
      path: `${COMPETITION}/entrants`,
      summary: "List entrants",
      params: idParams,
      replies: {
        200: {
          description: "All of them.",
          schema: z.object({ entrants: z.array(entrantSchema) }),
        },
        ...NOT_FOUND,
      },
    },
    async ({ context, params }) => json({ entrants: await getEntrants(context, params.id) }),
  ),
  operation(
    {
      tag,
      id: "removeEntrant",
      method: "delete",
      path: `${COMPETITION}/entrants/{entrant}`,
      summary: "Remove an entrant, freeing its place",
      access: "key",
      params: entrantParams,
      replies: { 204: { description: "It is no longer called, ranked or awarded." }, ...NOT_FOUND },
    },
    async ({ context, caller, params }) => {
      await removeEntrant(context, caller, params.id, params.entrant);
      return noContent();
    },
  ),
  operation(
    {
      tag,
      id: "resumeEntrant",
      method: "post",
      path: `${COMPETITION}/entrants/{entrant}/resume`,
      summary: "Lift an endpoint's suspension",
      access: "entrant",
      params: entrantParams,
      replies: {
        200: { description: "It is called again from the next question.", schema: entrantSchema },
        ...ENTRANT_REFUSALS,
      },
    },
    async ({ context, caller, params }) =>
      json(await resumeEntrant(context, caller, params.id, params.entrant)),
  ),
];
