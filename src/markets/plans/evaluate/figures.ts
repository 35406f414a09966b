// The figures that a source gives for a plan's subject and measure, in its unit and on its clock.
import type Big from "big.js";
import type { Period } from "../../../shared/calendar.ts";
import type { Field } from "../../../shared/text/measures.ts";
import type { Point, Series } from "../../formats/facts.ts";
import type { SeriesPlan } from "../plan.ts";
import { onClockOf, type TimeSpan, wallPeriodOf, wallTimeOf } from "../span.ts";
import { liesIn, periodsHeading, placeOf, sharesClock } from "./clock.ts";
import { type Gap, type Ground, gap, nearestOf } from "./evaluation.ts";
import { statusByClock } from "./finality.ts";
import { amountOf, isOfOneEvent, measureFit } from "./measure.ts";
import { Subject, type SubjectMatch } from "./subject.ts";

export interface Figure extends Ground {
  series: Series;
  period: Period;
  /** Undefined where the source marks it as missing. */
  value?: Big;
  unit?: string;
  /** "live" for a period that is not over, whatever the source says. */
  status: Point["status"];
}

interface Candidate extends Figure {
  /** Only the best fitting are kept: the "Adj Close" column before the "Close" of a page that mentions both. */
  fit: number;
  vintage?: number;
}

export type Known = Figure & { value: Big };

export const isKnown = (figure: Figure): figure is Known =>
  figure.value !== undefined && figure.status === "final";

const FOREVER: Period = { start: Number.NEGATIVE_INFINITY, end: Number.POSITIVE_INFINITY };

export class Figures {
  readonly #plan: SeriesPlan;
  readonly #now: number;
  readonly #subject: Subject;
  readonly #series: Series[];
  readonly #matches = new Map<string, SubjectMatch | undefined>();
  readonly #misses = new Set<Gap["code"]>();

  constructor(plan: SeriesPlan, series: Iterable<Series>, now: number) {
    this.#plan = plan;
    this.#now = now;
    this.#subject = new Subject(plan);
    this.#series = [...series];
  }

  /** Why the figures that were passed over did not fit. */
  get miss(): Gap {
    return nearestOf([...this.#misses].map((code) => gap(code)));
  }

  /** Those of any of `fields` that lie in a span, in order of time. */
  within(span: TimeSpan | undefined, fields: readonly (Field | undefined)[]): Figure[] {
    const found = this.#series.flatMap((series, place) => {
      if (fields.includes(series.field)) return this.#candidates(series, place, span);
      this.#misses.add("other_measure");
      return [];
    });
    const best = found.reduce((most, { fit }) => Math.max(most, fit), 0);
    return this.#ofLatestRelease(found.filter(({ fit }) => fit === best)).sort(
      (a, b) => a.period.start - b.period.start || a.period.end - b.period.end,
    );
  }

  #candidates(series: Series, place: number, span: TimeSpan | undefined): Candidate[] {
    const window = span ? onClockOf(series.zone, span) : FOREVER;
    const found: Candidate[] = [];
    for (let index = 0; index < series.size; index++) {
      const own = series.periodAt(index);
      const period = own ?? this.#periodByHeading(series, span);
      if (!period || !this.#isAskedTime(series, own, period, window, span)) continue;
      const candidate = this.#candidate(series, place, series.pointAt(index), period, span);
      if (typeof candidate === "string") this.#misses.add(candidate);
      else found.push(candidate);
    }
    if (found.length === 0 && series.size > 0) {
      const first = series.pointAt(0);
      const fit = this.#fit(series, place, first);
      this.#misses.add(typeof fit === "string" ? fit : "other_time");
    }
    return found;
  }

  #isAskedTime(
    series: Series,
    own: Period | undefined,
    period: Period,
    window: Period,
    span?: TimeSpan,
  ): boolean {
    // A question with no date cannot choose among a source's dates.
    if (!span) return !own || isOfOneEvent(this.#plan);
    return liesIn(window, period) && sharesClock(period, series.zone, span, wallPeriodOf(span));
  }

  /** A lone figure with no date of its own is of the date above it. With none, it may be any day's. */
  #periodByHeading(series: Series, span: TimeSpan | undefined): Period | undefined {
    if (series.size !== 1) return undefined;
    if (!span) return { start: 0, end: 0 };
    const asked = wallPeriodOf(span);
    const periods = periodsHeading([...series.headings, ...(series.address ?? [])], asked.start);
    if (!isOfOneEvent(this.#plan)) return periods.length === 1 ? periods[0] : undefined;
    const isSameEdition = (period: Period): boolean =>
      liesIn(period, asked) || liesIn(asked, period);
    return periods.length === 0 || periods.some(isSameEdition) ? asked : undefined;
  }

  #fit(series: Series, place: number, point: Point): number | Gap["code"] {
    const key = `${place} ${point.labels?.map(({ role, text }) => `${role} ${text}`).join("\n")}`;
    if (!this.#matches.has(key)) {
      const labels = [...series.labels, ...(point.labels ?? [])];
      this.#matches.set(key, this.#subject.match({ ...series, labels }));
    }
    const match = this.#matches.get(key);
    if (!match) return "other_subject";
    return measureFit(this.#plan, series, point.unit ?? series.unit, match) ?? "other_measure";
  }

  #candidate(
    series: Series,
    place: number,
    point: Point,
    period: Period,
    span: TimeSpan | undefined,
  ): Candidate | Gap["code"] {
    const fit = this.#fit(series, place, point);
    if (typeof fit === "string") return fit;
    if (!this.#isAskedRelease(point)) return "other_release";
    const { value, evidence, vintage } = point;
    const amount = amountOf(this.#plan, series, { ...point, value: value ?? 0 });
    if (!amount) return "other_unit";
    return {
      series,
      method: series.method,
      page: series.page,
      evidence,
      period: placeOf(period, series.zone, span),
      value: value === undefined ? undefined : amount.value,
      unit: amount.unit,
      status: this.#statusOf(series, point, period),
      fit: 2 * fit + Number(amount.isAsWritten),
      vintage,
    };
  }

  #statusOf(series: Series, { status, release }: Point, period: Period): Point["status"] {
    const isFirstWanted =
      status === "provisional" && release === "first" && this.#plan.measure.release === "first";
    if (status !== "final" && !isFirstWanted) return status;
    return statusByClock(this.#plan, series, period, this.#now);
  }

  #isAskedRelease({ release, vintage }: Point): boolean {
    const { release: asked, released_on } = this.#plan.measure;
    if (asked === "latest") return release !== "first";
    if (asked !== "first" || release === "first") return true;
    return released_on !== undefined && vintage === wallTimeOf(`${released_on}T00:00`);
  }

  #ofLatestRelease(found: Candidate[]): Candidate[] {
    if (this.#plan.measure.release !== "latest") return found;
    return [...Map.groupBy(found, ({ period }) => period.start).values()].flatMap((vintages) => {
      const newest = Math.max(...vintages.map(({ vintage = 0 }) => vintage));
      return vintages.filter(({ vintage = 0 }) => vintage === newest);
    });
  }
}
