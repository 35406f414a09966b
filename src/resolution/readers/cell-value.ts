import { isDraw } from "../../market/outcomes.ts";
import { findQuantities } from "../../text/quantities.ts";
import { amountAsked } from "./amounts.ts";
import type { Claim } from "./claim.ts";
import { pairIn, splitPairs } from "./currencies.ts";
import { properNames } from "./names.ts";
import type { Inquiry } from "./relevance.ts";
import { type Cell, type Entry, lineageOf, type Sheet } from "./sheets.ts";
import { WIN } from "./vocabulary.ts";

const PLACEHOLDER =
  /^(?:tb[adc]|to be \w+|n\/?a|none|null|unknown|pending|undecided|vacant|not .*|no .*|cancell?ed|postponed|home|away|true|false|yes|no)(?:[ _]team)?$/i;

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
  const surroundings = [`${cell.scope} ${cell.label}`, ...notes, ...sheet.context];
  const pair = surroundings.map(pairIn).find(Boolean);
  if (pair?.split("/").every((code) => question.units.includes(code)))
    return pair === pairIn(question.text) ? amountAsked(quantity, [], question) : undefined;
  return amountAsked(quantity, surroundings.map(splitPairs), question);
}

function nameIn({ text, label }: Cell, { question, keysIn }: Inquiry): string | undefined {
  const bare = text.replace(/ ?(?:\([^()]*\)|\[[^[\]]*\]|,? \d+[-–]\d+)/g, "").trim();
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
