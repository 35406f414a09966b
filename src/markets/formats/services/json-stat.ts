import * as z from "zod";
import { isJsonObject, type Json } from "../../../shared/json.ts";
import type { Series } from "../facts.ts";
import type { Format } from "../format.ts";
import { instantOf } from "./clock.ts";
import { type Category, cubeSeries, TIME } from "./cube.ts";
import { bodyOf, cite, distinct, type Item, maybe, numberOf, textAt, valueAt } from "./values.ts";

const Ids = maybe(z.array(z.string()));
const Layout = z.object({
  id: z.array(z.string()),
  size: z.array(z.int().positive()),
  role: maybe(z.object({ time: Ids, geo: Ids, metric: Ids })),
});

/** A bundle names its data sets at the top, so any object has to be looked into this far. */
const MAX_BUNDLE = 20;

const isDataset = (value: Json | undefined): boolean =>
  isJsonObject(valueAt(value, "dimension")) && typeof valueAt(value, "value") === "object";

/** In order. A dimension with one category need not have an index. */
function codesOf(category: Json | undefined): string[] {
  const index = valueAt(category, "index") ?? valueAt(category, "label");
  if (Array.isArray(index)) return index.map((code) => textAt(code) ?? "");
  if (!isJsonObject(index)) return [];
  return Object.keys(index).sort((a, b) => (numberOf(index[a]) ?? 0) - (numberOf(index[b]) ?? 0));
}

/** A status is one for all values, or one for each, in a list or by position. */
function flagAt(status: Json | undefined, position: number): string | undefined {
  if (Array.isArray(status)) return textAt(status, status.length === 1 ? 0 : position);
  return textAt(status) ?? textAt(status, String(position));
}

function seriesOf({ value: set, path }: Item, url: URL): Series[] {
  // Version 1 keeps the layout among the dimensions.
  const layout = Layout.safeParse(valueAt(set, "size") ? set : valueAt(set, "dimension")).data;
  if (!layout) return [];
  const dimensions = layout.id.map((id, at) => {
    const category = valueAt(set, "dimension", id, "category");
    const stride = layout.size.slice(at + 1).reduce((product, size) => product * size, 1);
    const role = (["geo", "metric"] as const).find((name) => layout.role?.[name]?.includes(id));
    return { id, category, stride, role, codes: codesOf(category) };
  });
  const time = dimensions.find(({ id }) => layout.role?.time?.includes(id) ?? TIME.test(id));
  const values = valueAt(set, "value");
  const sparse = isJsonObject(values) ? Object.keys(values) : undefined;
  const size = sparse?.length ?? (Array.isArray(values) ? values.length : 0);
  const fits = sparse || size === layout.size.reduce((product, each) => product * each, 1);
  if (!time || !fits || dimensions.some(({ codes }, at) => codes.length !== layout.size[at]))
    return [];

  const positionAt = (index: number): number => (sparse ? Number(sparse[index]) : index);
  const codeAt = ({ codes, stride }: typeof time, index: number): string =>
    codes[Math.floor(positionAt(index) / stride) % codes.length] ?? "";
  const categoriesAt = (index: number): Category[] =>
    dimensions
      .filter((dimension) => dimension !== time)
      .flatMap((dimension): Category[] => {
        const { id, category, role, codes } = dimension;
        const code = codeAt(dimension, index);
        const own = {
          id,
          code,
          role,
          label: textAt(category, "label", code),
          varies: codes.length > 1,
        };
        const unit = ["label", "symbol", "base"]
          .map((key) => textAt(category, "unit", code, key))
          .find(Boolean);
        return unit ? [own, { id: "unit", code: unit, role: "attribute" }] : [own];
      });
  const series = cubeSeries(
    {
      method: "record",
      headings: distinct(textAt(set, "label")),
      asOf: instantOf(textAt(set, "updated")),
      size,
      timeAt: (index) => codeAt(time, index),
      cellAt(index) {
        const key = sparse?.[index] ?? index;
        const code = flagAt(valueAt(set, "status"), positionAt(index)) ?? "";
        return {
          value: valueAt(values, key),
          categories: [...categoriesAt(index), { id: "OBS_FLAG", code, role: "attribute" }],
          evidence: cite([...path, "value", key]),
        };
      },
    },
    url,
  );
  return [series];
}

export const jsonStat: Format = {
  name: "JSON-stat",
  read(document, url) {
    const body = bodyOf(document);
    if (!isJsonObject(body)) return undefined;
    const bundled = Object.keys(body)
      .slice(0, MAX_BUNDLE)
      .map((key): Item => ({ value: body[key] ?? null, path: [key] }));
    const sets = [{ value: body, path: [] }, ...bundled].filter(({ value }) => isDataset(value));
    return sets.length > 0
      ? { series: () => sets.flatMap((set) => seriesOf(set, url)) }
      : undefined;
  },
};
