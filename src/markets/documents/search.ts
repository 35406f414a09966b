import { findDates } from "../../shared/text/dates.ts";
import { splitIdentifiers, stem, wordsOf } from "../../shared/text/words.ts";
import type { SourceDocument } from "./document.ts";
import { type Passage, passagesOf } from "./passages.ts";
import { dateMatch, type Query } from "./query.ts";

/** What a piece of text shares with a query. */
export interface Match {
  keys: ReadonlySet<string>;
  date: number;
}

export interface Hit {
  passage: Passage;
  /** The passage's place in the document. */
  position: number;
  own: Match;
  inContext: Match;
  score: number;
}

const NO_MATCH: Match = { keys: new Set(), date: 0 };
const REGION_WEIGHT = { main: 1, embedded: 0.6, hidden: 0.3, chrome: 0.3 };
const CONTEXT_WEIGHT = 0.6;
const OUTCOME_WEIGHT = 2;
const DATE_WEIGHT = { day: 8, month: 5, quarter: 4, year: 3 };
/** Words by which a passage reports a result, whatever it is about. */
const RESULT_KEYS = wordsOf("win beat defeated champion elected score final total").map(stem);

/** Matches texts against one query. */
export function matcher(query: Query): (text: string) => Match {
  const wanted = new Set([
    ...query.terms.map((term) => term.key),
    ...query.outcomes.flat(),
    ...RESULT_KEYS,
  ]);
  const initials = new Set([...wanted].map((key) => key.charAt(0)));
  return (text) => {
    const keys = wordsOf(splitIdentifiers(text))
      // Stemming is most of a search's time, and keeps a word's first letter.
      .filter((word) => initials.has(word.charAt(0)))
      .map(stem)
      .filter((key) => wanted.has(key));
    const date = query.asked && /\d/.test(text) ? dateMatch(query, findDates(text)) : 0;
    return keys.length > 0 || date > 0 ? { keys: new Set(keys), date } : NO_MATCH;
  };
}

/**
 * Passages that match alike score alike, so past its opening a long document keeps only the first few
 * of each likeness, with their neighbours. Keeping all would take ten times the document's own memory.
 */
const KEPT = { opening: 8000, alike: 50, following: 2, most: 20_000 };

const likenessOf = ({ passage, own, inContext }: Hit): string =>
  [
    passage.region,
    passage.kind,
    /\d/.test(passage.text),
    ...[own, inContext].map(({ keys, date }) => `${date}:${[...keys].sort()}`),
  ].join(" ");

function scan(
  document: SourceDocument,
  query: Query,
): { hits: Hit[]; passages: number; dated: number; frequency: Map<string, number> } {
  const match = matcher(query);
  const hits: Hit[] = [];
  const [frequency, alike] = [new Map<string, number>(), new Map<string, number>()];
  let [passages, dated, keepUntil] = [0, 0, KEPT.opening];
  let previous: Hit | undefined;
  for (const passage of passagesOf(document)) {
    const inContext =
      previous?.passage.context === passage.context ? previous.inContext : match(passage.context);
    const own = match(passage.text);
    for (const key of own.keys) frequency.set(key, (frequency.get(key) ?? 0) + 1);
    if (own.date === 1) dated++;
    const hit = { passage, position: passages++, own, inContext, score: 0 };
    if (hit.position >= KEPT.opening && hits.length < KEPT.most) {
      const likeness = likenessOf(hit);
      const seen = alike.get(likeness) ?? 0;
      alike.set(likeness, seen + 1);
      if (seen < KEPT.alike) keepUntil = hit.position + KEPT.following;
      if (seen < KEPT.alike && previous && previous !== hits.at(-1)) hits.push(previous);
    }
    if (hit.position <= keepUntil) hits.push(hit);
    previous = hit;
  }
  return { hits, passages, dated, frequency };
}

/** A document's passages, the most telling first. A word counts for more the rarer it is there. */
export function search(document: SourceDocument, query: Query): Hit[] {
  const { hits, passages, dated, frequency } = scan(document, query);
  const rarity = (seen: number): number => Math.log(1 + passages / Math.max(1, seen));
  const weights = new Map<string, number>([
    ...RESULT_KEYS.map((key) => [key, 0.5] as const),
    ...query.outcomes.flatMap((keys) =>
      keys.map((key) => [key, OUTCOME_WEIGHT / keys.length] as const),
    ),
    ...query.terms.map((term) => [term.key, Math.max(term.weight, 0.5)] as const),
  ]);
  const dateWeight = query.asked ? DATE_WEIGHT[query.asked.mention.precision] * rarity(dated) : 0;
  const worth = (key: string): number => (weights.get(key) ?? 0) * rarity(frequency.get(key) ?? 0);

  for (const hit of hits) {
    const { own, inContext, passage } = hit;
    let score = dateWeight * Math.max(own.date, inContext.date * CONTEXT_WEIGHT) ** 2;
    for (const key of own.keys) score += worth(key);
    for (const key of inContext.keys) if (!own.keys.has(key)) score += CONTEXT_WEIGHT * worth(key);
    const lacksNumber = query.wantsNumber && !/\d/.test(passage.text);
    hit.score = score * REGION_WEIGHT[passage.region] * (lacksNumber ? 0.5 : 1);
  }
  return hits.sort((a, b) => b.score - a.score || a.position - b.position);
}
