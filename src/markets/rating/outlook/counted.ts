import { isRead, type RawObservation } from "../observation.ts";
import { isPromising } from "./outlook.ts";

type Source = RawObservation["sources"][number];

/**
 * The sources that earn points, so that padding a list never raises its grade. A copy and a `never`
 * source earn none, and a doubtful one only where the quorum needs it. An unread one may yet be mended.
 */
export function countedSources({
  sources,
  definition,
}: Pick<RawObservation, "sources" | "definition">): Source[] {
  const read = sources.filter(isRead);
  const helpful = read.filter(({ notes }) => isPromising(notes.outlook));
  const unread = sources.filter((source) => !isRead(source));
  const needed = read
    .filter(({ notes }) => notes.outlook.outlook === "doubtful")
    .slice(0, Math.max(0, definition.min_agreement - helpful.length - unread.length));
  const originals = [...helpful, ...needed].filter(({ notes }) => !notes.outlook.copyOf);
  const counted = new Set([...originals, ...unread]);
  return sources.filter((source) => counted.has(source));
}
