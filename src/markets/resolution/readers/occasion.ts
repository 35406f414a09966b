import { fold } from "../../../shared/text/strings.ts";

/** Which part of a competition a text is about: its round, leg, category and so on. */
export type Occasion = ReadonlyMap<string, ReadonlySet<string>>;

const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");
const CARDINALS = "one two three four five six seven eight nine ten".split(" ");
export const ORDINAL = String.raw`(?:${ORDINALS.join("|")}|\d{1,2}(?:st|nd|rd|th))`;

export const numberOf = (word: string): number =>
  ORDINALS.indexOf(word) + 1 || CARDINALS.indexOf(word) + 1 || Number.parseInt(word, 10);

const UNIT = "leg|game|week|matchday|round|stage|test|heat|race";
const NUMBERED = new RegExp(
  String.raw`\b(${UNIT}) (\d{1,2}|${CARDINALS.join("|")})\b(?![-–:.]\d)|\b(${ORDINAL})[ -](${UNIT})\b`,
  "g",
);

/** In order: each claims its words, so that "semi-final" is not also a final. */
// biome-ignore format: a table
const MARKS: readonly [facet: string, value: string, pattern: RegExp][] = [
  ["phase", "semi", /\bsemi[ -]?finals?\b|\bsemis?\b(?!-)|\blast four\b/g],
  ["phase", "quarter", /\bquarter[ -]?finals?\b|\blast eight\b/g],
  ["phase", "16", /\b(?:round[ -]of|last)[ -](?:16|sixteen)\b/g],
  ["phase", "32", /\b(?:round[ -]of|last)[ -](?:32|64)\b/g],
  ["phase", "bronze", /\b(?:third|3rd)[ -]place (?:match|game|play-?off|final)|\b(?:match|play-?off) for third(?: place)?|\bbronze[ -](?:medal )?(?:match|final)/g],
  ["phase", "group", /\bgroup (?:stage|[a-l])\b/g],
  ["phase", "early", /\b(?:reach\w{0,3}|into|advanc\w{1,3} to|through to|(?:place|spot|berth) in|ahead of|before|qualif\w{1,4} for|set up) (?:the |a |their |\w+'s )?(?:\w+ ){0,4}finals?\b/g],
  ["phase", "regional", /\b(?:conference|regional|divisional) finals?\b/g],
  ["phase", "final", /\b(?!(?<=\bthe )final (?:price|attendance|value|close|number|total|vote|figure|turnout))finals?\b(?! (?:score|result|whistle|minute|second|quarter|period|lap|tally|count|standings|time|day|\d))/g],
  ["side", "qualifying", /\bqualif(?:ying|iers?|ication)\b|\bpole position\b/g],
  ["side", "practice", /\bpractice\b|\bwarm-up\b|\bfriendly\b|\brehearsal\b/g],
  ["side", "sprint", /\bsprint\b/g],
  ["side", "primary", /\bprimar(?:y|ies)\b|\bcaucus(?:es)?\b|\bnomination\b/g],
  ["side", "poll", /\b(?:exit|opinion|straw) polls?\b|\bdebate\b|\bmock\b/g],
  ["side", "popular", /\bpopular vote\b/g],
  ["side", "aggregate", /\baggregate\b|\bagg\b/g],
  ["side", "youth", /\bu-?(?:1\d|2[0-3])s?\b|\bunder-(?:1\d|2[0-3])s?\b|\byouth\b|\bjuniors?\b|\breserves\b/g],
  ["side", "doubles", /\bdoubles\b/g],
  ["sex", "women", /\bwomen|\b(?:ladies|girls|aflw|nrlw)\b/g],
  ["sex", "men", /\bmen(?:'?s)?\b/g],
];

/** Takes the words that mark an occasion out of a text. */
export function splitOccasion(text: string): { occasion: Occasion; rest: string } {
  const occasion = new Map<string, Set<string>>();
  const note = (facet: string, value: string): string => {
    occasion.set(facet, (occasion.get(facet) ?? new Set<string>()).add(value));
    return " ";
  };
  const rest = MARKS.reduce(
    (left, [facet, value, pattern]) => left.replace(pattern, () => note(facet, value)),
    fold(text).replaceAll("_", " "),
  ).replace(NUMBERED, (_, unit, digits, ordinal, unitAfter) =>
    note((unit ?? unitAfter).replace("matchday", "week"), String(numberOf(digits ?? ordinal))),
  );
  return { occasion, rest };
}

export const occasionOf = (text: string): Occasion => splitOccasion(text).occasion;

/** For each facet, what the nearest text that mentions it says. */
export const nearestOccasion = (layers: readonly Occasion[]): Occasion =>
  new Map(layers.toReversed().flatMap((layer) => [...layer]));

/**
 * Whether a source's occasion is the asked one. Where two sides and a day already pin the match
 * down, the source may name a round that the question does not, or leave out one that it does.
 */
export function isSameOccasion(
  { occasion: asked, sides }: { occasion: Occasion; sides: readonly string[] },
  found: Occasion,
  isPinned: boolean,
): boolean {
  for (const [facet, values] of found) {
    const wanted = asked.get(facet);
    const isImplied = (value: string): boolean =>
      value === "final" ||
      value === "men" ||
      (sides.length > 0 && asked.size === 0 && /^(?:phase|week|round)$/.test(facet)) ||
      (isPinned && !/^(?:women|youth|aggregate)$/.test(value));
    if (![...values].every((value) => (wanted ? wanted.has(value) : isImplied(value))))
      return false;
  }
  return [...asked].every(
    ([facet, values]) => found.has(facet) || values.has("men") || (isPinned && facet !== "side"),
  );
}
