import { shown } from "../../../shared/fields.ts";
import { isMissing, numberIn } from "./cells.ts";
import { type Diagnostics, type InputLocation, Unreadable } from "./diagnostics.ts";

export type ProbabilityScale = "fraction" | "percent";

/** How numbers without a percent sign are meant. Each is inferred where that is safe. */
export interface Scales {
  scale?: ProbabilityScale;
  price_scale?: ProbabilityScale;
}

/** A cell has a percent sign, or else lies below, at or above 1. */
type Kind = "signed" | "below" | "one" | "above";

interface ScaleEvidence {
  amount: number;
  /** The first such cell, and where it stands. */
  cell: string;
  place: string;
}

/** A column is taken for percentages only if it reaches this, since 1.5 is as likely a slip. */
const SURE_PERCENTAGE = 10;
/** With more of its values exactly 1, some of them probably mean "certain". */
const MAX_SHARE_OF_ONES = 0.1;

const hasSign = (cell: string): boolean => /[%％]/.test(cell);

/** Rounded, so that 4.3% is the very number that 0.043 is. */
const fromPercent = (percent: number): number =>
  Number.isInteger(percent) ? percent / 100 : Number((percent / 100).toPrecision(15));

function kindOf(cell: string, value: number): Kind {
  if (hasSign(cell)) return "signed";
  if (value === 1) return "one";
  return value < 1 ? "below" : "above";
}

/**
 * Tells whether a column holds fractions or percentages. Every cell is shown to `survey`, then `settle`
 * decides or refuses, and only then can cells be `read`.
 */
export class ProbabilityColumn {
  readonly #field: string;
  readonly #option: string;
  readonly #seen: Partial<Record<Kind, ScaleEvidence>> = {};
  #largest = 0;
  #scale: ProbabilityScale | undefined;

  /** `option` is the name under which the caller can give `scale`. */
  constructor(field: string, option: string, scale: ProbabilityScale | undefined) {
    this.#field = field;
    this.#option = option;
    this.#scale = scale;
  }

  survey(cell: string, place: InputLocation): void {
    const value = cell ? numberIn(cell) : 0;
    if (!(value > 0 && value <= 100)) return;
    const kind = kindOf(cell, value);
    this.#seen[kind] ??= { amount: 0, cell, place: place() };
    this.#seen[kind].amount++;
    if (kind === "above") this.#largest = Math.max(this.#largest, value);
  }

  /** `header` may itself say that the column is in percent. */
  settle(diagnostics: Diagnostics, header = ""): void {
    if (this.#scale) return;
    const { signed, below, one, above } = this.#seen;
    const [field, option] = [this.#field, this.#option];
    const refuse = (odd: ScaleEvidence, cause: string): void => {
      diagnostics.problem(`${odd.place}: ${field} ${shown(odd.cell)} ${cause}`);
      diagnostics.refuseIfProblems();
    };
    const choose = `set ${option} to percent or fraction`;
    const small = below ?? one;
    const saysPercent = /%|percent|pct/i.test(header);
    if (saysPercent && small && !above)
      refuse(small, `looks like a fraction, but its column is headed ${shown(header)}; ${choose}`);
    if (signed && small)
      refuse(
        small,
        `has no percent sign, but ${signed.place} has ${shown(signed.cell)}; write them alike, or ${choose}`,
      );
    this.#scale = above ? "percent" : "fraction";
    if (!above || saysPercent) return;
    const fractions = (below?.amount ?? 0) + (one?.amount ?? 0);
    if (this.#largest < SURE_PERCENTAGE || fractions > above.amount)
      refuse(
        above,
        `is above 1; write it from 0 to 1, or set ${option} to percent if the whole column is in percent`,
      );
    const doubtful =
      below ??
      (one && one.amount > MAX_SHARE_OF_ONES * (one.amount + above.amount) ? one : undefined);
    if (doubtful)
      refuse(
        doubtful,
        `could be a fraction or ${doubtful.cell}%, since ${above.place} has ${shown(above.cell)}; write them alike, or set ${option} to percent`,
      );
    const ones = one ? ` So 1 means 1%, as in ${one.place}.` : "";
    diagnostics.warn(
      `The ${field} values were read as percentages, since they reach ${this.#largest} and none lies between 0 and 1.${ones} Set ${option} to percent to confirm this.`,
    );
  }

  /** From 0 to 1, or undefined for a cell that holds nothing. */
  read(cell: string): number | undefined {
    if (!cell) return undefined;
    const written = numberIn(cell);
    if (Number.isNaN(written)) {
      if (isMissing(cell)) return undefined;
      throw new Unreadable(
        `${this.#field} ${shown(cell)} is not a number; write it as 0.35 or 35%`,
      );
    }
    const isPercent = this.#scale === "percent" || hasSign(cell);
    const value = isPercent ? fromPercent(written) : written;
    if (value >= 0 && value <= 1) return value;
    const range = isPercent ? "0 to 100%" : "0 to 1";
    throw new Unreadable(`${this.#field} ${shown(cell)} is out of range; it must be from ${range}`);
  }
}
