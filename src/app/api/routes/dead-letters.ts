import * as z from "zod";
import {
  deadLetterSchema,
  listDeadLetters,
  replayAll,
  replayOne,
} from "../../../infra/jobs/dead-letters.ts";
import { pageQuery } from "../../../shared/paging.ts";
import { refusal } from "../openapi.ts";
import { idParams, operation } from "../operation.ts";
import { pageJson, pageReply } from "../pages.ts";
import { json } from "../responses.ts";

const admin = { tag: "Admin", access: "admin" } as const;
const REPLAYED = { description: "Queued again.", schema: z.object({ replayed: z.int() }) };

export const deadLetterRoutes = [
  operation(
    {
      ...admin,
      id: "listDeadLetters",
      method: "get",
      path: "/v0/dead-letters",
      summary: "List jobs whose message ran out of retries",
      query: pageQuery(z.tuple([z.string(), z.string()])),
      replies: { 200: pageReply("dead_letters", deadLetterSchema) },
    },
    async ({ context, query }) => pageJson("dead_letters", await listDeadLetters(context, query)),
  ),
  operation(
    {
      ...admin,
      id: "replayDeadLetters",
      method: "post",
      path: "/v0/dead-letters/replay",
      summary: "Replay every dead letter",
      replies: { 202: REPLAYED },
    },
    async ({ context }) => json({ replayed: await replayAll(context) }, 202),
  ),
  operation(
    {
      ...admin,
      id: "replayDeadLetter",
      method: "post",
      path: "/v0/dead-letters/{id}/replay",
      summary: "Replay one dead letter",
      params: idParams,
      replies: { 202: REPLAYED, 404: refusal("No dead letter has this id.") },
    },
    async ({ context, params }) => json({ replayed: await replayOne(context, params.id) }, 202),
  ),
];
