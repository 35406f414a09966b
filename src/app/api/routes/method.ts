import * as z from "zod";
import { BANDS, bandSchema } from "../../../markets/rating/bands.ts";
import { CRITERIA, describeCriterion, GATES } from "../../../markets/rating/criteria.ts";
import { criterionDefinitionSchema } from "../../../markets/rating/rating.ts";
import { operation } from "../operation.ts";
import { cacheable, LIFETIME } from "../responses.ts";

const criteriaSchema = z.object({
  scoring_scale: z.object({
    min: z.literal(0),
    max: z.literal(100),
    unit: z.literal("normalized_score"),
  }),
  final_score_formula: z.literal("weighted_sum"),
  criteria: z.array(criterionDefinitionSchema),
});

const CRITERIA_REPLY: z.infer<typeof criteriaSchema> = {
  scoring_scale: { min: 0, max: 100, unit: "normalized_score" },
  final_score_formula: "weighted_sum",
  criteria: [...GATES, ...CRITERIA].map(describeCriterion),
};

export const methodRoutes = [
  operation(
    {
      id: "listRatingBands",
      method: "get",
      path: "/v0/ratings/bands",
      tag: "Ratings",
      summary: "List the grades and their scores",
      description: "A score takes the highest band whose min_score it reaches, so 89.9 is Aa.",
      replies: {
        200: {
          description: "The bands, best first.",
          schema: z.object({ bands: z.array(bandSchema) }),
        },
      },
    },
    ({ request }) => cacheable(request, JSON.stringify({ bands: BANDS }), LIFETIME.metadata),
  ),
  operation(
    {
      id: "listRatingCriteria",
      method: "get",
      path: "/v0/ratings/criteria",
      tag: "Ratings",
      summary: "List the gates and the weighted criteria",
      replies: {
        200: { description: "The criteria; their weights total 1.", schema: criteriaSchema },
      },
    },
    ({ request }) => cacheable(request, JSON.stringify(CRITERIA_REPLY), LIFETIME.metadata),
  ),
];
