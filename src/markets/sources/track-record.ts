import * as z from "zod";
import type { Definition } from "../definition/definition.ts";
import { groupByAnswer } from "../resolution/quorum.ts";
import type { Reading } from "../resolution/resolution.ts";

export const trackRecordSchema = z
  .object({
    provider: z.string(),
    successful_resolutions: z.int(),
    dissents: z.int().describe("Markets on which it answered against the quorum."),
    failures: z.int().describe("Markets that resolved while it could not be read."),
    score: z.number().describe("What it contributes to source_history."),
  })
  .meta({ id: "TrackRecord" });

export type TrackRecord = z.infer<typeof trackRecordSchema>;
export type SourceRecordEvent = "agreed" | "dissented" | "failed";

/** How each provider did in a resolved market. One that was silent is left out; dissent outweighs all. */
export function conductOf(
  readings: readonly Reading[],
  definition: Definition,
): Map<string, SourceRecordEvent> {
  const [agreeing = [], ...dissenting] = groupByAnswer(readings, definition);
  const mark = (group: readonly Reading[], conduct: SourceRecordEvent) =>
    group.map(({ provider }) => [provider, conduct] as const);
  return new Map([
    ...mark(
      readings.filter(({ status }) => status === "unusable"),
      "failed",
    ),
    ...mark(agreeing, "agreed"),
    ...mark(dissenting.flat(), "dissented"),
  ]);
}
