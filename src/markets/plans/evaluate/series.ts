import type { Facts } from "../../formats/facts.ts";
import type { SeriesPlan } from "../plan.ts";
import { evaluateCount } from "./count.ts";
import { unanimous } from "./decide.ts";
import { type Evaluation, gap } from "./evaluation.ts";
import { evaluateExtreme, evaluateFirst, evaluateRecord } from "./extremes.ts";
import { Figures } from "./figures.ts";
import { evaluateDays, evaluateTotal } from "./totals.ts";
import { evaluateChange, evaluateValue, figureAt } from "./value.ts";

export function evaluateSeries(plan: SeriesPlan, facts: Facts, now: number): Evaluation {
  const { operation, when, measure } = plan;
  const figures = new Figures(plan, facts.series?.() ?? [], now);
  switch (operation.type) {
    case "value":
      return evaluateValue(plan, figureAt(plan, figures, when, measure.field));
    case "change":
      return evaluateChange(plan, operation, figures);
    case "max":
    case "min":
      return evaluateExtreme(plan, operation, figures);
    case "record":
      return when ? evaluateRecord(plan, when, figures) : gap("other_time");
    case "first":
      return when ? evaluateFirst(plan, when, figures) : gap("other_time");
    case "sum":
    case "mean":
      return evaluateTotal(plan, operation.type, figures);
    case "count":
      if (operation.of_days) return evaluateDays(plan, operation.size ?? {}, figures);
      // "How many" is answered by a list of the things, or by a figure that has counted them.
      return unanimous([
        ...Array.from(facts.events?.() ?? [], (list) =>
          evaluateCount(plan, operation.size, list, now),
        ),
        ...(operation.size
          ? []
          : [evaluateValue(plan, figureAt(plan, figures, when, measure.field))]),
      ]);
  }
}
