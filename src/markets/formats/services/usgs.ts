import * as z from "zod";
import { DAY, HOUR } from "../../../shared/calendar.ts";
import type { EventList } from "../facts.ts";
import type { Format } from "../format.ts";
import { instantAt, instantOf } from "./clock.ts";
import {
  bodyOf,
  cite,
  entryOf,
  labelsOf,
  maybeNumber,
  maybeText,
  numberOf,
  rawList,
  valueAt,
} from "./values.ts";

const Feed = z.object({
  metadata: z.object({
    generated: z.number(),
    url: maybeText,
    title: maybeText,
    count: maybeNumber,
  }),
  features: rawList,
});
type Feed = z.infer<typeof Feed>;

const Event = z.object({
  time: z.number(),
  type: z.string(),
  mag: maybeNumber,
  place: maybeText,
  status: maybeText,
});

type Coverage = Pick<EventList, "complete" | "floor">;

const SPANS: Record<string, number> = { hour: HOUR, day: DAY, week: 7 * DAY, month: 30 * DAY };
/** Significance is at least 100 × M² / 6.5, and the feed takes everything from 600. */
const SIGNIFICANT_FLOOR = 6.25;
/** Any other parameter may leave events out. */
const PLAIN_PARAMETER =
  /^(?:format|starttime|endtime|minmag(?:nitude)?|orderby|limit|eventtype|nodata)$/;

function coverageOf(url: URL, { metadata: { generated }, features }: Feed): Coverage | undefined {
  const [, level, name] = /\/(significant|all|\d\.\d)_(\w+)\.\w+$/.exec(url.pathname) ?? [];
  const span = entryOf(SPANS, name);
  if (span) {
    const floor = level === "significant" ? SIGNIFICANT_FLOOR : numberOf(level);
    return { complete: { start: generated - span, end: generated }, floor };
  }
  const query = url.searchParams;
  const start = instantOf(query.get("starttime") ?? "");
  if (start === undefined) return undefined;
  const end = query.has("endtime") ? instantOf(query.get("endtime") ?? "") : generated;
  const least = query.get("minmagnitude") ?? query.get("minmag");
  const floor = numberOf(least);
  const isWhole =
    Array.from(query.keys()).every((key) => PLAIN_PARAMETER.test(key)) &&
    (query.get("eventtype") ?? "earthquake") === "earthquake" &&
    (least === null || floor !== undefined) &&
    features.length < Number(query.get("limit") ?? Number.POSITIVE_INFINITY);
  return isWhole && end !== undefined
    ? { complete: { start, end: Math.min(end, generated) }, floor }
    : { floor };
}

function listOf(feed: Feed, url: URL): EventList {
  const { metadata, features } = feed;
  const rows = features.map((feature) => Event.safeParse(valueAt(feature, "properties")).data);
  const own = URL.parse(metadata.url ?? "");
  const { complete, floor } = (own && coverageOf(own, feed)) ?? coverageOf(url, feed) ?? {};
  const isIntact = !rows.includes(undefined) && (metadata.count ?? rows.length) === rows.length;
  return {
    method: "record",
    labels: [],
    headings: metadata.title ? [metadata.title] : [],
    terms: ["earthquake"],
    zone: 0,
    complete: isIntact ? complete : undefined,
    floor,
    events: rows.flatMap((row, at) => {
      if (row?.type !== "earthquake" || row.status === "deleted") return [];
      return {
        period: instantAt(row.time),
        size: row.mag,
        status: row.status?.toLowerCase() === "reviewed" ? "final" : "provisional",
        labels: labelsOf("other", row.place),
        evidence: cite(["features", at, "properties", row.mag === undefined ? "time" : "mag"]),
      };
    }),
  };
}

export const usgs: Format = {
  name: "USGS earthquakes",
  read(document, url) {
    const body = bodyOf(document);
    const feed = valueAt(body, "metadata", "generated") ? Feed.safeParse(body).data : undefined;
    if (!feed) return undefined;
    // An empty list has only its title to show what it would have held.
    const isQuakes =
      feed.features.length > 0
        ? valueAt(feed.features, 0, "properties", "mag") !== undefined
        : /earthquake/i.test(feed.metadata.title ?? "");
    return isQuakes ? { events: () => [listOf(feed, url)] } : undefined;
  },
};
