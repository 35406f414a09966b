/** The encoding that bytes declare by a byte-order mark, or betray by UTF-16's zero bytes. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "utf-16be";
  return undefined;
}

export const charsetOf = (contentType: string): string | undefined =>
  /charset\s{0,3}=\s{0,3}["']?([\w:.-]{1,40})/i.exec(contentType)?.[1];

/** Undefined if the encoding is unknown or, when `strict`, the bytes are not valid in it. */
export function decodeAs(bytes: Uint8Array, encoding: string, strict: boolean): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: strict, ignoreBOM: false }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Text that a person saved. Undefined where it is in a code page that nothing declares. */
export function decodeInput(bytes: Uint8Array, contentType = ""): string | undefined {
  const marked = markedEncoding(bytes);
  if (marked) return decodeAs(bytes, marked, true);
  const declared = charsetOf(contentType);
  return decodeAs(bytes, "utf-8", true) ?? (declared ? decodeAs(bytes, declared, true) : undefined);
}
