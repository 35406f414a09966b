import type { Period } from "../../../shared/calendar.ts";
import { dayOf, monthsFrom } from "./clock.ts";
import { entryOf } from "./values.ts";

const MONTHS: Record<string, number> = { "": 1, M: 1, Q: 3, K: 3, S: 6, H: 6, A: 12 };

/** A statistical office's period: "2024", "2024-Q1", "2024-03", "2024M03" or a day. */
export function periodCoded(code = ""): Period | undefined {
  if (/^\d{4}$/.test(code)) return monthsFrom(Number(code), 1, 12);
  const [, year, letter = "", number] = /^(\d{4})(?:-?([A-Z])|-(?=\d\d))(\d\d?)$/.exec(code) ?? [];
  if (!year) return dayOf(code.replace(/^(\d{4})M(\d\d)D(\d\d)$/, "$1-$2-$3"));
  const months = entryOf(MONTHS, letter) ?? 0;
  const month = (Number(number) - 1) * months + 1;
  return months && month >= 1 && month <= 12 ? monthsFrom(Number(year), month, months) : undefined;
}
