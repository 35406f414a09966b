// Subjects that are named by a column, or spread over several: countries across the top, and currency pairs.
import { identitiesOf } from "../../../../shared/text/names/compare.ts";
import { assetNamed, coinNamed } from "../../../../shared/text/names/instruments.ts";
import { entryOf } from "../../services/values.ts";
import { pairOfName } from "../sheets/labels.ts";
import {
  columnsOf,
  type Kind,
  type KnownColumn,
  type Layout,
  ownColumns,
} from "../sheets/layout.ts";
import { textIn } from "../sheets/sheet.ts";

const RATE = /^(?:exchange )?rate$/;

const constant = (like: KnownColumn, kind: Kind, text: string): KnownColumn => ({
  ...like,
  kind,
  plain: kind,
  isConstant: true,
  sample: [text],
  at: () => text,
});

/** A column called "Austria", "EUR/USD" or "BTC price", or "USD" under a base currency, is a subject of its own. */
function subjectOf(column: KnownColumn, base: KnownColumn | undefined): KnownColumn[] | undefined {
  const [word = "", ...rest] = column.name.replace(/^(?:rates|quotes) /, "").split(" ");
  const quote = base?.isConstant && rest.length === 0 ? assetNamed(word) : undefined;
  const pair = quote ? { base: textIn(base, 0), quote } : pairOfName(word);
  const figures = { ...column, name: rest.join(" ") || "price" };
  if (pair)
    return [
      figures,
      constant(column, "symbol", `${pair.base}/${pair.quote}`),
      constant(column, "unit", pair.quote),
    ];
  const [, place = "", unit = ""] = /^([^(]+?)( \(.*)?$/.exec(column.name) ?? [];
  const [role] = identitiesOf(place)[0]?.split(":") ?? [];
  if ((role === "country" || role === "region") && /\p{Ll}/u.test(place))
    return [{ ...column, name: unit }, constant(column, role, place)];
  return coinNamed(word) && /^[A-Z]/.test(word)
    ? [figures, constant(column, "symbol", word)]
    : undefined;
}

/** A row's currency is what its rate is of, and a base currency is the other half of that. */
function withPairOfRow(layout: Layout, base: KnownColumn | undefined): Layout {
  const quote = columnsOf(layout, "unit").find(({ sample }) => assetNamed(String(sample[0])));
  const isRate = ownColumns(layout, "figure").some(({ plain }) => RATE.test(plain));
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

const HALVES: Record<string, Kind> = { from: "base", to: "unit" };

/** "From" and "to" mostly hold dates, but over currencies they are the halves of a pair. */
function asHalfOfPair(column: KnownColumn): KnownColumn {
  const kind = entryOf(HALVES, column.plain.replace(/ currency$/, ""));
  return kind && assetNamed(String(column.sample[0])) ? { ...column, kind } : column;
}

export function bySubject(sheet: Layout): Layout[] {
  const columns = sheet.columns.map(asHalfOfPair);
  const isSame = columns.every((column, at) => column === sheet.columns[at]);
  const layout = isSame ? sheet : { ...sheet, columns };
  const [base] = columnsOf(layout, "base");
  const amount = base && layout.columns.find(({ plain }) => plain === "amount");
  const subjects = ownColumns(layout, "figure").flatMap((column) => {
    const columns = subjectOf(column, base);
    return columns ? { column, columns } : [];
  });
  if (subjects.length === 0) return [withPairOfRow(layout, base)];
  // These are rates for a hundred, say, of the base.
  if (amount && Number(amount.sample[0]) !== 1) return [];
  const context = layout.columns.filter(({ kind }) => kind !== "figure");
  const others = layout.columns.filter(
    (each) => each !== amount && !subjects.some(({ column }) => column === each),
  );
  return [
    withPairOfRow({ ...layout, columns: others }, base),
    ...subjects.map(({ columns }) => ({ ...layout, columns: [...columns, ...context] })),
  ];
}
