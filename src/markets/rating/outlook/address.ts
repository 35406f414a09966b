// What a known service's address asks for, beside what the plan does.
import { DAY, type Period } from "../../../shared/calendar.ts";
import { pairNamed } from "../../../shared/text/names/instruments.ts";
import { clip } from "../../../shared/text/strings.ts";
import { addressOf } from "../../formats/address.ts";
import type { Format } from "../../formats/format.ts";
import { WIDEST_OFFSET } from "../../plans/evaluate/clock.ts";
import type { Plan } from "../../plans/plan.ts";
import { instantsOf, type TimeSpan, wallPeriodOf } from "../../plans/span.ts";
import { never, type SourceOutlook } from "./outlook.ts";

const FROM = /^(?:start(?:_?time|_?date)?|since|from|sts|period1|cosd|observation_start)$/i;
const UNTIL = /^(?:end(?:_?time|_?date)?|until|to|ets|period2|coed|observation_end)$/i;
const WITHIN = /^(?:dates?|day|year)$/i;
const DAYS = /^(\d{4})-?(\d\d)-?(\d\d)(?:-(\d{4})(\d\d)(\d\d))?$/;

function periodWritten(text: string): Period | undefined {
  const [, year, month, day, ...last] = DAYS.exec(text) ?? [];
  if (year) {
    const start = Date.parse(`${year}-${month}-${day}`);
    return { start, end: (last[0] ? Date.parse(last.join("-")) : start) + DAY };
  }
  if (/^\d{4}$/.test(text))
    return { start: Date.UTC(Number(text), 0), end: Date.UTC(Number(text) + 1, 0) };
  const epoch = /^\d{10}(?:\d{3})?$/.test(text) && Number(text.padEnd(13, "0"));
  const time = epoch || (/^\d{4}-\d\d-\d\dT.*Z$/.test(text) && Date.parse(text));
  return time ? { start: time, end: time + 1 } : undefined;
}

/** The time that an address asks for. A side that it leaves open is infinite. */
export function periodAsked({ pathname, searchParams }: URL): Period {
  const lastSegment = pathname.split("/").at(-1) ?? "";
  const inPath = /^\d{4}-\d\d-\d\d$/.test(lastSegment) ? periodWritten(lastSegment) : undefined;
  const periodIn = (keys: RegExp): Period | undefined =>
    periodWritten([...searchParams].find(([key]) => keys.test(key))?.[1] ?? "");
  const within = periodIn(WITHIN) ?? inPath;
  return {
    start: (periodIn(FROM) ?? within)?.start || Number.NEGATIVE_INFINITY,
    end: (periodIn(UNTIL) ?? within)?.end || Number.POSITIVE_INFINITY,
  };
}

const isApart = (a: Period, b: Period, slack = 0): boolean =>
  a.end + slack <= b.start || b.end + slack <= a.start;

/** Which clock a bare day is on is not known, so only a clear miss counts. */
function missesSpan(period: Period, when: TimeSpan): boolean {
  const isOfDays = [period.start, period.end].every((time) => time % DAY === 0);
  if (isOfDays && !when.zone && when.start !== when.end) return isApart(period, wallPeriodOf(when));
  return isApart(period, instantsOf(when), WIDEST_OFFSET);
}

/** Pairs, and the codes of stations, each in one spelling. */
function subjectsOf(url: URL): string[] {
  const { labels, address } = addressOf(url);
  const stations = url.searchParams.getAll("station").flatMap((codes) => codes.split(","));
  const pairs = [...labels.map(({ text }) => text), ...address].flatMap(
    (name) => pairNamed(name) ?? [],
  );
  return [
    ...pairs.map(({ base, quote }) => `${base}/${quote}`),
    ...stations.map((code) => code.toUpperCase().replace(/^K(?=...$)/, "")),
  ];
}

/** Where a service has a plan's data, on the host that the source names. */
export function locateAt(source: URL, service: Format, plan: Plan): URL | undefined {
  const address = service.locate?.(plan);
  const located = address && new URL(address.url);
  return located && new URL(located.pathname + located.search, source.origin);
}

export function judgeAddress(url: URL, service: Format, plan: Plan): SourceOutlook | undefined {
  const located = locateAt(url, service, plan);
  const [own, wanted] = [subjectsOf(url), located ? subjectsOf(located) : []];
  if (own.length > 0 && wanted.length > 0 && !own.some((each) => wanted.includes(each)))
    return never(
      `Its address asks for ${clip(own.join(", "), 80)}, and the market for ${wanted[0]}.`,
    );
  const period = periodAsked(url);
  // A change or a record also needs an earlier time, from which the later pages are found.
  const looksBack = ["change", "record"].includes(plan.operation.type);
  if (!plan.when || looksBack) return undefined;
  const isOtherTime =
    located && plan.family === "contest"
      ? isApart(period, periodAsked(located))
      : missesSpan(period, plan.when);
  return isOtherTime ? never("Its address asks for another day than the market does.") : undefined;
}
