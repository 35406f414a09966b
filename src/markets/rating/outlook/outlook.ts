import * as z from "zod";

export const sourceOutlookSchema = z
  .object({
    outlook: z
      .enum(["proven", "likely", "doubtful", "never"])
      .describe("Whether the source will hold the answer."),
    reason: z.string(),
    rehearsal: z
      .object({
        when: z.string().describe("The earlier date, round or edition that the plan was tried on."),
        value: z.union([z.string(), z.number()]),
        quote: z.string(),
      })
      .optional()
      .describe("What the plan read when it was tried on the same source."),
  })
  .meta({ id: "SourceOutlook" });

export type SourceOutlook = z.infer<typeof sourceOutlookSchema>;

/** An outlook, with what else the source shows that bears on the whole market. */
export interface OutlookNotes extends SourceOutlook {
  /** The instant before which, the page says, the event or release will not have happened. */
  announced?: number;
  /** Set where the page shows the field of the asked contest. */
  entrants?: { names: string[]; anyListed: boolean };
  /** The exchange or station whose own figure this is. */
  venue?: string;
  /** The URL of an earlier source whose text or feed it repeats. */
  copyOf?: string;
  /** It is a known service's reply, which need share no word with the prompt. */
  isKnownFeed?: boolean;
}

export type Rehearsal = NonNullable<SourceOutlook["rehearsal"]>;

export const likely = (reason: string): SourceOutlook => ({ outlook: "likely", reason });
export const doubtful = (reason: string): SourceOutlook => ({ outlook: "doubtful", reason });
export const never = (reason: string): SourceOutlook => ({ outlook: "never", reason });

export const rehearsed = (rehearsal: Rehearsal): SourceOutlook => ({
  outlook: "proven",
  reason: `In a rehearsal (${rehearsal.when}) it gave ${rehearsal.value}.`,
  rehearsal,
});

export const isPromising = ({ outlook }: Pick<SourceOutlook, "outlook">): boolean =>
  outlook === "proven" || outlook === "likely";

export const ANSWERS_NOW: SourceOutlook = { outlook: "proven", reason: "It gives the answer now." };

const ASKED_EARLIER = "When it was asked for an earlier period,";

export const failedRehearsal = (what: string): SourceOutlook => never(`${ASKED_EARLIER} ${what}.`);

export const isFailedRehearsal = ({ reason }: SourceOutlook): boolean =>
  reason.startsWith(ASKED_EARLIER);
