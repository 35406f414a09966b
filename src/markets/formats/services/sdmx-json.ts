import * as z from "zod";
import { isJsonObject, type Json } from "../../../shared/json.ts";
import type { Path } from "../../documents/records.ts";
import type { Series } from "../facts.ts";
import type { Format } from "../format.ts";
import { type Category, cubeSeries, TIME } from "./cube.ts";
import {
  bodyOf,
  cite,
  distinct,
  type Item,
  itemsOf,
  maybe,
  maybeText,
  numberOf,
  rawList,
  textAt,
  valueAt,
} from "./values.ts";

const Component = z.object({ id: z.string(), values: rawList.default([]) });
type Component = z.infer<typeof Component>;
const Components = z.array(Component).default([]);
const Levels = z.object({
  dataSet: Components,
  dataset: Components,
  series: Components,
  observation: Components,
});
const Structure = z.object({ name: maybeText, dimensions: Levels, attributes: maybe(Levels) });

/** Each position is an index into its component's values, or in version 2 the value itself. */
function categoriesOf(
  components: readonly Component[],
  positions: Json | undefined,
  role?: "attribute",
): Category[] {
  return components.flatMap(({ id, values }, at) => {
    const position = valueAt(positions, at);
    const value = typeof position === "number" && values.length > 0 ? values[position] : position;
    const code = textAt(value, "id") ?? valueAt(value, "value") ?? textAt(value, "name") ?? value;
    if (typeof code !== "string" && typeof code !== "number") return [];
    return [
      { id, code: String(code), label: textAt(value, "name"), role, varies: values.length > 1 },
    ];
  });
}

const positionsOf = (key: string): number[] => key.split(":").map(Number);
const keysOf = (value: Json | undefined): string[] =>
  isJsonObject(value) ? Object.keys(value) : [];

function seriesOf(
  { value: set, path }: Item,
  structure: z.infer<typeof Structure>,
  url: URL,
): Series {
  const { dimensions, attributes } = structure;
  const ofSet = [...dimensions.dataSet, ...dimensions.dataset];
  const shared = [
    ...categoriesOf(
      ofSet,
      ofSet.map(() => 0),
    ),
    ...categoriesOf(
      [...(attributes?.dataSet ?? []), ...(attributes?.dataset ?? [])],
      valueAt(set, "attributes"),
      "attribute",
    ),
  ];
  // A flat data set holds its observations itself.
  const grouped = keysOf(valueAt(set, "series"));
  const cells = (grouped.length > 0 ? grouped : [undefined]).flatMap((seriesKey) => {
    const holder: Path = seriesKey === undefined ? [] : ["series", seriesKey];
    return keysOf(valueAt(set, ...holder, "observations")).map((key) => ({
      seriesKey,
      holder,
      key,
    }));
  });
  const placeOf = (index: number): Category[] => [
    ...categoriesOf(dimensions.observation, positionsOf(cells[index]?.key ?? "")),
    ...categoriesOf(dimensions.series, positionsOf(cells[index]?.seriesKey ?? "")),
    ...shared,
  ];
  return cubeSeries(
    {
      method: "record",
      headings: distinct(structure.name),
      size: cells.length,
      timeAt: (index) => placeOf(index).find(({ id }) => TIME.test(id))?.code,
      cellAt(index) {
        const { holder = [], key = "" } = cells[index] ?? {};
        const observation = valueAt(set, ...holder, "observations", key);
        const [value, ...marks] = Array.isArray(observation) ? observation : [];
        const categories = [
          ...placeOf(index),
          ...categoriesOf(attributes?.observation ?? [], marks, "attribute"),
          ...categoriesOf(
            attributes?.series ?? [],
            valueAt(set, ...holder, "attributes"),
            "attribute",
          ),
        ];
        return { value, categories, evidence: cite([...path, ...holder, "observations", key, 0]) };
      },
    },
    url,
  );
}

export const sdmxJson: Format = {
  name: "SDMX-JSON",
  read(document, url) {
    const body = bodyOf(document);
    const path = valueAt(body, "data", "dataSets") ? ["data"] : [];
    const message = valueAt(body, ...path) ?? null;
    if (!Array.isArray(valueAt(message, "dataSets"))) return undefined;
    return {
      *series() {
        for (const set of itemsOf({ value: message, path }, "dataSets")) {
          const at = numberOf(valueAt(set.value, "structure")) ?? 0;
          const structure = Structure.safeParse(
            valueAt(message, "structure") ?? valueAt(message, "structures", at),
          ).data;
          if (structure && textAt(set.value, "action") !== "Delete")
            yield seriesOf(set, structure, url);
        }
      },
    };
  },
};
