import * as z from "zod";
import { ideaRequestSchema, ideaSchema } from "../../../markets/drafting/ideas.ts";
import { draftRequestSchema, feedbackText } from "../../../markets/drafting/request.ts";
import { runSchema } from "../../../markets/drafting/run.ts";
import {
  addFeedback,
  getDraft,
  startDraft,
} from "../../../markets/drafting/service/draft-market.ts";
import { allowedModels } from "../../../markets/drafting/service/draft-models.ts";
import { suggestMarkets } from "../../../markets/drafting/service/suggest-markets.ts";
import { expected } from "../../../shared/fields.ts";
import { refusal } from "../openapi.ts";
import { idParams, operation } from "../operation.ts";
import { json } from "../responses.ts";
import { RATE_LIMITED } from "./ratings.ts";

const tag = "Drafts";
const ACCEPTED = { description: "The run is stored.", schema: z.object({ id: z.string() }) };
const NO_SUCH_DRAFT = refusal("No draft has this id.");
const REFUSED = {
  424: refusal("This needs a model, and none is configured or available."),
  429: RATE_LIMITED,
};

export const draftRoutes = [
  operation(
    {
      tag,
      id: "suggestMarkets",
      method: "post",
      path: "/v0/drafts/ideas",
      summary: "Suggest markets from a topic or an article",
      description: "Each idea's idea, outcomes and end can be sent on to POST /v0/drafts.",
      access: "key",
      body: {
        schema: ideaRequestSchema,
        maxBytes: 128 * 1024,
        example: { topic: "Next season's Harbour Cup" },
      },
      replies: {
        200: { description: "The ideas.", schema: z.object({ ideas: z.array(ideaSchema) }) },
        ...REFUSED,
      },
    },
    async ({ context, caller, body }) =>
      json({ ideas: await suggestMarkets(context, caller, body) }),
  ),
  operation(
    {
      tag,
      id: "listModels",
      method: "get",
      path: "/v0/drafts/models",
      summary: "List the models that a draft may choose",
      replies: {
        200: { description: "Their names.", schema: z.object({ models: z.array(z.string()) }) },
      },
    },
    ({ context }) => json({ models: allowedModels(context) }),
  ),
  operation(
    {
      tag,
      id: "startDraft",
      method: "post",
      path: "/v0/drafts",
      summary: "Draft a market from an idea, or mend a given one",
      access: "key",
      body: {
        schema: draftRequestSchema,
        maxBytes: 256 * 1024,
        example: { idea: "Who wins the next Harbour Cup?", target_grade: "Aa" },
      },
      replies: { 202: ACCEPTED, ...REFUSED },
    },
    async ({ context, caller, body }) => json({ id: await startDraft(context, caller, body) }, 202),
  ),
  operation(
    {
      tag,
      id: "getDraft",
      method: "get",
      path: "/v0/drafts/{id}",
      summary: "Get a draft's whole run record",
      description: "Anyone who has the id may read it.",
      params: idParams,
      replies: {
        200: { description: "The record so far.", schema: runSchema },
        404: NO_SUCH_DRAFT,
      },
    },
    async ({ context, params }) => json(await getDraft(context, params.id)),
  ),
  operation(
    {
      tag,
      id: "addDraftFeedback",
      method: "post",
      path: "/v0/drafts/{id}/feedback",
      summary: "Have a finished draft revised as its creator asks",
      access: "key",
      params: idParams,
      body: {
        schema: z.object({ feedback: feedbackText }, expected('a JSON object with "feedback"')),
        maxBytes: 16 * 1024,
      },
      replies: {
        202: ACCEPTED,
        404: NO_SUCH_DRAFT,
        409: refusal("The run is at work, or cannot be revised."),
        ...REFUSED,
      },
    },
    async ({ context, caller, params, body }) => {
      await addFeedback(context, caller, params.id, body.feedback);
      return json(params, 202);
    },
  ),
];
