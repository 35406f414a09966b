import type { Json } from "../../../shared/json.ts";
import type { Label, Result, Series } from "../facts.ts";
import type { Format } from "../format.ts";
import { dayOn } from "./clock.ts";
import { US_STATES } from "./us-states.ts";
import {
  bodyOf,
  cite,
  decimalOf,
  distinct,
  type Item,
  itemsOf,
  labelsOf,
  numberOf,
  textAt,
  valueAt,
} from "./values.ts";

const ROOT = "ElectionResult";
/** A state's file lists counties, and a county's lists precincts. */
const TURNOUT = { state: "ElectionVoterTurnout", county: "VoterTurnout" };

type Election = Pick<Result, "method" | "headings" | "labels" | "period">;

/** A county's file calls the number of its precincts `precinctsReporting`. */
function isCounted(contest: Json): boolean {
  const count = (key: string): number | undefined => numberOf(valueAt(contest, key));
  const tallies = [
    [count("precinctsReported"), count("precinctsParticipating") ?? count("precinctsReporting")],
    [count("countiesReported"), count("countiesParticipating")],
  ].filter(([reported, all]) => reported !== undefined || all !== undefined);
  return tallies.length > 0 && tallies.every(([reported, all]) => all && reported === all);
}

function placeOf(file: Json): Label[] {
  const region = textAt(file, "Region") ?? "";
  const state = US_STATES.get(region)?.name;
  const listsCounties = valueAt(file, TURNOUT.state) !== undefined;
  const isState = listsCounties || (state && valueAt(file, TURNOUT.county) === undefined);
  return isState ? labelsOf("region", state ?? region) : labelsOf("county", region);
}

function resultOf(contest: Item, election: Election): Result[] {
  const choices = itemsOf(contest, "Choice").map(({ value, path }) => ({
    names: distinct(textAt(value, "text")),
    score: numberOf(valueAt(value, "totalVotes")),
    path,
  }));
  // With several seats to fill, the leader is not the only winner.
  if (choices.length === 0 || (numberOf(valueAt(contest.value, "voteFor")) ?? 1) > 1) return [];
  const ranked = choices
    .filter(({ score }) => score !== undefined)
    .sort((a, b) => (b.score ?? 0) - (a.score ?? 0));
  if (ranked.length === 0) return [];
  return [
    {
      ...election,
      kind: "vote",
      labels: [...labelsOf("event", textAt(contest.value, "text")), ...election.labels],
      entrants: choices.map(({ names, score }) => ({ names, score })),
      isWholeField: ranked.length === choices.length,
      status: isCounted(contest.value) ? "final" : "live",
      evidence: cite(...ranked.slice(0, 2).map(({ path }) => [...path, "totalVotes"])),
    },
  ];
}

function turnoutOf(file: Item, { period, ...election }: Election): Series[] {
  const [turnout] = Object.values(TURNOUT).flatMap((key) => itemsOf(file, key));
  if (!turnout) return [];
  const counties = itemsOf(turnout, "Counties").flatMap((list) => itemsOf(list, "County"));
  const parts = [...itemsOf(file, "Contest"), ...counties];
  const status =
    parts.length > 0 && parts.every(({ value }) => isCounted(value)) ? "final" : "live";
  // Without a roll of voters the file says 0.00.
  const hasRoll = numberOf(valueAt(turnout.value, "totalVoters")) !== 0;
  return [
    {
      ...election,
      terms: ["turnout"],
      unit: "%",
      size: 1,
      periodAt: () => period,
      pointAt: () => ({
        value: hasRoll ? decimalOf(valueAt(turnout.value, "voterTurnout")) : undefined,
        status,
        evidence: cite([...turnout.path, "voterTurnout"]),
      }),
    },
  ];
}

export const clarity: Format = {
  name: "Clarity election results",
  read(document) {
    const file: Item = { value: valueAt(bodyOf(document), ROOT) ?? null, path: [ROOT] };
    const name = textAt(file.value, "ElectionName");
    if (name === undefined) return undefined;
    const [, month, day, year] =
      /^(\d\d?)\/(\d\d?)\/(\d{4})/.exec(textAt(file.value, "ElectionDate") ?? "") ?? [];
    const election: Election = {
      method: "record",
      headings: [],
      labels: [...labelsOf("event", name), ...placeOf(file.value)],
      period: dayOn(Number(year), Number(month), Number(day)),
    };
    return {
      results: () => itemsOf(file, "Contest").flatMap((contest) => resultOf(contest, election)),
      series: () => turnoutOf(file, election),
    };
  },
};
