import { parse } from "tldts";
import { findUrls } from "../../shared/text/urls.ts";

/** The links in a market's rules, after those of a field that names its source, where a bare domain counts too. */
export function sourcesIn(rules: string | undefined, sourceField = ""): string[] {
  const field = sourceField.trim();
  const isBareDomain = /^[\w.-]{1,253}(?:\/\S*)?$/.test(field) && parse(field).isIcann;
  // A Markdown link's address ends at its bracket.
  const links = findUrls(
    `${isBareDomain ? "https://" : ""}${field}\n${rules ?? ""}`.replaceAll("](", " ("),
  );
  return [...new Set(links.map(({ text }) => (/^www\./i.test(text) ? `https://${text}` : text)))];
}
