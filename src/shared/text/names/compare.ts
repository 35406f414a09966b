// Whether two names are one. Nothing here stems a name, or matches part of a word.
import { fold, memoize } from "../strings.ts";
import { wordSet } from "../word-classes.ts";
import { assetNamed, type Pair, pairNamed } from "./instruments.ts";
import { countries, US_STATES } from "./places.ts";
import { STATIONS } from "./stations.ts";
import { CLUBS, TEAMS } from "./teams.ts";

/** `short` is a usual short form, such as a surname. It will do only where nobody else could be meant. */
export type Likeness = "same" | "short" | "unknown" | "different";

const LEGAL_FORMS = wordSet("the and fc cf sc afc cfc ac sl fk inc corp corporation ltd plc");
const SPELLINGS = new Map([
  ["saint", "st"],
  ["utd", "united"],
  ["munchen", "munich"],
  ["intl", "international"],
]);

const CLUB_WORDS = wordSet("united city town athletic county albion hotspur club hd ii");

/** With one of these, it is another team or place. */
const DISTINGUISHING =
  wordSet(`north south east west northern southern eastern western central new upper lower
  state tech women womens ladies w youth junior juniors jr sr academy reserves reserve b c ii iii legends
  u17 u18 u19 u20 u21 u23`);

/** A name's words. A hyphen stays, so that Salem is no part of Winston-Salem. */
export const nameWords: (name: string) => readonly string[] = memoize((name) => {
  const words =
    fold(name)
      .replace(/['.]/g, "")
      .match(/[\p{L}\p{M}\d]+(?:[-&][\p{L}\d]+)*/gu) ?? [];
  const kept = words.filter((word) => !LEGAL_FORMS.has(word));
  // "Heathrow Airport Station" is the airport's weather station.
  if (kept.at(-1) === "station" && kept.at(-2) === "airport") kept.pop();
  return (kept.length > 0 ? kept : words).map((word) => SPELLINGS.get(word) ?? word);
});

const keyOf = memoize((name) => nameWords(name).join("").replace(/[-&]/g, ""));

let known: Map<string, string[]> | undefined;

/** Codes are filed under their capitals, since "CAN" is a country and "can" is not. */
function knownNames(): Map<string, string[]> {
  const table = new Map<string, string[]>();
  const add = (key: string, id: string): unknown => table.set(key, [...(table.get(key) ?? []), id]);
  for (const { code, longCode, names } of countries())
    for (const key of new Set([longCode, `country ${code}`, ...names.map(keyOf)]))
      add(key, `country:${code}`);
  for (const [code = "", name = ""] of US_STATES)
    for (const key of [`region ${code}`, keyOf(name)]) add(key, `region:${code}`);
  for (const { league, nickname, names } of TEAMS)
    for (const key of new Set(names.map(keyOf))) add(key, `team:${league}:${nickname}`);
  for (const names of CLUBS)
    for (const key of new Set(names.map(keyOf))) add(key, `club:${names[0]}`);
  for (const { code, names } of STATIONS)
    for (const key of new Set([code, ...names].map(keyOf))) add(key, `station:${code}`);
  return table;
}

/** What the alias tables know a name as. Two letters are a code only in a field of that `kind`. */
export function identitiesOf(name: string, kind = ""): readonly string[] {
  known ??= knownNames();
  return known.get(`${kind} ${name}`) ?? known.get(keyOf(name)) ?? known.get(name) ?? [];
}

const initialsOf = (words: readonly string[]): string =>
  words
    .flatMap((word) => word.split("-"))
    .map((word) => word.charAt(0))
    .join("");

/** Whether a name only leaves words out of another, and none that would make it another team's. */
export function isPartOfName(short: string, long: string): boolean {
  const [few, many] = [nameWords(short), nameWords(long)];
  const extra = many.filter((word) => !few.includes(word));
  if (extra.length !== many.length - few.length || extra.length === 0) return false;
  const isOwnWord = (word: string): boolean => !CLUB_WORDS.has(word) && !DISTINGUISHING.has(word);
  return !extra.some((word) => DISTINGUISHING.has(word)) && few.some(isOwnWord);
}

function isShortFor(short: string, long: string): boolean {
  const [few, many] = [nameWords(short), nameWords(long)];
  const isInitials = few[0] === initialsOf(many) || short === long.replace(/[^A-Z]/g, "");
  if (/^[A-Z]{3,6}$/.test(short) && isInitials) return true;
  if (!isPartOfName(short, long)) return false;
  // A surname or nickname ends a name. A place starts one, and then a club's word or a plural follows.
  if (few.at(-1) === many.at(-1)) return true;
  const last = many.at(-1) ?? "";
  return (
    few[0] === many[0] &&
    (CLUB_WORDS.has(last) || last.endsWith("s") || identitiesOf(long).length > 0)
  );
}

const instrumentNamed = memoize(
  (name): Partial<Pair> => pairNamed(name) ?? { base: assetNamed(name) },
);

function compareInstruments(a: string, b: string): Likeness | undefined {
  const [first, second] = [a, b].map(instrumentNamed);
  if (!first?.base || !second?.base) return undefined;
  const quotesAgree = !first.quote || !second.quote || first.quote === second.quote;
  return first.base === second.base && quotesAgree ? "same" : "different";
}

/** Two names that are the same share one of these, so most pairs need no comparing. */
export const searchKeysOf: (name: string) => readonly string[] = memoize((name) => [
  keyOf(name),
  ...identitiesOf(name),
  ...[instrumentNamed(name).base ?? []].flat().map((code) => `asset:${code}`),
]);

export function compareNames(a: string, b: string, kind?: string): Likeness {
  const [wordsOfA, wordsOfB] = [nameWords(a), nameWords(b)];
  const instruments = compareInstruments(a, b);
  if (instruments) return instruments;
  if (wordsOfA.length === 0 || wordsOfB.length === 0) return "unknown";
  if (keyOf(a) === keyOf(b)) return "same";
  const [ofA, ofB] = [identitiesOf(a, kind), identitiesOf(b, kind)];
  if (ofA.some((id) => ofB.includes(id))) return "same";
  const kindsOf = (ids: readonly string[]): string[] => ids.map((id) => id.split(":")[0] ?? "");
  if (kindsOf(ofA).some((each) => kindsOf(ofB).includes(each))) return "different";
  // Lists often put the family name first.
  if (wordsOfA.length === 2 && wordsOfA.toReversed().join() === wordsOfB.join()) return "short";
  if (isShortFor(a, b) || isShortFor(b, a)) return "short";
  // "Inter" may be Internazionale, and "Lyon" Olympique Lyonnais.
  const startsWith = (word: string, start: string): boolean =>
    word === start || (start.length > 2 && word.startsWith(start));
  const sharesWord = wordsOfA.some(
    (word) =>
      !CLUB_WORDS.has(word) &&
      wordsOfB.some((other) => startsWith(word, other) || startsWith(other, word)),
  );
  // Initials and nicknames could be anyone's.
  const isCryptic = [a, b].some(
    (name) =>
      /^[A-Z\d.]{1,6}$|^(?:[Tt]he )?\S+[^s]s$/.test(name) && identitiesOf(name).length === 0,
  );
  return sharesWord || isCryptic ? "unknown" : "different";
}

/** One letter is added, dropped or changed, or two are swapped. */
function isOneSlipApart(a: string, b: string): boolean {
  const at = a.split("").findIndex((letter, index) => letter !== b[index]);
  if (at < 0) return b.length === a.length + 1;
  const [restOfA, restOfB] = [a.slice(at + 1), b.slice(at + 1)];
  const swapped = `${a.charAt(at + 1)}${a.charAt(at)}${a.slice(at + 2)}`;
  return [restOfA, swapped].includes(b.slice(at)) || [restOfA, a.slice(at)].includes(restOfB);
}

const LONG_WORD = /^\p{L}{6,}$/u;

/** For two names in one market's own text, which has few to choose from. Never for a source's. */
export function isSameOrMisspelt(a: string, b: string): boolean {
  if ([a, b].some((name) => /^[^\p{L}]*$|[<>+%$]|\d\b/u.test(name))) return false;
  if (compareNames(a, b) === "same") return true;
  const areKnown = identitiesOf(a).length > 0 && identitiesOf(b).length > 0;
  const areLong = LONG_WORD.test(keyOf(a)) && LONG_WORD.test(keyOf(b));
  const isMarked = [a, b]
    .flatMap(nameWords)
    .some((word) => word.length < 3 && DISTINGUISHING.has(word));
  return areLong && !areKnown && !isMarked && isOneSlipApart(keyOf(a), keyOf(b));
}

const BEST_FIRST: readonly Likeness[] = ["same", "short", "unknown", "different"];

/** Compares everything that two things are called. Where the alias tables know both full names, they decide. */
export function compareAliases(a: readonly string[], b: readonly string[]): Likeness {
  const [fullA = "", fullB = ""] = [a[0], b[0]];
  const byFullNames = compareNames(fullA, fullB);
  if (
    byFullNames === "different" &&
    identitiesOf(fullA).length > 0 &&
    identitiesOf(fullB).length > 0
  )
    return byFullNames;
  const all = a.flatMap((one) => b.map((other) => compareNames(one, other)));
  return BEST_FIRST.slice(0, 2).find((likeness) => all.includes(likeness)) ?? byFullNames;
}
