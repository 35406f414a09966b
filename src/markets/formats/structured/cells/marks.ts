// Footnote marks, which are no part of the figure, date or name that they follow.

const MARK = /\s?([*†‡§#]{1,3}|[¹²³⁰⁴-⁹]{1,3}|\[\s?\w{1,7}\s?\]|\([a-z][a-z. ]{0,14}\))$/i;
/** After a figure, a letter alone is a flag: provisional, estimated, forecast, revised. */
const FLAG = /(?<=\d)\s?(p|e|r|f|P|E|R|prov\.?|est\.?)$/;

export function withoutMark(cell: string): [text: string, mark: string | undefined] {
  const match = cell.length <= 200 ? (MARK.exec(cell) ?? FLAG.exec(cell)) : null;
  if (!match || match.index === 0) return [cell, undefined];
  return [cell.slice(0, match.index), match[1]?.replace(/[()[\] .]/g, "")];
}

/** For a name, whose last words in brackets are part of it. */
export const withoutFootnote = (name: string): string =>
  name.endsWith(")") ? name : withoutMark(name)[0];
