import { charsetOf, decodeAs, markedEncoding } from "../../shared/text/encoding.ts";

const PRESCAN_BYTES = 8192;
const DECLARATION =
  /<meta[^>]{0,200}?charset\s{0,3}=\s{0,3}["']?([\w:.-]{1,40})|<\?xml[^>]{0,100}?encoding=["']([\w.-]{1,40})/i;

/**
 * Decodes a fetched body. Valid UTF-8 beats any declaration: servers often mislabel it, and text in
 * another encoding is almost never valid UTF-8 by chance.
 */
export function decodeSource(bytes: Uint8Array, contentType: string): string {
  const marked = markedEncoding(bytes);
  const head = decodeAs(bytes.subarray(0, PRESCAN_BYTES), "windows-1252", false) ?? "";
  const declared = [charsetOf(contentType), DECLARATION.exec(head)?.slice(1).find(Boolean)].filter(
    (label) => label !== undefined,
  );
  // ISO-2022-JP is seven-bit, so it would pass for UTF-8.
  const likely = marked
    ? [marked]
    : [...declared.filter((label) => /2022/.test(label)), "utf-8", ...declared];
  for (const encoding of likely) {
    const text = decodeAs(bytes, encoding, true);
    if (text !== undefined) return text;
  }
  const damaged = decodeAs(bytes, marked ?? declared.at(-1) ?? "utf-8", false) ?? "";
  const lost = damaged.length - damaged.replaceAll("\ufffd", "").length;
  const kept = damaged.length - damaged.replace(/[\u0080-\ufffc]/g, "").length;
  return marked || kept > lost ? damaged : (decodeAs(bytes, "windows-1252", false) ?? damaged);
}
