import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";

/** One line for each field, list item and line of text, so that a change stands alone. */
function linesOf(market: object): string {
  const lines = Object.entries(market).flatMap(([field, value]: [string, unknown]) => {
    if (value === undefined) return [];
    if (Array.isArray(value)) return [`${field}:`, ...value.map((item) => `  - ${item}`)];
    const text = typeof value === "object" ? JSON.stringify(value) : String(value);
    return field === "rules" || text.includes("\n")
      ? [`${field}:`, ...text.split(/\r?\n/).map((line) => `  ${line}`)]
      : `${field}: ${text}`;
  });
  return `${lines.join("\n")}\n`;
}

/** A unified diff of two markets, with their fields in the order of the second. */
export function diffOf<Market extends object>(before: Market, after: Market): string {
  const order = Object.fromEntries(Object.keys(after).map((field) => [field, undefined]));
  const [old, current] = [linesOf({ ...order, ...before }), linesOf(after)];
  if (old === current) return "";
  return createTwoFilesPatch("given", "mended", old, current, undefined, undefined, {
    context: 2,
    headerOptions: FILE_HEADERS_ONLY,
  });
}
