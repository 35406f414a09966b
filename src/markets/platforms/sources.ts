import { parse } from "tldts";
import { findUrls } from "../../shared/text/urls.ts";
import { paragraphs } from "./platform.ts";

const PLACEHOLDER = /^(?:n\/?a|none|tb[ad]|\W*)$/i;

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

/** Rules and links. Where nothing is linked, a source that only a field names is added to the rules. */
export function withNamedSources(
  rules: string | undefined,
  field: string | undefined,
  names: readonly string[] = [field ?? ""],
): { rules?: string; source_urls: string[] } {
  const source_urls = sourcesIn(rules, field);
  const unsaid = names
    .map((name) => name.trim().replace(/\.$/, ""))
    .filter((name) => !PLACEHOLDER.test(name) && !rules?.includes(name));
  if (source_urls.length > 0 || unsaid.length === 0) return { rules, source_urls };
  return { rules: paragraphs(rules, `Resolution source: ${unsaid.join(", ")}.`), source_urls };
}
