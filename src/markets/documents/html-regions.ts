import type { Region } from "./document.ts";

export type Attributes = Partial<Record<string, string>>;

const CHROME_TAGS = new Set([
  "nav",
  "footer",
  "aside",
  "header",
  "dialog",
  "menu",
  "button",
  "label",
]);
const CHROME_ROLE = /^(?:navigation|banner|contentinfo|complementary|dialog|search|menu)/;
const CHROME_NAME =
  /(?:^|\s)(?:(?:site|page|main|global|top|post|article|c|js)[-_]{1,2})?(?:nav(?:bar|igation)?|menu|footer|masthead|sidebar|breadcrumbs?|cookies?|consent|gdpr|onetrust|newsletter|related|recommend(?:ed|ations)|trending|most-(?:read|popular)|comments?|comment-?list|share|social|advert(?:isement)?|promo|modal)(?![a-z])/i;
const HIDING_STYLE = /display:\s?none|visibility:\s?hidden/i;

/** An element that puts its contents outside the page's main content. */
export interface Enclosure {
  region: Region;
  parent: Enclosure | undefined;
}

export function regionOfElement(tag: string, attributes: Attributes): Region {
  // React streams content in hidden "S:0" elements, which its script then moves into place.
  if (tag === "html" || tag === "body" || attributes.id?.startsWith("S:")) return "main";
  if (attributes.hidden !== undefined || HIDING_STYLE.test(attributes.style ?? "")) return "hidden";
  const named = CHROME_NAME.test(`${attributes.class ?? ""} ${attributes.id ?? ""}`);
  return CHROME_TAGS.has(tag) || CHROME_ROLE.test(attributes.role ?? "") || named
    ? "chrome"
    : "main";
}

export const marksMainContent = (tag: string, attributes: Attributes): boolean =>
  tag === "main" ||
  tag === "h1" ||
  attributes.role === "main" ||
  attributes.itemprop === "articleBody";

/** Whatever wraps the main content is not furniture, however it is named. */
export function markAncestorsAsMain(innermost: Enclosure | undefined, tag: string): void {
  for (let enclosure = innermost; enclosure; enclosure = enclosure.parent) {
    if (enclosure.region === "chrome" || tag === "main") enclosure.region = "main";
  }
}

export function regionWithin(innermost: Enclosure | undefined): Region {
  let region: Region = "main";
  for (let enclosure = innermost; enclosure; enclosure = enclosure.parent) {
    if (enclosure.region === "hidden") return "hidden";
    if (enclosure.region === "chrome") region = "chrome";
  }
  return region;
}
