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
  /(?:^|\s)(?:(?:site|page|main|global|top|post|article|c|js)[-_]{1,2})?(?:nav(?:bar|igation)?|menu|footer|masthead|sidebar|breadcrumbs?|cookies?|consent|gdpr|onetrust|newsletter|related|recommend(?:ed|ations)|trending|most-(?:read|popular)|comments?|comment-?list|share|social|advert(?:isement)?|promo|modal|twitter-tweet|instagram-media|(?:tiktok|bluesky)-embed)(?![a-z])/i;
const HIDING_STYLE = /display\s{0,3}:\s{0,3}none|visibility\s{0,3}:\s{0,3}hidden/i;
const HIDING_CLASS = /(?:^|\s)sort-?key(?:\s|$)/i;
/** Beside other classes, these are often undone at some width of screen. */
const SOLE_HIDING_CLASS = /^(?:hidden|hide|d-none)$/;
const STRUCK_TAGS = new Set(["del", "s", "strike"]);
const STRUCK_CLASS =
  /(?:^|\s)(?:line-through|strike-?through|text-decoration-line-through)(?:\s|$)/i;

export const isStruck = (tag: string, attributes: Attributes): boolean =>
  STRUCK_TAGS.has(tag) ||
  /line-through/i.test(attributes.style ?? "") ||
  STRUCK_CLASS.test(attributes.class ?? "");

function isHidden(tag: string, { hidden, style = "", class: names = "" }: Attributes): boolean {
  if (hidden !== undefined || HIDING_STYLE.test(style)) return true;
  return tag === "span" && (HIDING_CLASS.test(names) || SOLE_HIDING_CLASS.test(names));
}

/** An element that puts its contents outside the page's main content. */
export interface Enclosure {
  region: Region;
  parent: Enclosure | undefined;
}

export function regionOfElement(tag: string, attributes: Attributes, inContent: boolean): Region {
  // React streams content in hidden "S:0" elements, which its script then moves into place.
  if (tag === "html" || tag === "body" || attributes.id?.startsWith("S:")) return "main";
  if (isHidden(tag, attributes) || isStruck(tag, attributes)) return "hidden";
  const named = CHROME_NAME.test(`${attributes.class ?? ""} ${attributes.id ?? ""}`);
  // An article's own header holds its headline and date.
  const tagged = CHROME_TAGS.has(tag) && !(tag === "header" && inContent);
  return tagged || CHROME_ROLE.test(attributes.role ?? "") || named ? "chrome" : "main";
}

const TAB_CLASS = /(?:^|[\s_-])tab(?:$|[\s_-])/i;
const CHOSEN_CLASS = /(?:^|\s|tab[_-]+|is-)(?:active|selected|current)(?:$|\s)/i;

export function isChosenTab(tag: string, attributes: Attributes): boolean {
  const { role, class: names = "" } = attributes;
  if (role === "tab") return attributes["aria-selected"] === "true";
  return (tag === "a" || tag === "li") && TAB_CLASS.test(names) && CHOSEN_CLASS.test(names);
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
