// Rules often leave their dates to the title, and give only the hours.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { IN_TITLE } from "./series-words.ts";
import { isDated, takeWhen, WEEKDAY, type When } from "./time.ts";
import { unparsed } from "./unparsed.ts";

const LAST_MINUTE = 23 * 60 + 59;
const TIME =
  "(time and date | date and time | (date | time) range | time frame | date | dates | day | time | week | month | year | period | timeframe)";
const TITLES_TIME = `[on | at | in | for | during | within] the (${TIME} ${IN_TITLE} | (specified | listed | title ['s]) ${TIME})`;
const LOOSE_DAY = `(today | tomorrow | [by | on] (this | next) (week | month | ${WEEKDAY}) | (by | on) ${WEEKDAY})`;
const CLOCK = "<time> [<zone>]";
const FIRST_TO_LAST = `from {first: ${CLOCK}} on the first (day | date) (to | through | until) {last: ${CLOCK}} on the last [day | date]`;

/** "From 00:00 ET on the first day to 23:59 ET on the last" only gives the title's days a zone. */
function takeZonesOfWholeDays(clause: Clause): When["zones"] {
  const { first, last }: Partial<Captures> = clause.take(FIRST_TO_LAST) ?? {};
  if (!first || !last) return [];
  const [start, end] = [takeWhen(first), takeWhen(last)];
  if (start.from.minute !== 0 || end.from.minute !== LAST_MINUTE)
    unparsed("Its period is not one of whole days.");
  return [...start.zones, ...end.zones];
}

/** As `takeWhen`, leaving open whatever is said to be in the title. */
export function takeOwnTime(clause: Clause): When {
  if (!clause.has("(title | question | specified | listed | first)")) return takeWhen(clause);
  const endsInTitle = clause.has(`(and | to | through | until) ${CLOCK} ${TITLES_TIME}`);
  const zones = takeZonesOfWholeDays(clause);
  clause.take(TITLES_TIME);
  const when = takeWhen(clause);
  const isWholeDays = !isDated(when) && when.from.minute === 0 && when.to?.minute === LAST_MINUTE;
  if (isWholeDays) return { from: {}, zones: when.zones };
  const to = endsInTitle && when.from.date ? { minute: when.to?.minute, isApart: true } : when.to;
  return { ...when, to, zones: [...when.zones, ...zones] };
}

/** "Stay under 77°F" asks for the high, and leaves it to the rules to say of which readings. */
export function takeStaying(title: Clause): "max" | "min" | undefined {
  const stays = "(stay | stays | remain | remains)";
  const side = title.copy().take(`${stays} [at or] ({under: below | under} | above | over)`);
  if (!side) return undefined;
  title.take(stays);
  return side.under ? "max" : "min";
}

/** Takes the words of a title that only its rules can make exact: "next Friday", "again". */
export function takeLooseTime(title: Clause): boolean {
  const isAgain = Boolean(title.take("again"));
  return (!title.has("<date>") && Boolean(title.take(LOOSE_DAY))) || isAgain;
}

/** One sentence may start a period, and another end it: "if neither has happened by 31 December". */
export function periodBetween(opens: When | undefined, closes: When | undefined): When | undefined {
  if (!opens && !closes) return undefined;
  if (!opens || closes?.deadline !== "by") unparsed("It gives only one end of its period.");
  return { from: opens.from, to: closes.to, zones: [...opens.zones, ...closes.zones] };
}
