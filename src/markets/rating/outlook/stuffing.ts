import { keywordsOf } from "../../../shared/text/words.ts";
import { never, type SourceOutlook } from "./outlook.ts";
import type { SourceView } from "./view.ts";

const LEADING_HITS = 40;
/** No sentence says two of a question's words this often while saying so little else. */
const STUFFED = { repeats: 3, words: 2, share: 0.6 };
/** Over a whole page, headings and captions repeat a name honestly, so it takes more. */
const STUFFED_PAGE = { repeats: 8, words: 3, share: 0.5 };

function isStuffed(text: string, asked: ReadonlySet<string>, limits: typeof STUFFED): boolean {
  const keys = keywordsOf(text);
  const echoes = keys.filter((key) => asked.has(key));
  const repeated = [...Map.groupBy(echoes, (key) => key)].filter(
    ([key, uses]) => uses.length >= limits.repeats && /\p{L}/u.test(key),
  );
  return repeated.length >= limits.words && echoes.length >= keys.length * limits.share;
}

export function judgeStuffing({
  hits,
  definition,
  query,
  document,
  results,
  series,
}: SourceView): SourceOutlook | undefined {
  const asked = new Set([...keywordsOf(definition.prompt), ...query.outcomes.flat()]);
  const prose = hits.filter(({ passage }) => passage.kind === "prose" && passage.region === "main");
  const texts = prose.slice(0, LEADING_HITS).map(({ passage }) => passage.text);
  const stuffed = texts.filter((text) => isStuffed(text, asked, STUFFED));
  const hasData =
    results.length + series.length > 0 || document.blocks.some(({ kind }) => kind === "table");
  // A long page may have one list of tags.
  const isSpam =
    stuffed.length * LEADING_HITS >= Math.max(1, prose.length) * (hasData ? LEADING_HITS / 4 : 1) ||
    (!hasData && prose.length <= LEADING_HITS && isStuffed(texts.join(" "), asked, STUFFED_PAGE));
  return isSpam
    ? never("It repeats the question's words over and over, and reports nothing.")
    : undefined;
}
