// The leagues whose every playoff series is the best of seven games.
import { identitiesOf } from "./compare.ts";

export const SERIES_GAMES = 7;

/** The first day, which both leagues shared in these years. */
const FIRST_DAYS: Record<number, string> = { 2024: "04-20", 2025: "04-19", 2026: "04-18" };
const FIRST_KNOWN_YEAR = 2024;
/** Later than any regular season now ends. To miss a series' first games can only withhold its answer. */
const SAFE_FIRST_DAY = "04-25";
const LAST_DAY = "08-01";

interface Playoffs {
  league: string;
  /** Local times, between which the league plays nothing else. */
  start: string;
  end: string;
}

/** Those of a year, in the one league that has both sides. */
export function playoffsOf(
  sides: readonly (readonly string[])[],
  year: number,
): Playoffs | undefined {
  const [league, other] = ["NBA", "NHL"].filter((name) =>
    sides.every((names) =>
      names
        .flatMap((each) => identitiesOf(each))
        .some((id) => id.startsWith(`team:${name.toLowerCase()}:`)),
    ),
  );
  if (!league || other || year < FIRST_KNOWN_YEAR) return undefined;
  const start = `${year}-${FIRST_DAYS[year] ?? SAFE_FIRST_DAY}T00:00`;
  return { league, start, end: `${year}-${LAST_DAY}T00:00` };
}
