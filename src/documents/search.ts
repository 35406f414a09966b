import { findDates } from "../text/dates.ts";
import { splitIdentifiers, stem, wordsOf } from "../text/words.ts";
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
  return (text) => {
    const keys = wordsOf(splitIdentifiers(text))
      .map(stem)
      .filter((key) => wanted.has(key));
    const date = query.asked && /\d/.test(text) ? dateMatch(query, findDates(text)) : 0;
    return keys.length > 0 || date > 0 ? { keys: new Set(keys), date } : NO_MATCH;
  };
}

/** Every passage of a document, the most telling first. A word counts for more the rarer it is there. */
export function search(document: SourceDocument, query: Query): Hit[] {
  const match = matcher(query);
  const hits: Hit[] = [];
  const frequency = new Map<string, number>();
  let dated = 0;
  for (const passage of passagesOf(document)) {
    const previous = hits.at(-1);
    const inContext =
      previous?.passage.context === passage.context ? previous.inContext : match(passage.context);
    const own = match(passage.text);
    for (const key of own.keys) frequency.set(key, (frequency.get(key) ?? 0) + 1);
    if (own.date === 1) dated++;
    hits.push({ passage, position: hits.length, own, inContext, score: 0 });
  }

  const rarity = (seen: number): number => Math.log(1 + hits.length / Math.max(1, seen));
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
