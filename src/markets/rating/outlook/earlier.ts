// The same plan, and the same address, for an earlier time.
import { DAY, isoDay, type Period } from "../../../shared/calendar.ts";
import type { SeriesPlan } from "../../plans/plan.ts";
import { instantsOf, localTime, type TimeSpan, wallPeriodOf } from "../../plans/span.ts";

type Move = (wall: number) => number;

const monthOf = (wall: number): number =>
  new Date(wall).getUTCFullYear() * 12 + new Date(wall).getUTCMonth();

const isMonthStart = (wall: number): boolean => localTime(wall).endsWith("-01T00:00");

/** Back by whole months, quarters or years for a period of those, and otherwise by whole steps. */
function moveEndingBy({ start, end }: Period, limit: number, step: number): Move {
  const months = monthOf(end) - monthOf(start);
  if (months === 0 || !isMonthStart(start) || !isMonthStart(end))
    return (wall) => wall - Math.ceil((end - limit) / step) * step;
  const back = Math.ceil((monthOf(end) - monthOf(limit)) / months) * months;
  return (wall) => new Date(wall).setUTCMonth(new Date(wall).getUTCMonth() - back);
}

function moveSpan(span: TimeSpan, move: Move): TimeSpan {
  const { start, end } = wallPeriodOf(span);
  return { ...span, start: localTime(move(start)), end: localTime(move(end)) };
}

export type DatedPlan = SeriesPlan & { when: TimeSpan };

/** The plan for the latest like period that ends by `limit`. It asks for the figure, so that any will do. */
export function planEndingBy(plan: DatedPlan, limit: number, step = DAY): DatedPlan {
  const move = moveEndingBy(wallPeriodOf(plan.when), limit, step);
  const { operation, measure } = plan;
  const hasBase = operation.type === "change" && operation.from !== "previous";
  return {
    ...plan,
    when: moveSpan(plan.when, move),
    measure: { ...measure, released_on: undefined },
    operation: hasBase
      ? { ...operation, from: moveSpan(operation.from as TimeSpan, move) }
      : operation,
    decision: { type: "number" },
    edges: [],
  };
}

const DATE_TIME = /(?<!\d)(\d{4}-\d\d-\d\d)T(\d\d)(:|%3A)(\d\d)/gi;
const DATE = /(?<!\d)(20\d\d)(-?)([01]\d)\2([0-3]\d)(?![\dT])/g;
const EPOCH = /(?<![\d.])[12]\d{9}(\d{3})?(?!\d)/g;

/** An address with each of its times moved as far as `from` is from `to`. */
export function moveAddress(url: string, from: TimeSpan, to: TimeSpan): string {
  const days = wallPeriodOf(to).start - wallPeriodOf(from).start;
  const elapsed = instantsOf(to).start - instantsOf(from).start;
  const { origin, href } = new URL(url);
  const moved = href
    .slice(origin.length)
    .replace(EPOCH, (time, millis) => String(Number(time) + elapsed / (millis ? 1 : 1000)))
    .replace(DATE, (written, year, mark, month, day) => {
      const time = Date.parse(`${year}-${month}-${day}`);
      return Number.isNaN(time) ? written : isoDay(time + days).replaceAll("-", mark);
    })
    .replace(DATE_TIME, (written, day, hour, colon, minute) => {
      const time = Date.parse(`${day}T${hour}:${minute}Z`);
      return Number.isNaN(time) ? written : localTime(time + elapsed).replace(":", colon);
    });
  return origin + moved;
}
