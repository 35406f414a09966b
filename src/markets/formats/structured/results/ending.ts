// Whether a match went on past its regular time, as far as its row tells.
import type { Result } from "../../facts.ts";
import { isOn } from "../cells/states.ts";
import { columnsOf, type Layout } from "../sheets/layout.ts";
import { plainName } from "../sheets/roles.ts";
import { textIn } from "../sheets/sheet.ts";

export const FULL_TIME = /^(?:ft|full[- _]?time)$/i;
const OVERTIME = /\b(?:ot|aet|a e t|overtime|extra time)\b/;
const SHOOTOUT = /\b(?:so$|pens?|penalties|shoot ?out)\b/;
const REGULATION = /^(?:ft|full ?time|regular|regulation)$/;

export function endingsOf(
  layout: Layout,
): (row: number, hadExtraTime?: boolean) => Result["decidedIn"] {
  const worded = columnsOf(layout, "status", "note", "text");
  const switches = columnsOf(layout, "switch").filter(
    ({ plain }) => OVERTIME.test(plain) || SHOOTOUT.test(plain),
  );
  const overtime = switches.find(({ plain }) => OVERTIME.test(plain));
  return (row, hadExtraTime) => {
    const said = [
      ...worded.map((column) => plainName(textIn(column, row))),
      ...switches.filter((column) => isOn(column.at(row))).map(({ plain }) => plain),
    ];
    if (said.some((text) => SHOOTOUT.test(text))) return "shootout";
    if (hadExtraTime || said.some((text) => OVERTIME.test(text))) return "overtime";
    return textIn(overtime, row) || said.some((text) => REGULATION.test(text))
      ? "regulation"
      : undefined;
  };
}
