// What one question or condition says about a series: which figure, worked out how, and compared with what.
import type { Clause } from "../../../shared/text/clause.ts";
import type { Bounds } from "../plan.ts";
import type { Comparison, Relation } from "./comparison.ts";
import { type Measurement, takeMeasurement } from "./measurement.ts";

export interface SeriesClaim {
  figure: Measurement;
  kind: "figure" | "change" | "record" | "first";
  bounds?: Bounds;
  /** For a change, where its start is named apart. */
  base?: Measurement | "previous" | "previous close";
  /** For a change from "the month before", that length. */
  since?: string;
  isPercent?: boolean;
  /** "Reach $100", with no word for the side that it comes from. */
  isApproached?: boolean;
  /** For a count, the events that are big enough. */
  size?: Bounds;
  /** The things counted are days, and their size is the figure. */
  isOfDays?: boolean;
  /** The two of which one is to come first. */
  levels?: number[];
  /** "Be 12°C", which only a rounded figure can be. */
  isBareLevel?: boolean;
  /** Its threshold is the title's, on this side. */
  titleRelation?: Relation;
}

/** Reads what is left of a clause as the figure. */
export function claimOf(
  clause: Clause,
  kind: SeriesClaim["kind"],
  comparison?: Comparison,
): SeriesClaim {
  const figure = takeMeasurement(clause);
  return {
    kind,
    bounds: comparison?.bounds,
    figure: { ...figure, unit: comparison?.unit ?? figure.unit },
  };
}
