/** One top-level value of a file, or why it could not be read, with the line that it starts on. */
export type Parsed = { line: number } & ({ value: unknown } | { problem: string });

export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split("\n").length;

/** Text copied from a page often has no-break spaces in its indents and after its keys. */
export const withPlainSpaces = (text: string): string =>
  text.replace(/^[ \u00a0]*(?:-[ \u00a0]+)?(?:"?\w+"?:[ \u00a0]+)?/gm, (lead) =>
    lead.replaceAll("\u00a0", " "),
  );
