import { noTimeZone } from "../../review/rules/no-time-zone.ts";
import { clauseFix } from "../clause.ts";

export const timeZone = clauseFix(
  noTimeZone.code,
  "A time of day had no zone. Change UTC if another zone was meant.",
  () => "All times are in UTC.",
);
