import { findQuantities, isCurrency } from "../../../shared/text/quantities.ts";
import { isDraw } from "../../definition/outcomes.ts";
import { amountAsked } from "./amounts.ts";
import type { Claim } from "./claim.ts";
import { pairIn, splitPairs } from "./currencies.ts";
import { properNames } from "./names.ts";
import type { Inquiry } from "./relevance.ts";
import { type Cell, type Entry, lineageOf, type Sheet } from "./sheets.ts";
import { WIN } from "./vocabulary.ts";

const PLACEHOLDER =
  /^(?:tb[adc]|to be \w+|n\/?a|none|null|unknown|pending|undecided|vacant|not .*|no .*|cancell?ed|postponed|home|away|true|false|yes|no)(?:[ _]team)?$/i;

const HOTTEST_CELSIUS = 60;
const LONG_SERIES = 30;

/** The units that a series of weather readings shows by its size. A long one is otherwise taken for metric. */
function evidentUnits({ label }: Cell, { siblings }: Entry, { question }: Inquiry): string {
  if (!question.units.some((unit) => /^(?:°[CF]|in|mph)$/.test(unit))) return "";
  const isFahrenheit = siblings.some(({ cells }) =>
    cells.some((cell) => cell.label === label && Number(cell.text) > HOTTEST_CELSIUS),
  );
  if (isFahrenheit) return "°F mm";
  return siblings.length > LONG_SERIES ? "°C mm" : "";
}

function numberIn(cell: Cell, entry: Entry, sheet: Sheet, inquiry: Inquiry) {
  const { page, question } = inquiry;
  const isPlain = typeof cell.source !== "string" && /^-?\d+(?:\.\d+)?$/.test(cell.text);
  const text = cell.text
    .replace(/(?<=\d) (?=\d{3}(?!\d))/g, "")
    .replace(/ ?(?:\[\w{1,3}\]|\*+|\([^()]*\))$/, (note) =>
      /est|proj|forec|prov/i.test(note) ? note : "",
    );
  const [quantity, other] = findQuantities(text, isPlain ? "." : page.decimalMark);
  if (!quantity || other || quantity.index > 0) return undefined;
  // Feeds give zero for a crowd that nobody counted.
  if (quantity.value === 0 && /attendance/i.test(cell.label)) return undefined;
  const rest = text.slice(quantity.text.length);
  if (/[^\p{L} ]/u.test(rest) || inquiry.unexplained(rest.replace(/points/, "")).length > 0)
    return undefined;
  const notes = lineageOf(entry).map(({ cells, trail }) =>
    cells
      .slice(0, 300)
      .filter(
        (each) =>
          each.text !== cell.text &&
          !/\d/.test(each.text) &&
          (!/units/i.test(each.scope) || each.label === cell.label),
      )
      .map(({ label, text: note }) => (/unit/i.test(label) ? note.replace(/^[CF]$/, "°$&") : note))
      .concat(trail)
      .join(" | "),
  );
  // Accounts give their scale in the corner, over the rows' names.
  const corner = question.units.some(isCurrency)
    ? (/\(.*\)/.exec(entry.cells[0]?.label ?? "")?.[0] ?? "")
    : "";
  const surroundings = [`${cell.scope} ${cell.label}`, ...notes, corner, ...sheet.context];
  const [stated, asked] = [surroundings.map(pairIn).find(Boolean), pairIn(question.text)];
  const isAskedPair = (pair?: string): boolean =>
    pair?.split("/").every((code) => question.units.includes(code)) ?? false;
  if (stated && asked && !stated.split("/").every((code) => asked.includes(code))) return undefined;
  if (isAskedPair(stated))
    return stated === asked ? amountAsked(quantity, [], question) : undefined;
  // A rate that is listed under one currency is in that currency.
  const units = asked && isAskedPair(asked) ? asked.split("/").slice(1) : question.units;
  const texts = [...surroundings.map(splitPairs), evidentUnits(cell, entry, inquiry)];
  return amountAsked(quantity, texts, { ...question, units });
}

function nameIn({ text, label }: Cell, { question, keysIn }: Inquiry): string | undefined {
  const bare = text
    .replace(/ ?(?:\([^()]*\)|\[[^[\]]*\]|,? \d+[-–]\d+|, [\d,.]+ \w+$)/g, "")
    .trim();
  if (/\((?:proj|prov|pred|exp|lead|unconf|disq|strip)/i.test(text)) return undefined;
  if (isDraw(bare)) return question.draw;
  const [mention, other] = question.names.find(bare);
  const [name] = properNames(bare);
  if (mention)
    return !other && (mention.text === bare.replace(/^the |["“”]/gi, "") || name?.text === bare)
      ? mention.name
      : undefined;
  const isWinner =
    keysIn(label).has(WIN) &&
    name?.text === bare.replace(/^The /, "") &&
    question.sides.length === 0;
  return isWinner && !PLACEHOLDER.test(bare) && !question.names.resembles(bare) ? bare : undefined;
}

/** What a cell holds, if that is the asked kind of thing. */
export function valueIn(
  cell: Cell,
  entry: Entry,
  sheet: Sheet,
  inquiry: Inquiry,
): Pick<Claim, "value" | "step"> | undefined {
  if (inquiry.question.kind === "number") return numberIn(cell, entry, sheet, inquiry);
  const value = nameIn(cell, inquiry);
  return value ? { value } : undefined;
}
