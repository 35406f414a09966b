// The series in a sheet.
import type { Period } from "../../../../shared/calendar.ts";
import { wallTimeIn } from "../../../../shared/text/times.ts";
import { ANY_DOLLAR, isMoney } from "../../../../shared/text/units.ts";
import type { Point, Series, Status } from "../../facts.ts";
import { instantAt } from "../../services/clock.ts";
import { withoutMark } from "../cells/marks.ts";
import { statusOf, weakest } from "../cells/states.ts";
import { tallyStatus } from "../results/tally.ts";
import { isUnnamed, keyLabels, labelColumns, labelsAt, placeLabels } from "../sheets/labels.ts";
import { columnsOf, type Layout } from "../sheets/layout.ts";
import { progressOf } from "../sheets/progress.ts";
import { creditsOf, seriesScope } from "../sheets/scope.ts";
import { cite, lazy, methodOf, rowsOf, textIn } from "../sheets/sheet.ts";
import { namesAnyDate, titlesAbove } from "../time/around.ts";
import { stretchOf } from "../time/cadence.ts";
import { onOneClock, type Timeline } from "../time/one-clock.ts";
import { timelineOf, writtenAt } from "../time/timeline.ts";
import { doubtsAround, statusOfMark, statusOfName } from "./doubts.ts";
import { type Measured, measuresIn } from "./measures.ts";
import { releasesOf } from "./releases.ts";
import { bySubject } from "./subjects.ts";
import { unitsOf } from "./unit-fields.ts";
import { readerOf } from "./values.ts";
import { longLayouts } from "./wide.ts";

const MAX_UNDATED_FIGURES = 5000;

/** A figure that has no date but that of its making is what stood at that moment. */
function momentsOf(layout: Layout): Timeline | undefined {
  if (columnsOf(layout, "asOf").length === 0) return undefined;
  const madeAt = writtenAt(layout, 0);
  const stampAt = (row: number): Period | undefined => {
    const time = madeAt(row);
    return time === undefined ? time : instantAt(time);
  };
  return onOneClock(stampAt, layout.size, 0);
}

/** A row's status, from its fields, its marks, and the words around it. */
function judgeOf(
  layout: Layout,
  timeline: Timeline | undefined,
): (row: number, period?: Period, mark?: string) => Status {
  const progress = progressOf(layout);
  const tally = tallyStatus(layout);
  const doubts = doubtsAround(layout);
  const marked = columnsOf(layout, "time", "entity", "measure");
  const madeAt = writtenAt(layout, timeline?.zone);
  const latest = timeline?.at(timeline.latest ?? 0)?.start;
  return (row, period, mark) => {
    const marks = marked
      .map((column) => column.at(row))
      .map((cell) => (typeof cell === "string" ? withoutMark(cell)[1] : undefined));
    const made = madeAt(row);
    const isEarly =
      period && made !== undefined && period.end > wallTimeIn(timeline?.zone ?? 0, made);
    return statusOf(
      weakest([
        progress(row),
        tally(row),
        isEarly ? "live" : undefined,
        doubts(period, timeline?.at(row)?.start === latest),
        ...[mark, ...marks].map((each) => (each ? statusOfMark(each, layout.notes) : undefined)),
      ]),
    );
  };
}

/** A bare "$" gives way to a currency that is named further off. */
function nearestUnit(...units: (string | undefined)[]): string | undefined {
  const nearest = units.find(Boolean);
  const named = units.find((unit) => unit && unit !== ANY_DOLLAR && isMoney(unit));
  return nearest === ANY_DOLLAR ? (named ?? nearest) : nearest;
}

function* seriesOfLong(layout: Layout): Generator<Series> {
  const measures = measuresIn(layout);
  if (measures.length === 0) return;
  const timeline = timelineOf(layout) ?? momentsOf(layout);
  if (!timeline && (namesAnyDate(layout) || layout.size * measures.length > MAX_UNDATED_FIGURES))
    return;
  const judge = judgeOf(layout, timeline);
  const labelled = labelColumns(layout);
  const varying = labelled.filter(([column]) => !column.isConstant);
  const shared = [
    ...labelsAt(
      labelled.filter(([column]) => column.isConstant),
      0,
    ),
    ...keyLabels(layout),
    ...placeLabels(layout),
    ...seriesScope(layout),
  ];
  const stretches = [false, true].map((isSummary) =>
    lazy(() => timeline && stretchOf(layout, timeline, isSummary)),
  );
  const isCandle = measures.some(({ measure }) => measure.field === "close");

  function seriesOf(measured: Measured, rows: readonly number[]): Series {
    const { column, measure } = measured;
    const read = lazy(() => readerOf(layout, column, measure));
    const ofName = statusOfName(column.name, layout.notes);
    const releaseAt = releasesOf(layout, column);
    const unitsAt = unitsOf(layout, measured);
    const stretch = stretches[Number(isCandle || measure.field !== undefined)]?.();
    const periodOf = (row: number): Period | undefined => {
      const period = timeline?.at(row);
      return period && stretch ? stretch(period) : period;
    };
    const pointOf = (row: number): Point => {
      const { value, mark, unit, exponent } = read()(row);
      const given = unitsAt(row);
      return {
        value: isUnnamed(labelled, row) ? undefined : value,
        status: ofName ?? judge(row, periodOf(row), mark),
        evidence: cite(layout, [[column, row]]),
        labels: labelsAt(varying, row),
        release: releaseAt(row),
        unit: nearestUnit(unit, measure.unit, given.unit),
        exponent: exponent ?? given.exponent ?? measure.exponent,
      };
    };
    return {
      ...measure,
      unit: measure.unit ?? unitsAt(rows[0] ?? 0).unit,
      method: methodOf(layout),
      labels: shared,
      headings: titlesAbove(layout),
      credits: creditsOf(layout),
      zone: timeline?.zone,
      size: rows.length,
      periodAt: (index) => periodOf(rows[index] ?? -1),
      pointAt: (index) => pointOf(rows[index] ?? -1),
    };
  }

  for (const measured of measures) {
    const { rows } = measured;
    if (timeline) yield seriesOf(measured, rows?.filter(timeline.at) ?? timeline.rows);
    else
      for (const row of rows ?? rowsOf(layout))
        if (textIn(measured.column, row)) yield seriesOf(measured, [row]);
  }
}

export function* seriesIn(layout: Layout): Generator<Series> {
  for (const long of longLayouts(layout).flatMap(bySubject)) yield* seriesOfLong(long);
}
