import { endOf, fold, memoize, type Span, spansOf } from "../../../shared/text/strings.ts";
import { isStopWord } from "../../../shared/text/words.ts";

/** A name in a text: a listed outcome under any of its spellings, or some other proper name. */
export interface Mention extends Span {
  name: string;
  listed: boolean;
}

export interface Names {
  listed: readonly string[];
  /** The listed outcomes that a text names, in order. */
  find(text: string): Mention[];
  /** The one outcome that a cell or label names, if it names just one. */
  only(text: string): string | undefined;
  /** Whether an unlisted name might be another spelling of a listed one. */
  resembles(name: string): boolean;
}

const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

const AFFIXES = wordSet("the fc afc cf sc ac fk sk bk cd ssc club inc ltd");
/** Too common to stand for a name alone. */
const COMMON = wordSet(`city united town county state real new north south east west san los las st
  saint de la le el al van von national international sporting athletic team party red blue white
  black golden york jr sr man`);
/** Beside a full name, these make it the name of something else. */
const OTHER_AFTER = /^(?:state|tech|women|ladies|ii|b|u\d\d|reserves|youth|academy|jr|junior)$/;
const OTHER_BEFORE = /^(?:new|(?:north|south|east|west)(?:ern)?|central|inter|equatorial)$/;
/** Capitalised by position or by custom, and no part of a name. */
const NOT_A_NAME = wordSet(`mr mrs ms dr sir president senator sen gov governor mayor rep democrat
  republican champion champions winner winners host hosts final ft result score full today yesterday
  tonight meanwhile however breaking update he she we you i his her our but so while although
  despite last later earlier finally both neither nobody none someone everyone beat beats defeat
  defeats defeated win wins won lose loses lost edge edges over past draw named elected monday
  tuesday wednesday thursday friday saturday sunday january february march april may june july
  august september october november december`);

const WORD = /[\p{L}\p{M}\d]+/gu;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Hangul}]/u;
const MAX_NAME_WORDS = 14;

const wordsIn = (name: string): string[] => fold(name).match(WORD) ?? [];
const isCapitalised = ({ text }: Span): boolean => /^\p{Lu}/u.test(text);
const isPlain = (word: string): boolean =>
  isStopWord(word) || NOT_A_NAME.has(word) || AFFIXES.has(word);
const isDistinctive = (word: string): boolean =>
  word.length > 2 && !COMMON.has(word) && !isPlain(word) && !/^\d+$/.test(word);

type Spelling = "full" | "short" | "initials" | "code";

function* spellingsOf(outcome: string, isOfPair: boolean): Generator<[string[], Spelling]> {
  const all = wordsIn(outcome);
  yield [all, "full"];
  const core = wordsIn(outcome.replace(/\([^()]*\)/g, "")).filter((word) => !AFFIXES.has(word));
  if (core.length > 0) yield [core, "full"];
  if (core.length > 2 && core.every((word) => !isStopWord(word)))
    yield [[core[0] ?? "", core.at(-1) ?? ""], "short"];
  // Lists of results often put the family name first.
  if (core.length > 1 && core.length < 5) yield [[...core.slice(1), core[0] ?? ""], "full"];
  for (let size = core.length > 4 ? 2 : 1; size < core.length; size++) {
    for (const part of [core.slice(0, size), core.slice(-size)])
      if (part.some(isDistinctive) || (size > 1 && !part.some(isPlain))) yield [part, "short"];
  }
  // "Man United", "Sheffield Utd"
  if (core.length === 2) {
    const [place = "", kind = ""] = core;
    if (COMMON.has(kind)) yield [[place.slice(0, 3), kind], "short"];
    if (kind === "united")
      for (const head of [place, place.slice(0, 3)]) yield [[head, "utd"], "short"];
  }
  const initials = all.map((word) => (/^a?[fs]c$/.test(word) ? word : word[0])).join("");
  if (all.length > 2) yield [[initials], "initials"];
  // Score tables know two sides by their towns' codes: DEN for Denver, GB for Green Bay.
  const [town = "", second = ""] = core;
  if (isOfPair && core.length > 1 && isDistinctive(town)) yield [[town.slice(0, 3)], "code"];
  if (isOfPair && core.length > 2) yield [[town.charAt(0) + second.charAt(0)], "code"];
}

/** Each spelling's outcome, or null where two outcomes share it. An exact name beats a shortened one. */
function indexSpellings(outcomes: readonly string[]) {
  const index = new Map<string, { name: string | null; spelling: Spelling; rank: number }>();
  for (const name of outcomes) {
    for (const [at, [words, spelling]] of [...spellingsOf(name, outcomes.length === 2)].entries()) {
      const [key, rank] = [words.join(" "), at === 0 ? 0 : 1];
      const held = index.get(key);
      if (!held || rank < held.rank) index.set(key, { name, spelling, rank });
      else if (rank === held.rank && held.name !== name) held.name = null;
    }
  }
  return index;
}

export function namesOf(listed: readonly string[]): Names {
  const index = indexSpellings(listed);
  const openers = new Set([...index.keys()].map((key) => key.split(" ")[0]));
  const unspaced = listed.filter((name) => UNSPACED.test(name));

  function find(text: string): Mention[] {
    const tokens = spansOf(text, WORD);
    const words = tokens.map((token) => fold(token.text));
    /** The word at `at`, if it is capitalised and only a space parts it from the name's edge. */
    const neighbour = (at: number, edge: number): string | undefined => {
      const [left, right] = [tokens[Math.min(at, edge)], tokens[Math.max(at, edge)]];
      const touches = left && right && text.slice(endOf(left), right.index) === " ";
      return touches && /^\p{Lu}/u.test(tokens[at]?.text ?? "") ? words[at] : undefined;
    };
    const mentions: Mention[] = [];
    for (let at = 0; at < tokens.length; at++) {
      if (!openers.has(words[at])) continue;
      for (let size = Math.min(MAX_NAME_WORDS, tokens.length - at); size > 0; size--) {
        const entry = index.get(words.slice(at, at + size).join(" "));
        const [first, last] = [tokens[at], tokens[at + size - 1]];
        if (!entry || !first || !last) continue;
        const written = text.slice(first.index, endOf(last));
        const before = neighbour(at - 1, at) ?? "the";
        const after = neighbour(at + size, at + size - 1) ?? "the";
        const isCased =
          !/^\p{Ll}+$/u.test(written) ||
          size === tokens.length ||
          !/^\p{Lu}/u.test(entry.name ?? "");
        const fits =
          entry.spelling === "full"
            ? !OTHER_BEFORE.test(before) && !OTHER_AFTER.test(after)
            : entry.spelling === "short"
              ? isPlain(before) && isPlain(after) && (isCapitalised(last) || size === tokens.length)
              : written === written.toUpperCase() &&
                (entry.spelling !== "code" || written === text);
        if (entry.name && isCased && fits)
          mentions.push({ text: written, index: first.index, name: entry.name, listed: true });
        at += size - 1;
        break;
      }
    }
    for (const name of unspaced) {
      const at = text.indexOf(name);
      const isPart = unspaced.some((it) => it !== name && it.includes(name) && text.includes(it));
      if (at >= 0 && !isPart && !mentions.some((mention) => mention.name === name))
        mentions.push({ text: name, index: at, name, listed: true });
    }
    return mentions.sort((a, b) => a.index - b.index);
  }

  const only = memoize((text) => {
    const exact = listed.find((name) => name === text);
    const [name, other] = new Set(find(text).map((mention) => mention.name));
    return exact ?? (other ? undefined : name);
  });
  const stems = (name: string): string[] =>
    wordsIn(name)
      .filter((word) => isDistinctive(word) || word === "man")
      .map((word) => word.slice(0, 3));
  const listedStems = new Set(listed.flatMap(stems));
  const resembles = (name: string): boolean =>
    stems(name).length === 0 ||
    /^\p{Lu}{2,5}$/u.test(name) ||
    stems(name).some((start) => listedStems.has(start)) ||
    /\p{sc=Latin}/u.test(name) !== listed.some((other) => /\p{sc=Latin}/u.test(other));
  return { listed, find, only, resembles };
}

const NAME_WORD = String.raw`\p{Lu}[\p{L}\p{M}\d]{0,30}(?:[-&’'.]\p{Lu}[\p{L}\p{M}]{0,30}){0,3}`;
const PROPER_NAME = new RegExp(
  String.raw`(?<![\p{L}\d])${NAME_WORD}(?: (?:(?:de|da|del|van|von|der|la|al|&) )?${NAME_WORD}){0,7}`,
  "gu",
);

/** Runs of capitalised words, less those that only open a sentence or give a title. */
export function properNames(text: string): Span[] {
  return spansOf(text, PROPER_NAME).flatMap((run) => {
    const words = spansOf(run.text, /\S+/g);
    const isName = (word: Span): boolean => !isPlain(fold(word.text));
    const [first, last] = [words.find(isName), words.findLast(isName)];
    if (!first || !last) return [];
    return { text: run.text.slice(first.index, endOf(last)), index: run.index + first.index };
  });
}
