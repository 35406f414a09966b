// Which candles to ask an exchange for. Long ones cover a period's middle, and short ones its ends.
import { contains, MINUTE, type Period } from "../../../shared/calendar.ts";
import { TERM } from "../../../shared/text/measures.ts";
import { type Pair, pairNamed } from "../../../shared/text/names/instruments.ts";
import type { Plan, SeriesPlan } from "../../plans/plan.ts";
import { instantsOf } from "../../plans/span.ts";
import { type Address, type Format, MAX_LATER_PAGES, type Search } from "../format.ts";
import { withQuery } from "./values.ts";

/** All the candles of one length in a period. */
interface Page extends Period {
  length: number;
}

export interface Exchange {
  name: string;
  /** Of its candles, in milliseconds, the longest first. */
  lengths: readonly number[];
  pageSize: number;
  /** Whether asking from the start of time gives the first candle that ever was. */
  hasWholeHistory: boolean;
  urlOf(pair: Pair): string;
  queryOf(page: Page): Record<string, string>;
  pageOf(url: URL): Page;
}

/** The whole candles inside a period. */
const inside = ({ start, end }: Period, length: number): Page => ({
  start: Math.ceil(start / length) * length,
  end: Math.floor(end / length) * length,
  length,
});

const sizeOf = ({ start, end, length }: Page): number => (end - start) / length;

/** The ways to cover a period, the best first: exactly in one page, and otherwise by the longest candles. */
function coversOf(exchange: Exchange, { measure, operation }: SeriesPlan, period: Period): Page[] {
  const isOfCandles = measure.field !== undefined && measure.candle_minutes !== undefined;
  const named = (measure.candle_minutes ?? 0) * MINUTE;
  const covers = exchange.lengths
    .filter((length) => !isOfCandles || length === named)
    .map((length) => inside(period, length))
    .filter((page) => sizeOf(page) > 0);
  const exact = covers.findIndex(
    (page) => contains(page, period) && sizeOf(page) <= exchange.pageSize,
  );
  return operation.type === "record" ? covers : covers.slice(Math.max(0, exact));
}

function pagesOf(cover: Page, pageSize: number): Page[] {
  const step = pageSize * cover.length;
  return Array.from({ length: Math.ceil(sizeOf(cover) / pageSize) }, (_, at) => ({
    ...cover,
    start: cover.start + at * step,
    end: Math.min(cover.end, cover.start + (at + 1) * step),
  }));
}

const isAffordable = (cover: Page, { pageSize }: Exchange): boolean =>
  sizeOf(cover) <= pageSize * MAX_LATER_PAGES;

function firstPage(exchange: Exchange, plan: SeriesPlan, when: Period): Page | undefined {
  const { operation } = plan;
  if (operation.type === "record")
    return exchange.hasWholeHistory
      ? inside({ start: 0, end: when.start }, exchange.lengths[0] ?? 1)
      : undefined;
  const [own] = coversOf(exchange, plan, when);
  if (!own || !isAffordable(own, exchange)) return undefined;
  if (operation.type !== "change") return pagesOf(own, exchange.pageSize)[0];
  const start =
    operation.from === "previous"
      ? own.start - (when.end - when.start)
      : instantsOf(operation.from).start;
  const both = inside({ start: Math.min(start, own.start), end: own.end }, own.length);
  return sizeOf(both) <= exchange.pageSize ? both : own;
}

/** Only where the rules name this exchange: another's prices are never the same. */
function locate(exchange: Exchange, plan: Plan): Address | undefined {
  if (plan.family !== "series" || !plan.when) return undefined;
  const [aliases = [], other] = plan.subject.names;
  const [pair] = aliases.flatMap((name) => pairNamed(name) ?? []);
  const isOwn = plan.subject.venue?.toLowerCase() === exchange.name.toLowerCase();
  const isPrice = plan.measure.terms.every((term) => term === TERM.price);
  const page = firstPage(exchange, plan, instantsOf(plan.when));
  if (!pair || other || !isOwn || !isPrice || !page) return undefined;
  return {
    url: withQuery(exchange.urlOf(pair), exchange.queryOf(page)).href,
    note: `The rules name ${exchange.name}, so its own candles for ${pair.base}/${pair.quote} alone decide.`,
  };
}

function follow(exchange: Exchange, plan: Plan, { asked, missing, now }: Search): URL[] {
  if (plan.family !== "series") return [];
  // A page from the start of time ends wherever its limit falls.
  const done = asked.map(exchange.pageOf).filter(({ start }) => start > 0);
  const isDone = (page: Page): boolean =>
    done.some((each) => each.length === page.length && contains(each, page));
  return missing
    .slice(0, MAX_LATER_PAGES)
    .flatMap(({ start, end }) => {
      const fresh = coversOf(exchange, plan, { start, end: Math.min(end, now) })
        .filter((cover) => cover.start > 0 && isAffordable(cover, exchange))
        .map((cover) => pagesOf(cover, exchange.pageSize).filter((page) => !isDone(page)));
      return fresh.find(({ length }) => length > 0) ?? [];
    })
    .map((page) => withQuery(asked[0], exchange.queryOf(page)));
}

export const candlePaging = (exchange: Exchange): Pick<Format, "locate" | "follow"> => ({
  locate: (plan) => locate(exchange, plan),
  follow: (plan, search) => follow(exchange, plan, search),
});
