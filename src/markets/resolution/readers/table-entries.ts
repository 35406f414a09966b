import { monthNames } from "../../../shared/text/month-names.ts";
import type { Table } from "../../documents/document.ts";
import { isNumeric } from "../../documents/tables.ts";
import type { Inquiry } from "./relevance.ts";
import { type Cell, type Entry, listOf } from "./sheets.ts";

const PLAIN_HEADER =
  /^(?:|field|item|key|metric|label|measure|stat(?:istic)?s?|details?|value|figure)$/i;

/** A table with a row for each year and a column for each month, as one entry for each month. */
function monthlyEntries({ header, rows }: Table): Entry[] | undefined {
  const isMonth = header.map((name) => monthNames().has(name.toLowerCase()));
  if (
    isMonth.filter(Boolean).length < 3 ||
    !rows.every(({ cells }) => /^\d{4}$/.test(cells[0] ?? ""))
  )
    return undefined;
  return listOf(
    rows.flatMap(({ cells, text: source }) =>
      cells.flatMap((text, at) =>
        isMonth[at]
          ? [
              [
                { label: "date", scope: "", text: `${header[at]} ${cells[0]}`, source },
                { label: "value", scope: "", text, source },
              ],
            ]
          : [],
      ),
    ),
  );
}

export const ROLL_OF_HONOUR = /\b(?:winners|champions|laureates)$/i;

/** Under "Past winners", the column after the year holds them, whatever it is called. */
function withWinners(table: Table, title: string): Table {
  const [first = "", , ...rest] = table.header;
  const isRoll = ROLL_OF_HONOUR.test(title) && /^(?:year|season)$/i.test(first);
  return isRoll && !table.header.some((name) => /winner|champion/i.test(name))
    ? { ...table, header: [first, "Winner", ...rest] }
    : table;
}

/** A table with a row for each day of the month that is named above it, with those days in full. */
function withFullDays(table: Table, context: readonly string[], { page }: Inquiry): Table {
  const [month, other] = context.map(page.datesOf).find((dates) => dates.length > 0) ?? [];
  const isDaily = /^(?:day|date|dy)$/i.test(table.header[0] ?? "");
  if (!isDaily || month?.precision !== "month" || (other && other.text !== month.text))
    return table;
  const rows = table.rows.map(({ cells: [day = "", ...cells], text }) => ({
    cells: [/^\d\d?$/.test(day) ? `${day} ${month.text}` : day, ...cells],
    text,
  }));
  return { ...table, rows };
}

// biome-ignore format: a table
const RECORD_COLUMNS = new Map([
  ["W", "Wins"], ["L", "Losses"], ["D", "Draws"], ["GF", "Goals"], ["Pt.", "Points"],
  ["AST", "Assists"], ["REB", "Rebounds"], ["TRB", "Rebounds"], ["FTHG", "Home goals"], ["FTAG", "Away goals"],
]);

/** A sentence that explains a column, run on from its name. */
const TOOLTIP = /(?<=^.{2,20}) \p{Lu}\p{Ll}+ \p{Ll}.{15,200}\.$/u;

/** Each column's own name, and as its scope the banner that spans all the figures. */
function columnsOf(header: readonly string[], { spell }: Inquiry): Pick<Cell, "label" | "scope">[] {
  const [first = [], ...others] = header.slice(1).map((name) => name.split(" "));
  const shared = first.findIndex((word, at) =>
    others.some((words) => words[at] !== word || words.length === at + 1),
  );
  const scope = others.length > 3 && shared > 0 ? first.slice(0, shared).join(" ") : "";
  const names = header.map((name) => spell(name.replace(scope, "").trim().replace(TOOLTIP, "")));
  // Elsewhere these letters may mean anything.
  const isSport =
    (names.includes("W") && names.includes("L")) ||
    names.some((name) => /^(?:PTS|FTHG)$/.test(name));
  // Beside a day's open, high and low, its price or last is its close.
  const isCandle = ["open", "high", "low"].every((part) =>
    names.some((name) => name.toLowerCase() === part),
  );
  const closing =
    isCandle && !names.some((name) => /^close$/i.test(name))
      ? /^(?:price|last|close\/last)$/i
      : undefined;
  const hasTwoScores = names.filter((name) => /^score$/i.test(name)).length === 2;
  function labelOf(name: string, at: number): string {
    if (closing?.test(name)) return "close";
    if (hasTwoScores && /^score$/i.test(name)) return `${names[at - 1]} score`;
    return (isSport && RECORD_COLUMNS.get(name)) || name;
  }
  return names.map((name, at) => ({ label: labelOf(name, at), scope }));
}

function rowEntries({ header, rows }: Table, inquiry: Inquiry): Entry[] {
  const { question, page } = inquiry;
  const [first = "", second = ""] = header;
  const isNarrow = header.length <= 2 && rows.every((row) => row.cells.length === 2);
  // An unmarked first row is taken for a header, though it may be a pair like the rest.
  const isHeaderAPair =
    question.names.only(second) !== undefined ||
    (/^(?:event|competition|match|date|status)\b/i.test(first) &&
      !rows.some(({ cells }) => page.datesOf(cells[0] ?? "").length > 0) &&
      !/winner|champion/i.test(second));
  const isKeyed =
    isNarrow &&
    rows.every(
      ({ cells: [key = ""] }) =>
        isNumeric(key) || question.names.only(key) || page.datesOf(key).length > 0,
    );
  if (isNarrow && !isKeyed && (isHeaderAPair || header.every((name) => PLAIN_HEADER.test(name)))) {
    const pairs = isHeaderAPair ? [{ cells: header, text: header.join(" ") }, ...rows] : rows;
    return listOf([
      pairs.map(({ cells: [label = "", text = ""], text: source }) => ({
        label,
        scope: "",
        text,
        source,
      })),
    ]);
  }
  let section = "";
  const columns = columnsOf(header, inquiry);
  const entries = listOf(
    rows.map(({ cells, text: source }) =>
      cells.map((text, at) => ({ label: "", scope: "", ...columns[at], text, source })),
    ),
  );
  for (const entry of entries) {
    // A row with a single text heads the rows below it.
    const [only, other] = new Set(entry.cells.map((cell) => cell.text).filter(Boolean));
    if (only && !other && entry.cells.length > 2) section = only;
    entry.trail = section;
  }
  return entries;
}

/** A table's rows as entries. `context` is its caption, its heading and the page's headline. */
export function tableEntries(table: Table, context: readonly string[], inquiry: Inquiry): Entry[] {
  const [caption, heading = ""] = context;
  return (
    monthlyEntries(table) ??
    rowEntries(withFullDays(withWinners(table, caption || heading), context, inquiry), inquiry)
  );
}
