// The words by which a source says how far along something is.
import { anyOf, memoize } from "../../../../shared/text/strings.ts";
import type { Result, Status } from "../../facts.ts";
import { plainName } from "../sheets/roles.ts";
import type { Cell } from "../sheets/sheet.ts";

export type State = Result["status"];

const FORECAST = anyOf([
  /forecasts?|forecasted|forecastday|fcst|projected|projections?|predicted|predictions?|outlook|(?<!than )expected|guidance|consensus|simulated|simulation|hypothetical|tips|(?:sample|dummy|mock|fake|test|synthetic|placeholder) (?:data|values|figures|prices)|(?:are|is) made up(?! of)|fictitious|demo purposes|^sandbox$|(?:our|expert) picks|illustration|illustrative|odds|(?:opinion|exit|latest) polls?|polling average|^polls?$|preview/,
]);
const PROVISIONAL = anyOf([
  /provisional(?:ly)?|prelim(?:inary)?|estimated?|estimates|flash|unofficial|unverified|unconfirmed|uncertified|unaudited|indicative|tentative|imputed|interpolated|suspect|erroneous|incomplete|partial|disputed|under (?:review|appeal|protest)|overturned|annulled|abandoned|disqualified|stripped|withdrawn|retracted|superseded|stale|invalid|subject to (?:change|revision|confirmation|appeal)|not (?:yet )?(?:final|official|complete|certified|verified|confirmed)|vorläufig|provisoire/,
]);
const LIVE = anyOf([
  /live|in ?progress|in ?play|ongoing|under ?way|so far|(?:trading|counting|play) continues|still (?:open|trading|counting|being)|(?:market|session) is open/,
]);

/** What running words, in a heading or a note, say against a figure's being final. */
export const doubtIn: (text: string) => Status | undefined = memoize((text) => {
  if (FORECAST.test(text)) return "forecast";
  if (PROVISIONAL.test(text)) return "provisional";
  return LIVE.test(text) ? "live" : undefined;
});

// biome-ignore format: a table
const STATES: readonly [State, RegExp][] = [
  ["postponed", /\b(?:postponed|ppd|pst|rescheduled|scrubbed)\b|^p p$/],
  ["cancelled", /\b(?:cancell?ed|canc)\b/],
  ["scheduled", /\b(?:scheduled|not started|upcoming|planned|pre ?game|tbd|tba)\b|^(?:ns|pre|timed|fixture)$/],
  ["provisional", /\b(?:abandoned|suspended|awarded|forfeit|walkover|void|pending|delayed|interrupted)\b|^[pe]$/],
  ["live", /\b(?:half ?time|(?:1 st|2 nd|first|second) half|quarter|inning|paused|running|started|playing)\b|^(?:ht|in|open|active|current|[12] h|q [1-4])$/],
  ["final", /^(?:status |match |game )?(?:final|finished|ft|full ?time|complete|completed|ended|over|post|played|closed|official|certified|confirmed|verified|checked|validated|reviewed|approved|actual|observed|(?:first|initial|advance|second|third)(?: release)?|revised|settled|published|normal|good|valid|measured|ok|success|aet|after extra time|after penalties|pen|f (?:\d )?(?:ot|so)|a|r)(?: (?:\d+ )?(?:ot|so|aet|overtime|pens?|penalties|results?|score|value)| \d+)?$/],
];

/** What a status field says. Undefined for words that are no known state. */
export const stateNamed: (text: string) => State | undefined = memoize((text) => {
  const plain = plainName(text);
  return doubtIn(plain) ?? STATES.find(([, pattern]) => pattern.test(plain))?.[0];
});

const HARMLESS_REMARK =
  /^\W*(?:\w\W+)?(?:won|official|final|end.of.day|revised|corrected|includes?|including|source|record|new (?:record|high|low)|all-time|\d?ot|so)\b/i;

/** A footnote or a remark on one figure may say anything, so it leaves a doubt unless it is known not to. */
export const statusOfRemark = (text: string): Status =>
  doubtIn(text) ??
  (HARMLESS_REMARK.test(text) || stateNamed(text) === "final" ? "final" : "provisional");

const DONE =
  /\b(?:complete|completed|final|finali[sz]ed|finished|ended|closed|official|certified|confirmed|settled|verified|observed|actual|valid)$/;
const MAKE_BELIEVE = /^(?:test|demo|deleted|mock|sample|sandbox|synthetic|(?:forward )?filled)$/;
const ON = /^(?:true|yes|y|1|x|✓|✔)$/i;
const OFF = /^(?:false|no|n|0)$/i;

export const isOn = (cell: Cell): boolean => ON.test(String(cell));

/** How a field such as `complete` or `is_preliminary` speaks, if its name is one of those. */
export const switchNamed: (name: string) => ((cell: Cell) => State | undefined) | undefined =
  memoize((name) => {
    const plain = plainName(name).replace(/^(?:is|has) /, "");
    const state = MAKE_BELIEVE.test(plain) ? "forecast" : stateNamed(plain.replace(/^market /, ""));
    if (state && state !== "final" && plain.length > 2)
      return (cell) => (isOn(cell) ? state : undefined);
    if (!DONE.test(plain)) return undefined;
    return (cell) => {
      if (isOn(cell)) return "final";
      return OFF.test(String(cell)) ? "live" : undefined;
    };
  });

/** A figure is never postponed, but one in such a row is not final either. */
export function statusOf(state: State | undefined): Status {
  if (state === "scheduled" || state === "postponed" || state === "cancelled") return "forecast";
  return state ?? "final";
}

/** Any doubt outweighs "final", and a postponement explains every other doubt. */
export function weakest(states: readonly (State | undefined)[]): State | undefined {
  return (
    states.find((state) => state === "postponed" || state === "cancelled") ??
    states.find((state) => state && state !== "final") ??
    states.find(Boolean)
  );
}
