import { DAY } from "../../shared/calendar.ts";
import { findDates, findUrlDates } from "../../shared/text/dates.ts";
import { clip } from "../../shared/text/strings.ts";
import type { SourceDocument } from "../documents/document.ts";
import { dateMatch, type Query } from "../documents/query.ts";
import { type Hit, matcher } from "../documents/search.ts";

/** How a page bears on a question. Shares run from 0 to 1. */
export interface RelevanceSignals {
  /** The share of the prompt's terms, by weight, found anywhere in the page or its URL. */
  coverage: number;
  /** The same, within the one best passage and its context. */
  focus: number;
  /** Whether the page holds the kind of answer wanted: the outcomes by name, or a number. */
  answerable: number;
  /** How exactly the page, and its URL, name the asked time. */
  pageDate: number;
  urlDate: number;
  /** The page's dates all lie elsewhere than the asked time. */
  otherPeriod: boolean;
  /** The page is in a script that the prompt's words cannot match. */
  otherScript: boolean;
  missing: string[];
  passage?: string;
}

/** A word that appears only in menus and teasers says little about the page. */
const PRESENCE = { main: 1, embedded: 0.7, hidden: 0.4, chrome: 0.3, url: 0.8 };
const LEADING_HITS = 30;
/** A report follows its event within days. */
const REPORTING_LAG = 4 * DAY;

function presenceOfKeys(
  hits: readonly Hit[],
  titled: Iterable<string>,
  linked: Iterable<string>,
): Map<string, number> {
  const presence = new Map<string, number>();
  const note = (keys: Iterable<string>, level: number): void => {
    for (const key of keys) presence.set(key, Math.max(level, presence.get(key) ?? 0));
  };
  note(titled, PRESENCE.main);
  note(linked, PRESENCE.url);
  for (const { own, inContext, passage } of hits) {
    note(own.keys, PRESENCE[passage.region]);
    note(inContext.keys, PRESENCE[passage.region]);
  }
  return presence;
}

function termShare({ terms }: Query, levelOf: (key: string) => number): number {
  const total = terms.reduce((sum, term) => sum + term.weight, 0);
  return total && terms.reduce((sum, term) => sum + term.weight * levelOf(term.key), 0) / total;
}

/** One outcome named in full is enough, since a result often names only the winner. */
function outcomeShare({ outcomes }: Query, presence: ReadonlyMap<string, number>): number {
  const [best = 0, second = 0] = outcomes
    .map(
      (keys) => (keys.reduce((sum, key) => sum + (presence.get(key) ?? 0), 0) / keys.length) ** 2,
    )
    .sort((a, b) => b - a);
  return outcomes.length === 1 ? best : 0.8 * best + 0.2 * second;
}

function publicationMatch({ published }: SourceDocument, query: Query): number {
  if (!published || !query.asked) return 0;
  const { period } = query.asked;
  const day = Date.parse(published);
  const follows = day >= period.start && day < period.end + REPORTING_LAG;
  return follows ? 1 : dateMatch(query, findDates(published));
}

function isOtherScript(hits: readonly Hit[], { terms }: Query): boolean {
  const sample = hits.filter(({ passage }) => passage.region === "main").slice(0, 200);
  const letters = sample
    .map(({ passage }) => passage.text)
    .join("")
    .replace(/\P{L}/gu, "");
  const latin = letters.replace(/\P{sc=Latin}/gu, "").length;
  return (
    latin < letters.length / 2 && terms.every((term) => /^[\d\p{sc=Latin}]+$/u.test(term.word))
  );
}

export function relevanceSignalsOf(
  document: SourceDocument,
  hits: readonly Hit[],
  query: Query,
  url: string,
): RelevanceSignals {
  const match = matcher(query);
  const title = match(document.title);
  const presence = presenceOfKeys(hits, title.keys, match(url.replace(/^\w+:/, "")).keys);
  const content = hits.filter(
    ({ passage }) => passage.region !== "chrome" && passage.region !== "hidden",
  );
  const focusOf = ({ own, inContext }: Hit): number =>
    termShare(query, (key) =>
      own.keys.has(key) || inContext.keys.has(key) ? 1 : title.keys.has(key) ? 0.8 : 0,
    );
  const leading = content.slice(0, LEADING_HITS);
  const focus = Math.max(
    termShare(query, (key) => (title.keys.has(key) ? 0.8 : 0)),
    ...leading.map(focusOf),
  );
  const best = leading.find((hit) => hit.score > 0);

  const pageDate = content.reduce(
    (most, hit) => Math.max(most, hit.own.date, hit.inContext.date),
    Math.max(title.date, publicationMatch(document, query)),
  );
  const asked = query.asked?.period;
  const stated = findDates(
    [document.title, ...leading.slice(0, 3).map((hit) => hit.passage.text)].join("\n"),
  );
  const years = stated.filter((date) => date.from.year !== null);
  const figures = leading.some((hit) => hit.score > 0 && /\d/.test(hit.passage.text));

  // A data file rarely names its subject, but it has a row for the day and a column for the measure.
  const datedFigure = leading.some(
    ({ passage, own, inContext }) =>
      passage.kind !== "prose" &&
      query.asked?.mention.precision === "day" &&
      Math.max(own.date, inContext.date) === 1 &&
      query.terms.some(({ key }) => own.keys.has(key) || inContext.keys.has(key)),
  );

  // Copied, so that its slices do not keep the whole source alive.
  return structuredClone({
    coverage: termShare(query, (key) => presence.get(key) ?? 0),
    focus,
    answerable:
      query.outcomes.length > 0
        ? outcomeShare(query, presence)
        : Number(figures || !query.wantsNumber) *
          Math.max(focus, pageDate ** 2 / 2, Number(datedFigure)),
    pageDate,
    urlDate: dateMatch(query, findUrlDates(url)),
    otherPeriod:
      asked !== undefined &&
      pageDate === 0 &&
      (years.length > 0 || document.published !== undefined),
    otherScript: isOtherScript(hits, query),
    missing: query.terms
      .filter((term) => term.weight >= 1 && !presence.has(term.key))
      .map((term) => term.word),
    passage: best && clip(best.passage.text, 240),
  });
}
