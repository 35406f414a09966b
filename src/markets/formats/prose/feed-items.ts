// The items of an RSS, Atom or JSON feed, each of which is a small article with its own date.
import { isJsonObject, type Json, type JsonObject } from "../../../shared/json.ts";
import { squeeze } from "../../../shared/text/strings.ts";
import type { Block, SourceDocument } from "../../documents/document.ts";
import { parseHtml } from "../../documents/html.ts";
import { givesOrders } from "../../documents/orders.ts";

export type Story = Pick<SourceDocument, "title" | "published" | "blocks">;

const MAX_ITEMS = 200;
const MAX_ITEM_LENGTH = 20_000;
const BODY_KEYS = ["encoded", "content", "content_html", "content_text", "description", "summary"];
const DATE_KEYS = ["pubDate", "published", "date_published", "date", "updated"];

const child = (node: Json | undefined, key: string): Json | undefined =>
  node !== undefined && isJsonObject(node) ? node[key] : undefined;

/** An XML element with attributes keeps its text under "value". */
function textAt(item: JsonObject, keys: readonly string[]): string {
  const values = keys.map((key) => child(item[key], "value") ?? item[key]);
  return values.find((value): value is string => typeof value === "string" && value !== "") ?? "";
}

function storyOf(item: JsonObject, feedTitle: string): Story[] {
  const [title, body] = [squeeze(textAt(item, ["title"])), textAt(item, BODY_KEYS)];
  if (body.length > MAX_ITEM_LENGTH || givesOrders(title) || givesOrders(body)) return [];
  const headline: Block = { kind: "heading", region: "main", level: 1, text: title };
  const published = textAt(item, DATE_KEYS) || undefined;
  return [{ title: feedTitle, published, blocks: [headline, ...parseHtml(body).document.blocks] }];
}

export function feedItemsOf({ data: [root] }: SourceDocument): Story[] {
  const isJsonFeed = String(child(root, "version")).includes("jsonfeed.org");
  const feed = isJsonFeed
    ? root
    : (child(child(root, "rss"), "channel") ?? child(root, "feed") ?? child(root, "RDF"));
  if (feed === undefined || !isJsonObject(feed)) return [];
  return [feed.item ?? feed.entry ?? feed.items ?? []]
    .flat()
    .slice(0, MAX_ITEMS)
    .filter(isJsonObject)
    .flatMap((item) => storyOf(item, textAt(feed, ["title"])));
}
