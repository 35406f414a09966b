/// <reference lib="esnext.typedarrays" />
// The site stores no upload, so a page carries its files in its form, to sort or score them again.

import type { InputFile } from "../../../forecasting/scoring/readers/files.ts";
import { invalid } from "../../../shared/refusal.ts";

const MAX_CARRIED_BYTES = 3 * 2 ** 20;

const bytesOf = (content: InputFile["content"]): Uint8Array =>
  typeof content === "string" ? new TextEncoder().encode(content) : content;

/** Names and contents in base64, on one line. Undefined for files too large to send back and forth. */
export function carry(files: readonly InputFile[]): string | undefined {
  const size = files.reduce((sum, { name = "", content }) => sum + name.length + content.length, 0);
  if (size > MAX_CARRIED_BYTES) return undefined;
  const encoded = (part: InputFile["content"]): string => bytesOf(part).toBase64();
  return files.map(({ name = "", content }) => `${encoded(name)}:${encoded(content)}`).join(",");
}

export function carriedFiles(carried: string): InputFile[] {
  try {
    return carried.split(",", 1000).map((file) => {
      const [name, content = new Uint8Array()] = file
        .split(":", 2)
        .map((part) => Uint8Array.fromBase64(part));
      return { name: new TextDecoder().decode(name), content };
    });
  } catch {
    throw invalid(["The earlier files did not arrive whole. Choose them again."]);
  }
}
