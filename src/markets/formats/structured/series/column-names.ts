// Columns whose names can be read only beside their neighbours', or are written in a shorthand.
import { withoutFootnote } from "../cells/marks.ts";
import { withDollarCodes } from "../cells/numbers.ts";
import type { KnownColumn } from "../sheets/layout.ts";
import { withoutRelease } from "./releases.ts";

const CANDLE_LETTERS = new Map(
  Object.entries({ o: "open", h: "high", l: "low", c: "close", v: "volume" }),
);
const RECORD_LETTERS = new Map(Object.entries({ w: "wins", l: "losses", d: "draws" }));
const VOTE_SHARE =
  /^(?:(?:votes?) )?(?:%|pct|percent|percentage|share)(?: of (?:the )?votes?)?(?: %)?$/;

const SHORTHANDS: readonly [RegExp, string][] = [
  [/^adj(?=close)/i, "adj "],
  [/^close\/last$/i, "close"],
  [/\(k\)$/i, "thousand"],
  [/(?<=(?:rain|snow|precip)\w*)[_ ]in$/i, " inches"],
  [/_m$/, " (m)"],
];

export function nameAmong(
  { name, plain, sample }: KnownColumn,
  plains: ReadonlySet<string>,
): string {
  const hasAll = (...names: string[]): boolean => names.every((each) => plains.has(each));
  const isInPercent = String(sample[0]).endsWith("%");
  if (hasAll("o", "h", "l", "c")) return CANDLE_LETTERS.get(plain) ?? name;
  if (hasAll("w", "l")) return RECORD_LETTERS.get(plain) ?? name;
  if (plain === "price" && hasAll("open", "high", "low") && !hasAll("close")) return "close";
  if (hasAll("votes") && VOTE_SHARE.test(plain))
    return plain.endsWith("share") && !isInPercent ? name : "vote %";
  // Beside "Gross", "Total gross" is the sum so far.
  if (plain.startsWith("total ") && hasAll(plain.slice("total ".length)))
    return `cumulative ${name}`;
  return SHORTHANDS.reduce(
    (text, [short, long]) => text.replace(short, long),
    withDollarCodes(withoutRelease(withoutFootnote(name))),
  );
}
