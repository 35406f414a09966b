import * as z from "zod";
import { rulesSchema } from "../../../forecasting/competitions/rules.ts";
import {
  advanceCheckpoint,
  checkpointSchema,
  describeCheckpoint,
  getCheckpoints,
  moveSchema,
  requestCheckpoint,
} from "../../../forecasting/competitions/service/checkpoints.ts";
import {
  getLeaderboard,
  leaderboardQuery,
  leaderboardSchema,
} from "../../../forecasting/competitions/service/leaderboard.ts";
import {
  competitionSchema,
  createCompetition,
  describeCompetition,
  getCompetition,
  latestCompetitions,
  removeCompetition,
  timeAndIdQuery,
} from "../../../forecasting/competitions/service/manage.ts";
import { pageQuery } from "../../../shared/paging.ts";
import { refusal } from "../openapi.ts";
import { idParams, operation } from "../operation.ts";
import { pageJson, pageReply } from "../pages.ts";
import { json, noContent } from "../responses.ts";
import { RATE_LIMITED } from "./ratings.ts";

export const COMPETITION = "/v0/competitions/{id}";
export const NOT_FOUND = { 404: refusal("There is no such competition, or no such part of it.") };
const tag = "Competitions";

export const competitionRoutes = [
  operation(
    {
      tag,
      id: "createCompetition",
      method: "post",
      path: "/v0/competitions",
      summary: "Create a competition",
      access: "key",
      body: {
        schema: rulesSchema,
        maxBytes: 32 * 1024,
        example: { name: "Harbour Cup", min_grade: "A", baselines: ["half"] },
      },
      replies: {
        201: { description: "It is running.", schema: competitionSchema },
        429: RATE_LIMITED,
      },
    },
    async ({ context, caller, body }) => json(await createCompetition(context, caller, body), 201),
  ),
  operation(
    {
      tag,
      id: "listCompetitions",
      method: "get",
      path: "/v0/competitions",
      summary: "List competitions, the newest first",
      query: timeAndIdQuery,
      replies: { 200: pageReply("competitions", competitionSchema) },
    },
    async ({ context, query }) =>
      pageJson("competitions", await latestCompetitions(context, query)),
  ),
  operation(
    {
      tag,
      id: "getCompetition",
      method: "get",
      path: COMPETITION,
      summary: "Get a competition",
      params: idParams,
      replies: { 200: { description: "Its rules.", schema: competitionSchema }, ...NOT_FOUND },
    },
    async ({ context, params }) =>
      json(describeCompetition(await getCompetition(context, params.id))),
  ),
  operation(
    {
      tag,
      id: "deleteCompetition",
      method: "delete",
      path: COMPETITION,
      summary: "Delete a competition and all its data",
      access: "key",
      params: idParams,
      replies: { 204: { description: "It is gone." }, ...NOT_FOUND },
    },
    async ({ context, caller, params }) => {
      await removeCompetition(context, caller, params.id);
      return noContent();
    },
  ),
  operation(
    {
      tag,
      id: "getLeaderboard",
      method: "get",
      path: `${COMPETITION}/leaderboard`,
      summary: "Get a leaderboard by any method or metric",
      access: "anyone",
      params: idParams,
      query: leaderboardQuery,
      replies: {
        200: { description: "Best first.", schema: leaderboardSchema },
        ...NOT_FOUND,
        429: RATE_LIMITED,
      },
    },
    async ({ context, caller, params, query }) =>
      json(await getLeaderboard(context, caller, params.id, query)),
  ),
  operation(
    {
      tag,
      id: "listCheckpoints",
      method: "get",
      path: `${COMPETITION}/checkpoints`,
      summary: "List checkpoints, the newest first",
      params: idParams,
      query: pageQuery(z.int()),
      replies: { 200: pageReply("checkpoints", checkpointSchema), ...NOT_FOUND },
    },
    async ({ context, params, query }) =>
      pageJson("checkpoints", await getCheckpoints(context, params.id, query)),
  ),
  operation(
    {
      tag,
      id: "requestCheckpoint",
      method: "post",
      path: `${COMPETITION}/checkpoints`,
      summary: "End the running period now",
      access: "key",
      params: idParams,
      replies: {
        202: {
          description: "The next cycle makes the checkpoint, if anyone qualifies.",
          schema: idParams,
        },
        ...NOT_FOUND,
      },
    },
    async ({ context, caller, params }) => {
      await requestCheckpoint(context, caller, params.id);
      return json(params, 202);
    },
  ),
  operation(
    {
      tag,
      id: "moveCheckpoint",
      method: "patch",
      path: `${COMPETITION}/checkpoints/{checkpoint}`,
      summary: "Move a checkpoint to its next status",
      access: "key",
      params: idParams.extend({ checkpoint: z.string() }),
      body: {
        schema: moveSchema,
        maxBytes: 4096,
        example: { status: "SUBMITTED", tx_hash: "0x…" },
      },
      replies: {
        200: { description: "It has moved.", schema: checkpointSchema },
        ...NOT_FOUND,
        409: refusal("That is not its next status."),
      },
    },
    async ({ context, caller, params, body }) =>
      json(describeCheckpoint(await advanceCheckpoint(context, caller, params, body))),
  ),
];
