import { isJsonObject } from "../../../shared/json.ts";
import type { Series } from "../facts.ts";
import type { Format } from "../format.ts";
import { type Category, cubeSeries } from "./cube.ts";
import { bodyOf, cite, distinct, type Item, itemsOf, textAt, valueAt } from "./values.ts";

const ROOTS = [
  "GenericData",
  "GenericTimeSeriesData",
  "StructureSpecificData",
  "StructureSpecificTimeSeriesData",
  "CompactData",
];

/** The generic form lists its categories, and the structure-specific one writes them as attributes. */
function categoriesOf(element: Item): Category[] {
  const listed = (key: string, role?: "attribute"): Category[] =>
    itemsOf(element, key)
      .flatMap((list) => itemsOf(list, "Value"))
      .map(({ value }) => ({
        id: textAt(value, "id") ?? textAt(value, "concept") ?? "",
        code: textAt(value, "value") ?? "",
        role,
      }));
  const written = Object.entries(isJsonObject(element.value) ? element.value : {}).flatMap(
    ([id, code]) => (typeof code === "string" && code ? [{ id, code }] : []),
  );
  return [
    ...listed("SeriesKey"),
    ...listed("ObsKey"),
    ...listed("Attributes", "attribute"),
    ...written,
  ];
}

/** The ids whose category is not the same in every element. */
function varyingIn(elements: readonly Item[]): Set<string> {
  const byId = Map.groupBy(elements.flatMap(categoriesOf), ({ id }) => id);
  return new Set(
    Array.from(byId).flatMap(([id, all]) =>
      all.some(({ code }) => code !== all[0]?.code) ? [id] : [],
    ),
  );
}

function seriesOf(set: Item, name: string | undefined, url: URL): Series {
  const [groups, flat] = [itemsOf(set, "Series"), itemsOf(set, "Obs")];
  const varying = varyingIn([...groups, ...flat]);
  const cells = [
    ...groups.flatMap((group) => {
      const shared = categoriesOf(group);
      return itemsOf(group, "Obs").map((observation) => ({ observation, shared }));
    }),
    ...flat.map((observation) => ({ observation, shared: [] })),
  ];
  const placeOf = (index: number): Category[] => {
    const cell = cells[index];
    return cell ? [...categoriesOf(cell.observation), ...cell.shared] : [];
  };
  return cubeSeries(
    {
      method: "record",
      headings: distinct(name),
      size: cells.length,
      timeAt(index) {
        const observation = cells[index]?.observation.value;
        return (
          textAt(observation, "TIME_PERIOD") ??
          textAt(observation, "ObsDimension", "value") ??
          placeOf(index).find(({ id }) => /^time(?:_period)?$/i.test(id))?.code
        );
      },
      cellAt(index) {
        const { value, path = [] } = cells[index]?.observation ?? {};
        const keys = valueAt(value, "ObsValue") ? ["ObsValue", "value"] : ["OBS_VALUE"];
        return {
          value: valueAt(value, ...keys),
          categories: placeOf(index).map((category) => ({
            ...category,
            varies: varying.has(category.id),
          })),
          evidence: cite([...path, ...keys]),
        };
      },
    },
    url,
  );
}

export const sdmxMl: Format = {
  name: "SDMX-ML",
  read(document, url) {
    const body = bodyOf(document);
    const root = ROOTS.find((key) => valueAt(body, key, "Header") ?? valueAt(body, key, "DataSet"));
    if (!root) return undefined;
    const message: Item = { value: valueAt(body, root) ?? null, path: [root] };
    const title = valueAt(message.value, "Header", "Name");
    const name = textAt(title) ?? textAt(title, "value");
    return {
      series: () =>
        itemsOf(message, "DataSet")
          .filter(({ value }) => textAt(value, "action") !== "Delete")
          .map((set) => seriesOf(set, name, url)),
    };
  },
};
