import { DAY } from "../../../shared/calendar.ts";
import type { Clause } from "../../../shared/text/clause.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import type { Edge } from "../plan.ts";
import { localTime } from "../span.ts";
import { GAME } from "./contest-claim.ts";
import type { Payout } from "./outcomes.ts";
import { endOfWhen, isDated, takeWhen } from "./time.ts";
import { unparsed } from "./unparsed.ts";

const SUBJECT = `^ [the start time of] (it | (the | this) ${GAME}) is`;
const ASIDES = wordSet("entirely outright completely or");

/** The edges that a condition on a contest's fate lays down. `limit` is the last one named, for "by then". */
export function edgesIn(
  condition: Clause,
  payout: Payout,
  near: number,
  limit?: string,
): Edge[] | undefined {
  const clause = condition.copy();
  if (!clause.take(SUBJECT)) return undefined;
  const cancelled = clause.take(
    "(canceled | cancelled) [entirely] [with no (make up | makeup) game]",
  );
  const isPlayed = clause.take("(postponed | delayed) (and | but) (played | completed)");
  const late =
    clause.takeAll("(postponed | delayed | rescheduled | not (played | completed))").length > 0;
  if (!cancelled && !late && !isPlayed) return undefined;
  const isSameLimit = clause.take("by (then | $)");
  const isBounded = clause.take("(beyond | past | after)") ?? clause.has("by (<date> | <time>)");
  const when = takeWhen(clause);
  if (!clause.isSpent(ASIDES) || Boolean(isBounded) !== isDated(when))
    unparsed("No grammar accounts for its condition.");
  const end = isDated(when) ? endOfWhen(when, near) : undefined;
  // "11:59 PM" is the end of that day.
  const beyond = isSameLimit
    ? (limit ?? unparsed('Nothing says when "then" is.'))
    : end && localTime(end % DAY === DAY - 60_000 ? end + 60_000 : end);
  return [
    ...(cancelled ? [{ case: "cancelled", ...payout } as const] : []),
    ...(late || isPlayed
      ? [{ case: "postponed", ...payout, ...(beyond ? { beyond } : {}) } as const]
      : []),
  ];
}
