import { visibleBlocks } from "../../documents/orders.ts";
import type { Format } from "../format.ts";
import { readSheets } from "./read-sheets.ts";
import { recordSheets } from "./sheets/record-sheets.ts";
import { generalNotes, titlesOf } from "./sheets/surroundings.ts";

/** The records of a JSON or XML body, and those that a page embeds. */
export const records: Format = {
  name: "records",
  read(document, url) {
    const { data, format, language } = document;
    if (data.length === 0) return undefined;
    const setting = {
      headings: titlesOf(document),

      keys: [],
      isEmbedded: format === "html",
      language,
      query: url.searchParams,
    };
    return readSheets(function* () {
      const notes = generalNotes(visibleBlocks(document.blocks));
      for (const [item, value] of data.entries())
        yield* recordSheets(value, { ...setting, notes, item }, format === "xml");
    });
  },
};
