// Remarks inside the name of a figure, which say how it is published and leave it the same figure.
import type { Clause } from "../../../shared/text/clause.ts";
import { pairNamed } from "../../../shared/text/names/instruments.ts";

export interface Asides {
  /** "In whole degrees". */
  decimals?: number;
  /** Its time is that of a place, which a coin does not have. */
  isLocal?: boolean;
}

const LOCAL =
  "([in | on] [the] [station 's] local [calendar] (time | day | date) | [from] {hours: <time> to <time>} local time)";
const AS_SHOWN = "(as (shown | measured | determined | given) (by | on | in) | based on)";
const WEATHER_PAGE = "['s] [daily] (history | historical data) [page | table | tab]";

function takeLocalTime(clause: Clause): boolean {
  if (!clause.has("local")) return false;
  const hours = clause.copy().take(LOCAL)?.hours;
  // Any other hours are left for the grammar of time.
  const isWholeDay = hours?.words.join(" ") === "midnight to midnight";
  return Boolean(clause.take(hours && !isWholeDay ? "local time" : LOCAL));
}

export function takeAsides(clause: Clause): Asides {
  if (clause.has("(wunderground | weather underground)")) clause.take(WEATHER_PAGE);
  if (clause.has("spot") && clause.words.some((word) => pairNamed(word) || word === "binance"))
    clause.takeAll("spot [market | exchange]");
  if (
    clause.has(`${AS_SHOWN} [the | any | a] (high | highs | low | lows | close | <amount> minute)`)
  )
    clause.take(AS_SHOWN);
  clause.take("(the | that) (day | station) 's");
  const isWhole = clause.has("whole (degree | degrees | °f | °c)");
  if (isWhole) clause.take("[rounded] [in | to] [the nearest] whole [degree | degrees]");
  return { decimals: isWhole ? 0 : undefined, isLocal: takeLocalTime(clause) };
}
