import * as z from "zod";
import { expected } from "../../shared/fields.ts";
import { day } from "./fields.ts";

const unchecked = (description: string) => z.unknown().optional().describe(description);

/** Lets any object through, since what is wrong with a product is the answer, not a refusal. */
export const documentSchema = z.looseObject(
  {
    product: unchecked("The terms on chain: base, expirySpec, minPrice and maxPrice."),
    outcome_space: unchecked("fsp_type, description, base_case and edge_cases, at least."),
    outcome_point: unchecked("fsp_type, with an outcome or an observation."),
    oracle_config: unchecked("description, project_url and evaluation_api_spec."),
    oracle_fallback: unchecked("fallback_time, and fallback_fsp as a string."),
  },
  expected("a product document as a JSON object"),
);

/** No message here shows what was given. */
const secret = z
  .string("must be text")
  .trim()
  .regex(/^[ -~]{1,2000}$/, "must be 1 to 2000 printable ASCII characters");

export const previewRequestSchema = documentSchema.extend({
  secret: secret.nullish().describe("The API's key. It goes to that API alone, and is not kept."),
  date: day().nullish().describe("A day to use as the reference date, to try an earlier period."),
});

export type PreviewRequest = z.output<typeof previewRequestSchema>;
