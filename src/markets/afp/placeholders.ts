import { valueAt } from "./shapes.ts";

/** Many placeholders for one long value would otherwise multiply a document's size. */
const MAX_FILLED_LENGTH = 50_000;

/** What stands between each opening brace and the next closing one. */
export const placeholdersIn = (text: string): string[] =>
  text
    .split("}")
    .slice(0, -1)
    .flatMap((piece) => (/\{./s.test(piece) ? piece.slice(piece.indexOf("{") + 1) : []));

export function plainValueAt(scope: unknown, path: string): string | undefined {
  const value = valueAt(scope, path);
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** Fills each `{dotted.path}` from the first of `scopes` that has a plain value there. */
export function fillPlaceholders(
  text: string,
  scopes: readonly unknown[],
  encode: (value: string) => string = String,
): string {
  let room = MAX_FILLED_LENGTH;
  return text.replace(/\{([\w.]{1,100})\}/g, (placeholder, path: string) => {
    const [value] = scopes.flatMap((scope) => plainValueAt(scope, path) ?? []);
    room -= value?.length ?? 0;
    return value === undefined || room < 0 ? placeholder : encode(value);
  });
}
