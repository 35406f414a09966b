// What a source says that it is about. Silence proves nothing: many data files name no subject.
import { clip } from "../../../shared/text/strings.ts";
import { keywordsOf, splitIdentifiers } from "../../../shared/text/words.ts";
import { doubtful, never, type SourceOutlook } from "./outlook.ts";
import { labelsOf, type SourceView } from "./view.ts";

/** Fewer different words than this may be only a file's column names. */
const MIN_PROSE = 10;

export interface Wording {
  /** The title, the address and the most telling passages, one a line. */
  text: string;
  keys: ReadonlySet<string>;
  /** Whether it names a subject, so that the lack of the asked one means something. */
  hasSubject: boolean;
}

function hasSubject(view: SourceView): boolean {
  const { document, content, series, results, miss } = view;
  const prose = content.flatMap(({ passage }) => (passage.kind === "prose" ? passage.text : []));
  const words = keywordsOf([document.title, ...prose].join(" ")).filter((key) =>
    /\p{L}/u.test(key),
  );
  const isCaptioned = series[0]?.headings.some((heading) => heading.includes(" ")) ?? false;
  return (
    new Set(words).size >= MIN_PROSE ||
    results.length + labelsOf(view, "entity", "country").length > 0 ||
    (isCaptioned && miss === "other_subject")
  );
}

export function wordingOf(view: SourceView): Wording {
  const { pathname, search } = new URL(view.finalUrl);
  const passages = view.content.flatMap(({ passage }) => [passage.context, passage.text]);
  const written = [view.document.title, pathname, search, ...new Set(passages)].join("\n");
  const text = splitIdentifiers(written);
  // "OpenAI" is one word to a prompt, and "maxTemp" two.
  return { text, keys: new Set([text, written].flatMap(keywordsOf)), hasSubject: hasSubject(view) };
}

/** Only a page in the prompt's language can be sure to use the prompt's names. */
export function unmentioned(names: readonly string[], isSure: boolean): SourceOutlook {
  const reason = `It never mentions ${clip(names.slice(0, 4).join(" or "), 160)}`;
  return isSure
    ? never(`${reason}, and is about something else.`)
    : doubtful(`${reason}, so it may be about something else.`);
}
