import * as z from "zod";
import {
  advanceCheckpoint,
  moveSchema,
  txHash,
} from "../../../forecasting/competitions/service/checkpoints.ts";
import { getCompetition } from "../../../forecasting/competitions/service/manage.ts";
import * as checkpoints from "../../../forecasting/competitions/service/reports/checkpoints.ts";
import { schemaReport } from "../../../forecasting/competitions/service/reports/dashboard.ts";
import {
  diversityReport,
  modelDiversityReport,
} from "../../../forecasting/competitions/service/reports/diversity.ts";
import * as feeds from "../../../forecasting/competitions/service/reports/feeds.ts";
import * as history from "../../../forecasting/competitions/service/reports/history.ts";
import * as models from "../../../forecasting/competitions/service/reports/models.ts";
import type { Report } from "../../../forecasting/competitions/service/reports/report.ts";
import { admit } from "../../../infra/access/access.ts";
import { expected } from "../../../shared/fields.ts";
import { refusal } from "../openapi.ts";
import { idParams, type Operation, operation } from "../operation.ts";
import { json } from "../responses.ts";
import { COMPETITION, NOT_FOUND } from "./competitions.ts";
import { RATE_LIMITED } from "./ratings.ts";

const tag = "Competition reports";
const REPORTS = `${COMPETITION}/reports`;
const CHECKPOINT = "checkpoints/{checkpoint}";

const PARTS = {
  model: z.string().describe("An entrant's id."),
  checkpoint: z.string().describe('Its id, or "latest".'),
};

function served<Query>(
  name: string,
  path: string,
  summary: string,
  report: Report<Query>,
): Operation {
  const parts = Object.entries(PARTS).filter(([part]) => path.includes(`{${part}}`));
  const params: z.ZodType<Record<string, string>> = z.object({
    ...idParams.shape,
    ...Object.fromEntries(parts),
  });
  return operation(
    {
      tag,
      id: `report${name}`,
      method: "get",
      path: `${REPORTS}/${path}`,
      summary,
      access: "anyone",
      params,
      query: report.query,
      replies: {
        200: { description: "The report.", schema: report.reply },
        ...NOT_FOUND,
        429: RATE_LIMITED,
      },
    },
    async ({ context, caller, params: { id = "", ...params }, query }) => {
      await admit(context, caller, "cheap");
      const competition = await getCompetition(context, id);
      return json(await report.read({ context, competition, params }, query));
    },
  );
}

const move = {
  tag,
  access: "key",
  params: idParams.extend({ checkpoint: z.string() }),
  replies: {
    200: { description: "It has moved.", schema: checkpoints.checkpointReportSchema },
    ...NOT_FOUND,
    409: refusal("That is not its next status."),
  },
} as const;

export const competitionReportRoutes = [
  served("Schema", "schema", "Get a dashboard's columns and charts", schemaReport),
  served("Leaderboard", "leaderboard", "Get the leaderboard", models.leaderboardReport),
  served("Models", "models", "List entrants and baselines", models.modelsReport),
  served("Global", "models/global", "Get scores by window", models.globalReport),
  served("Params", "models/params", "Get scores by window and scope", models.paramsReport),
  served("Summary", "models/summary", "Get each entrant's figures", models.summaryReport),
  served("Metrics", "models/metrics", "Get metrics over time", history.metricsReport),
  served(
    "ModelDiversity",
    "models/{model}/diversity",
    "Get diversity feedback",
    modelDiversityReport,
  ),
  served("Diversity", "diversity", "List entrants, the most diverse first", diversityReport),
  served("Predictions", "predictions", "List closed forecasts' scores", history.predictionsReport),
  served("Snapshots", "snapshots", "List snapshots", history.snapshotsReport),
  served("Ensembles", "ensemble/history", "Get ensembles over time", history.ensembleHistoryReport),
  served("Feeds", "feeds", "Get the state of the price feed", feeds.feedsReport),
  served("FeedTail", "feeds/tail", "List the latest prices", feeds.feedTailReport),
  served(
    "BackfillFeeds",
    "backfill/feeds",
    "List the feeds to backfill",
    feeds.backfillFeedsReport,
  ),
  served("Backfills", "backfill/jobs", "Get the backfill's progress", feeds.backfillJobsReport),
  served("Checkpoints", "checkpoints", "List checkpoints", checkpoints.checkpointsReport),
  // Before the path that would take "rewards" for an id.
  served("Rewards", "checkpoints/rewards", "List rewards", checkpoints.rewardsReport),
  served("Checkpoint", CHECKPOINT, "Get a checkpoint", checkpoints.checkpointReport),
  served("Payload", `${CHECKPOINT}/payload`, "Get its payload", checkpoints.payloadReport),
  served("Emission", `${CHECKPOINT}/emission`, "Get its emission", checkpoints.emissionReport),
  served(
    "CliEmission",
    `${CHECKPOINT}/emission/cli-format`,
    "Get its emission in percent",
    checkpoints.cliEmissionReport,
  ),
  served("Prizes", `${CHECKPOINT}/prizes`, "Split a prize by its shares", checkpoints.prizesReport),
  served(
    "LatestEmission",
    "emissions/latest",
    "Get the latest emission",
    checkpoints.latestEmissionReport,
  ),
  operation(
    {
      ...move,
      id: "confirmCheckpoint",
      method: "post",
      path: `${REPORTS}/${CHECKPOINT}/confirm`,
      summary: "Record that a checkpoint was submitted",
      body: {
        schema: z.object({ tx_hash: txHash }, expected('a JSON object with "tx_hash"')),
        maxBytes: 4096,
        example: { tx_hash: "0x…" },
      },
    },
    async ({ context, caller, params, body }) =>
      json(
        checkpoints.reportCheckpoint(
          await advanceCheckpoint(context, caller, params, { status: "SUBMITTED", ...body }),
        ),
      ),
  ),
  operation(
    {
      ...move,
      id: "setCheckpointStatus",
      method: "patch",
      path: `${REPORTS}/${CHECKPOINT}/status`,
      summary: "Advance a checkpoint's status",
      body: { schema: moveSchema, maxBytes: 4096, example: { status: "CLAIMABLE" } },
    },
    async ({ context, caller, params, body }) =>
      json(checkpoints.reportCheckpoint(await advanceCheckpoint(context, caller, params, body))),
  ),
];
