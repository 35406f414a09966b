import { findUrls } from "../../shared/text/urls.ts";
import { LISTING_LIMITS, type Listing } from "./listing.ts";

const TITLE_MARK = /^(?:#{1,6} |(?:title|question):)\s{0,10}/i;

/** Text as someone pastes it: the question is its first line, or ends at that line's first question mark. */
export function listingFromText(pasted: string): Listing {
  const text = pasted.trim().replace(TITLE_MARK, "");
  const end = text.search(/(?<=\?)\s|\n|$/);
  // With no short question at the top, the first sentence stands in for one.
  const split = end <= LISTING_LIMITS.titleLength ? end : text.search(/(?<=\.)\s|$/);
  const source_urls = findUrls(text)
    .map((url) => url.text)
    .slice(0, LISTING_LIMITS.urls);
  return { title: text.slice(0, split).trim(), rules: text.slice(split).trim(), source_urls };
}
