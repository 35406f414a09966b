import * as z from "zod";

const noteSchema = z.object({ code: z.string(), message: z.string() });
export type Note = z.infer<typeof noteSchema>;

export const validationSchema = z
  .object({
    valid: z.boolean(),
    errors: z.array(z.string()).describe("Each names a field and its fix."),
    warnings: z
      .array(noteSchema)
      .describe("Forecastathon's rules and likely slips; none invalidates."),
    product_id: z.string().nullable().describe("Null without a sound builder and symbol."),
    extended_metadata: z
      .string()
      .nullable()
      .describe("The root CID, even of an invalid product. Null if it cannot be encoded."),
  })
  .meta({ id: "AfpValidation" });

export type Validation = z.infer<typeof validationSchema>;

export const previewSchema = z
  .object({
    status: z.enum(["priced", "needs_judgement", "no_value", "unreadable"]),
    reason: z.string().optional().describe("Why there is no price."),
    observation: z
      .object({ date: z.string().nullable(), value: z.string() })
      .optional()
      .describe("The pair that the API gave."),
    fsv: z.string().optional().describe("The value, cut to fsvDecimals."),
    fsp: z.string().optional().describe("fsv × fspAlpha + fspBeta, cut to priceDecimals."),
    clamped_fsp: z.string().optional().describe("The nearer bound, if fsp is out of range."),
    fallback: z.object({ time: z.string(), fsp: z.string() }),
    pages: z.int().describe("How many pages were read."),
    notes: z.array(z.string()),
    unconfirmed: z
      .array(noteSchema)
      .describe("What this result assumed about the protocol, which is not confirmed."),
  })
  .meta({ id: "AfpPreview" });

export type Preview = z.infer<typeof previewSchema>;
