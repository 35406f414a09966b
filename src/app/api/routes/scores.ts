import * as z from "zod";
import {
  MAX_UPLOAD_BYTES,
  methodListSchema,
  SCALES,
  scoreReplySchema,
  scoreRequestSchema,
  scoreSettingsSchema,
} from "../../../forecasting/scoring/report/contract.ts";
import { choice } from "../../../shared/fields.ts";
import { refusal } from "../openapi.ts";
import { operation } from "../operation.ts";
import { cacheable, json, LIFETIME, respond } from "../responses.ts";
import { RATE_LIMITED } from "./ratings.ts";

const querySchema = z
  .object({
    ...scoreSettingsSchema.shape,
    scale: choice([...SCALES, "mean", "sum"])
      .optional()
      .describe(
        "Whether 1 means certain or 1%; inferred where that is safe. mean and sum go to the method.",
      ),
    format: choice(["json", "csv"]).optional().describe("csv gives the leaderboard alone."),
  })
  .catchall(z.string());

const binary = { type: "string", format: "binary" };

export const scoreRoutes = [
  operation(
    {
      id: "scoreForecasts",
      method: "post",
      path: "/v0/scores",
      tag: "Scores",
      access: "anyone",
      summary: "Score and rank forecasters",
      description:
        "Takes CSV, JSON rows, a Metaculus ZIP, or several files as a form, and tells them apart by content. Any other query parameter is an option of the method. Stores nothing.",
      query: querySchema,
      body: {
        schema: scoreRequestSchema,
        maxBytes: MAX_UPLOAD_BYTES,
        example: {
          rows: [
            { forecaster: "heron", question: "rain", probability: 0.8, outcome: 1 },
            { forecaster: "marten", question: "rain", probability: 0.4, outcome: 1 },
          ],
        },
        alternatives: {
          "text/csv": { schema: { type: "string" } },
          "application/zip": { schema: binary },
          "multipart/form-data": {
            schema: { type: "object", properties: { files: { type: "array", items: binary } } },
          },
        },
      },
      replies: {
        200: {
          description: "Best first. Some methods add fields of their own.",
          schema: scoreReplySchema,
          mediaType: "text/csv",
        },
        413: refusal("The job is too large for this service; `assay score` has no such limit."),
        429: RATE_LIMITED,
      },
    },
    async ({ request, context, caller, query }) => {
      const { readUpload } = await import("./scores-upload.ts");
      const { scoreUpload } = await import(
        "../../../forecasting/scoring/service/score-forecasts.ts"
      );
      const { files, settings: fields } = await readUpload(request);
      const { format, ...settings } = { ...fields, ...query };
      const scores = await scoreUpload(context, caller, { files, settings });
      if (format !== "csv") return json(scores);
      const { leaderboardCsv } = await import("../../../forecasting/scoring/report/csv.ts");
      return respond(leaderboardCsv(scores), 200, {
        "content-type": "text/csv; charset=utf-8",
        "content-disposition": `attachment; filename="${scores.method}.csv"`,
      });
    },
  ),
  operation(
    {
      id: "listScoringMethods",
      method: "get",
      path: "/v0/scores/methods",
      tag: "Scores",
      summary: "List the scoring methods and their options",
      replies: { 200: { description: "Every method.", schema: methodListSchema } },
    },
    async ({ request }) => {
      const { listMethods } = await import("../../../forecasting/scoring/report/job.ts");
      return cacheable(request, JSON.stringify(listMethods()), LIFETIME.metadata);
    },
  ),
];
