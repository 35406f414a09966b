import { isCopy } from "../fingerprint.ts";
import { isRead, type RawObservation, type ReadSource } from "../observation.ts";
import { isPromising } from "./outlook.ts";

type Sources = RawObservation["sources"];

const repeats = ({ notes }: ReadSource, earlier: ReadSource): boolean =>
  notes.format === earlier.notes.format &&
  isPromising(notes.outlook) === isPromising(earlier.notes.outlook) &&
  isCopy(notes.fingerprint, earlier.notes.fingerprint);

/** Marks each source that repeats an earlier one's text or feed. */
export const markCopies = (sources: Sources): Sources =>
  sources.map((source, at) => {
    if (!isRead(source)) return source;
    const original = sources
      .slice(0, at)
      .filter(isRead)
      .find((earlier) => repeats(source, earlier));
    const outlook = { ...source.notes.outlook, copyOf: original?.url };
    return original ? { ...source, notes: { ...source.notes, outlook } } : source;
  });
