// Which of "." and "," is a column's decimal mark, where a cell such as "1,234" does not show it.
import type { DecimalMark } from "../../../../shared/text/quantities.ts";
import { type Layout, ownColumns } from "../sheets/layout.ts";
import { type Column, lazy, rowsOf, textIn, textOf } from "../sheets/sheet.ts";
import { marksShown } from "./numbers.ts";

type Decide = (written: DecimalMark) => DecimalMark | undefined;

const shownInSheet = new WeakMap<Layout, Set<DecimalMark>>();
/** These languages are written with a comma in some countries and a point in others. */
const DIVIDED_LANGUAGES = new Set(["es"]);

const other = (mark: DecimalMark): DecimalMark => (mark === "." ? "," : ".");

function markOfLanguage(language: string): DecimalMark | undefined {
  if (DIVIDED_LANGUAGES.has(language)) return undefined;
  return new Intl.NumberFormat(language).format(0.5).includes(",") ? "," : ".";
}

/** What the kind of file suggests, where no cell shows anything. */
function customOf(layout: Layout, column: Column, written: DecimalMark): DecimalMark | undefined {
  const { language, delimiter, item } = layout;
  const hasDottedDates = ownColumns(layout, "time").some(({ sample }) =>
    /^\d\d?\.\d\d?\.\d/.test(textOf(sample[0])),
  );
  if (delimiter === ";") {
    // Beside "950", "1,082" is more likely a thousand.
    const hasHundreds = rowsOf(layout).some((row) => /^\d{3}$/.test(textIn(column, row)));
    return written === "," && !hasHundreds ? "," : undefined;
  }
  const ofLanguage = language ? markOfLanguage(language) : ".";
  if (ofLanguage !== ".") return item === undefined ? ofLanguage : undefined;
  if (hasDottedDates) return undefined;
  const isMachineMade = item !== undefined || (delimiter !== undefined && delimiter !== ",");
  return isMachineMade && written === "," ? undefined : ".";
}

function marksOfSheet(layout: Layout): Set<DecimalMark> {
  const shown = shownInSheet.get(layout) ?? marksShown(ownColumns(layout, "figure"), layout.size);
  shownInSheet.set(layout, shown);
  return shown;
}

/** The column decides, then the rest of its table, then the kind of file. People and votes come whole. */
export function decimalMarkOf(layout: Layout, column: Column, isWhole: boolean): Decide {
  const ofColumn = lazy(() => marksShown([column], layout.size));
  const decide: Decide = (written) => {
    if (ofColumn().size === 0 && isWhole) return other(written);
    const [mark, rival] = ofColumn().size > 0 ? ofColumn() : marksOfSheet(layout);
    return rival ? undefined : (mark ?? customOf(layout, column, written));
  };
  const decided = { ".": lazy(() => decide(".")), ",": lazy(() => decide(",")) };
  return (written) => decided[written]();
}
