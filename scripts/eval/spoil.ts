// Copies of a sound definition with one of the mistakes that creators make.

import type { Definition } from "../../src/markets/definition/definition.ts";
import type { Plan } from "../../src/markets/plans/plan.ts";
import { DAY, HOUR, timestamp } from "../../src/shared/calendar.ts";
import { compareAliases } from "../../src/shared/text/names/compare.ts";
import { TEAMS } from "../../src/shared/text/names/teams.ts";

/** `begins` is when the event does. Undefined where the mistake cannot be made. */
type Spoiler = (definition: Definition, plan: Plan, begins: number) => Definition | undefined;

/** The address is that of another coin or station. */
const wrongSymbol: Spoiler = (definition) => {
  const source_urls = definition.source_urls.map((url) =>
    url
      .replace(/(?<=symbol=)\w+/, (symbol) => (symbol === "ETHUSDT" ? "SOLUSDT" : "ETHUSDT"))
      .replace(/(?<=station=)\w+/, (station) => (station === "EGLC" ? "LGA" : "EGLC")),
  );
  return source_urls.join() === definition.source_urls.join()
    ? undefined
    : { ...definition, source_urls };
};

/** The first side gives way to another team of its league, which it does not meet that day. */
const wrongTeam: Spoiler = (definition, plan) => {
  if (plan.family !== "contest" || plan.sides.length < 2) return undefined;
  const [names = []] = plan.sides;
  const plays = (side: string[]) => (team: (typeof TEAMS)[number]) =>
    compareAliases(side, team.names) === "same";
  const league = TEAMS.find((team) => plays(names)(team))?.league;
  const stranger = TEAMS.find(
    (team) => team.league === league && !plan.sides.some((side) => plays(side)(team)),
  )?.names[0];
  if (!stranger) return undefined;
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  const swap = (text: string): string =>
    longestFirst.reduce((swapped, name) => swapped.replaceAll(name, stranger), text);
  const expected_results = definition.expected_results.map((label) => swap(String(label)));
  return { ...definition, prompt: swap(definition.prompt), expected_results };
};

/** It is still to come when the market is rated, so that only the event's time can show the fault. */
const windowTooEarly: Spoiler = (definition, _plan, begins) => ({
  ...definition,
  resolution_start: timestamp(begins - DAY / 2),
  resolution_end: timestamp(begins - HOUR),
});

export const SPOILERS: Record<string, Spoiler> = {
  "wrong symbol or station": wrongSymbol,
  "wrong team": wrongTeam,
  "window too early": windowTooEarly,
};
