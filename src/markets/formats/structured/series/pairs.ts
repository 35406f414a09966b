// Exchange rates, whose subject is a pair of currencies that the source names in two places.
import { assetNamed } from "../../../../shared/text/names/instruments.ts";
import { columnsOf, type KnownColumn, type Layout } from "../sheets/layout.ts";
import { textIn } from "../sheets/sheet.ts";

/** A row's currency is what its rate is of, and a base currency is the other half of that. */
export function quotedPairs(layout: Layout): Layout {
  const [base] = columnsOf(layout, "base");
  const quote = columnsOf(layout, "unit").find(({ sample }) => assetNamed(String(sample[0])));
  const isRate = layout.columns.some(
    ({ kind, plain }) => kind === "figure" && /^(?:exchange )?rate$/.test(plain),
  );
  const named = base ?? (isRate ? quote : undefined);
  if (!named) return layout;
  const parts = [base, quote].flatMap((column) => column ?? []);
  const symbol: KnownColumn = {
    ...named,
    kind: "symbol",
    isConstant: parts.every(({ isConstant }) => isConstant),
    at: (row) => parts.map((column) => textIn(column, row)).join("/"),
  };
  return { ...layout, columns: [...layout.columns, symbol] };
}
