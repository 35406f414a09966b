import { expect, it } from "vitest";
import { parseSource } from "../../../src/markets/documents/parse.ts";
import { compile } from "../../../src/markets/plans/compile.ts";
import { readExactly } from "../../../src/markets/resolution/exact.ts";
import { SAMPLE_FINAL } from "../../../src/markets/samples/definitions.ts";

/** After every date that the cases name. */
const LATER = Date.UTC(2029, 0, 1);

export const market = (prompt: string, outcomes?: string[]) => ({
  ...SAMPLE_FINAL,
  prompt,
  answer_type: outcomes ? ("string" as const) : ("number" as const),
  expected_results: outcomes ?? [100],
});

export async function read(body, definition, fragment = "") {
  const bytes = typeof body === "string" ? new TextEncoder().encode(body) : body;
  const type = /^\w[^\n<]*,[^\n ]*\n/.test(String(body).slice(0, 200)) ? "text/csv" : "";
  const { document } = await parseSource(bytes, type);
  const source = { url: `https://source.example/${fragment}`, document };
  return readExactly(source, definition, compile(definition).plan, LATER);
}

export async function answer(body, definition, fragment = "") {
  const reading = await read(body, definition, fragment);
  return reading.status === "answer" ? reading.value : null;
}

/** Each row is a source and its answer, or null where the reader must abstain. */
export const expectAnswers = (definition, rows: [string, string | number | null][]) =>
  it.each(rows)("%s gives %s", async (body, value) =>
    expect(await answer(body, definition)).toBe(value),
  );

export const [L, H] = ["Lakeside Rovers", "Hillcrest United"];
export const FINAL = market("Who won the 2027 Harbor Cup final?", [L, H]);
export const MATCH = market("Who won Lakeside vs. Hillcrest on 6 March 2027?", [L, H, "Draw"]);
export const CLOSE = market("What was the closing price of Acme in USD on 6 March 2027?");
export const final = (html: string) => `<h1>2027 Harbor Cup final</h1>${html}`;
export const onDay = (html: string) => `<h1>Results, 6 March 2027</h1>${html}`;
export const table = (...rows: string[]) =>
  `<table>${rows.map((row) => `<tr><td>${row.replaceAll("|", "<td>")}`).join("")}</table>`;
