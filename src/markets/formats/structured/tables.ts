import type { Format } from "../format.ts";
import { readSheets } from "./read-sheets.ts";
import { tablesIn } from "./sheets/surroundings.ts";
import { tableSheets } from "./sheets/table-sheets.ts";

const MAX_SHEETS = 1000;

/** The tables of a CSV file, a page or a PDF. */
export const tables: Format = {
  name: "tables",
  read(document, url) {
    if (!document.blocks.some(({ kind }) => kind === "table")) return undefined;
    const { language, created } = document;
    return readSheets(function* () {
      let room = MAX_SHEETS;
      for (const [table, around] of tablesIn(document)) {
        const sheets = tableSheets(table, {
          ...around,
          keys: [],
          language,
          created,
          query: url.searchParams,
        });
        room -= sheets.length;
        if (room < 0) return;
        yield* sheets;
      }
    });
  },
};
