// A count of votes and a league's table look the same before their end as after, so only a word of the source's makes one final.
import { anyOf } from "../../../../shared/text/strings.ts";
import type { Status } from "../../facts.ts";
import { doubtIn } from "../cells/states.ts";
import { columnNamed, type Layout } from "../sheets/layout.ts";
import { progressOf } from "../sheets/progress.ts";
import { plainName } from "../sheets/roles.ts";
import { textIn } from "../sheets/sheet.ts";
import { titlesAbove } from "../time/around.ts";

export const VOTES =
  /^(?:total |popular |number of )?(?:votes?|ballots)(?: (?:count|total|cast|received))?$/;
const RUNNING_TOTAL = /^(?:w|l|won|lost|wins|losses|played|pld|gp|mp)$/;
const STANDINGS = /\b(?:standings?|leaderboard|league table|rankings)\b/i;
const FINISHED = anyOf([
  /final (?:official |certified )?(?:results?|totals?|count|tally|table|standings?|classification|leaderboard|rankings?|returns)/,
  /^(?:champions?|winners?)(?=: (?!tb[acd]))|certified|official (?:results?|canvass|returns)|(?<=\()final(?=\))|(?:results?|count|standings|table|season) (?:is|are) (?:final|complete|over)/,
  /all (?:\w+ ){1,2}(?:have |has )?(?:been )?(?:reported|reporting|counted|declared|played)|(?<![\d.])100(?:\.0+)? ?% (?:of )?(?:\w+ ){0,2}(?:reporting|reported|counted|in)/,
]);
const SHARE_COUNTED =
  /(?<![\d.])\d\d?(?:\.\d+)? ?% (?:of )?(?:\w+ ){0,3}(?:reporting|reported|counted|in\b)/i;
const PART_COUNTED =
  /([\d,]+) (?:of|out of|\/) ([\d,]+) (?:\w+ ){1,2}(?:reporting|reported|counted|declared)/i;
const NOT_YET =
  /\b(?:will|until|once|when|yet|remain|remaining|outstanding|awaiting|pending|recount)\b/i;

/** Headings, notes and keys, all as words. */
export const wordsAround = (layout: Layout): string[] => [
  ...titlesAbove(layout),
  ...layout.notes,
  ...layout.keys.map(plainName),
];

export const isStandings = (layout: Layout): boolean =>
  [...titlesAbove(layout), ...layout.keys.map(plainName)].some((text) => STANDINGS.test(text)) ||
  layout.columns.filter(({ plain }) => RUNNING_TOTAL.test(plain)).length > 1;

function saidOfCount(text: string): Status | undefined {
  const [, counted, all] = PART_COUNTED.exec(text) ?? [];
  if (SHARE_COUNTED.test(text) || counted !== all || doubtIn(text)) return "live";
  if (!FINISHED.test(text) && counted === undefined) return undefined;
  return NOT_YET.test(text) ? "live" : "final";
}

/** Whether the words round a sheet say that its contest is over, and none says otherwise. */
export function isSaidFinished(layout: Layout): boolean {
  const said = wordsAround(layout).map(saidOfCount);
  return said.includes("final") && !said.includes("live");
}

/** Whether a row's fields say that every precinct is in. Undefined if they do not say. */
function precinctsOf(layout: Layout): (row: number) => boolean | undefined {
  const share = columnNamed(
    layout,
    /(?:reporting|reported|counted).*(?:pct|percent|%)|(?:pct|percent|%).*(?:reporting|reported|counted|in)$/,
  );
  const counted = columnNamed(
    layout,
    /^(?:precincts|districts|stations) (?:reporting|reported|counted)$|^reporting$/,
  );
  const all = columnNamed(
    layout,
    /^(?:precincts|districts|stations) total$|^total (?:precincts|districts|stations)$/,
  );
  if (counted && all) return (row) => textIn(counted, row) === textIn(all, row);
  const column = share ?? counted;
  return (row) => column && /^100(?:\.0+)? ?%?$/.test(textIn(column, row));
}

/** Undefined for a sheet that is no tally. */
export function tallyStatus(layout: Layout): (row: number) => Status | undefined {
  const isCount = columnNamed(layout, VOTES) ?? columnNamed(layout, /^candidate/);
  if (!isCount && !isStandings(layout)) return () => undefined;
  const said = wordsAround(layout).map(saidOfCount);
  const progress = progressOf(layout);
  const areAllIn = precinctsOf(layout);
  return (row) => {
    if (said.includes("live") || areAllIn(row) === false) return "live";
    return said.includes("final") || areAllIn(row) || progress(row) === "final"
      ? "final"
      : "provisional";
  };
}
