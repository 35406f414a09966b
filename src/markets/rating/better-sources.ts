// The sources as they would be once advice on them was followed, so that its points can be worked out.
import type { ReadSource } from "./observation.ts";
import { ANSWERS_NOW } from "./outlook/outlook.ts";

/** A proven source of a provider with no record. Of `like` it keeps only what a proven one is not scored on. */
const provenSource = (like: ReadSource, name: string): ReadSource => ({
  url: name,
  provider: name,
  notes: { ...like.notes, outlook: ANSWERS_NOW, fingerprint: { sketch: [] } },
});

export const replacing = (replaced: ReadSource, sources: readonly ReadSource[]): ReadSource[] =>
  sources.map((each) => (each === replaced ? provenSource(each, `instead of ${each.url}`) : each));

export function adding(amount: number, sources: readonly ReadSource[]): ReadSource[] {
  const [like] = sources;
  if (!like) return [];
  const added = Array.from({ length: amount }, (_, at) => provenSource(like, `added ${at}`));
  return [...sources, ...added];
}
