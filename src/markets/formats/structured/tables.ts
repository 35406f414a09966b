import type { Format } from "../format.ts";
import { readSheets } from "./read-sheets.ts";
import { tablesIn } from "./sheets/surroundings.ts";
import { tableSheets } from "./sheets/table-sheets.ts";

/** The tables of a CSV file, a page or a PDF. */
export const tables: Format = {
  name: "tables",
  read(document, url) {
    if (!document.blocks.some(({ kind }) => kind === "table")) return undefined;
    const { language } = document;
    return readSheets(function* () {
      for (const [table, around] of tablesIn(document))
        yield* tableSheets(table, { ...around, keys: [], language, query: url.searchParams });
    });
  },
};
