import { anyOf } from "../../../shared/text/strings.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, leadOf } from "../sentence.ts";

const ROUTINELY_REVISED = anyOf(
  [
    /gdp|gnp|gross domestic product|(?:economic|wage|job|jobs|employment|productivity) growth|economy (?:grow|shrink|contract|expand|add)s?|payrolls?|jobs (?:report|added|created|number|figure)|(?:new|more|\d{1,3}k?) jobs|jobless claims/,
    /retail sales|industrial (?:production|output)|trade (?:balance|deficit|surplus)|current account|housing starts|home sales|durable goods|(?:factory|manufacturing) (?:orders|output)|(?:building|housing) permits|(?:consumer|construction) spending|personal income|inventories|job openings|labou?r force|money supply|pmi|productivity|(?:budget|fiscal) deficit|exports|imports|(?:public|government) debt|real wages|hourly earnings|(?:services|construction|mining) output|business investment|savings? rate|vacancies/,
  ],
  "gi",
);
const SOMETIMES_REVISED = anyOf(
  [
    /inflation|cpi|pce|ppi|hicp|(?:un)?employment|jobless rate|consumer (?:price|confidence|sentiment)s?|(?:house|home) price index|population|net migration|(?:birth|fertility|crime|murder|poverty) rate|life expectancy|emissions/,
    /(?:death|official) toll|kills? (?:more|over|at least)|deaths|fatalities|casualties|(?:new|confirmed|reported|daily|weekly|flu|covid|measles) cases|case count|admissions|hospitali[sz]ations|temperature anomaly|(?:hottest|warmest) (?:year|month)|magnitude|harvest|crop yield|burn(?:ed|t)?(?= over| more| area)|arrests|crossings|encounters|overdoses?|homicides|births|enrol{1,2}ment|ridership|(?:insured|economic) losses|ice extent/,
    /box office|opening weekend|viewers(?:hip)?|audience|turnout|vote (?:count|share|tally)|caucus(?:es)?|(?:visitor|tourist) arrivals/,
  ],
  "gi",
);
/** Whatever these publish, they revise. */
const STATISTICS_OFFICE = anyOf(
  [
    /bls|bea|eia|ons|eurostat|insee|destatis|istat|statcan|census bureau/,
    /bureau of (?:\w{3,10} )?(?:statistics|analysis)|(?:national|office for national) statistics|statistic(?:s|al) (?:office|agency|bureau|institute)/,
  ],
  "gi",
);
const SPEAKS_OF_VERSIONS =
  /(?:un)?revis\w{1,5}|restate\w{0,5}|correct(?:ions?|ed)|amend\w{0,5}|recounts?|vintage|finali[sz]ed|certifi\w{2,6}|as (?:it|they|the \w{3,8}) (?:stands?|stood|appears?)|as (?:displayed|shown) (?:at|on) (?:noon|midnight|\d{1,2})|release day|day of (?:release|publication)|(?:print|figure|number) on the day|(?:published|released) (?:afterwards|later)|snapshot|as it reads|at the time of (?:resolution|release|publication)/;
const NAMES_A_RELEASE =
  /(?:first|initial|advance|preliminary|flash|provisional|second|third|final|original|earliest|latest|last) (?:[\w-]{2,12} ){0,3}(?:estimates?|release|print|publication|figures?|reading|report|numbers?|values?|data|statistics|count|results?|bulletin)/;
const EARLIER_OR_LATER =
  /(?:first|initially|originally) (?:publish|report|releas|announc|post)\w{0,3}|(?:later|subsequent|future|further) (?:updates?|changes?|edits?|adjustments?|releases?|estimates?)|(?:is|are) final|(?:published|reported|released) first|(?:updates?|changes?|adjustments?) (?:made )?(?:after|later)|(?:changed|updated|adjusted) (?:later|afterwards)|(?<=(?:␣|toll|count|figure|total|data|value),? )as of \w{1,9} \w{1,9},? 20\d\d|(?:shown|displayed|published|listed) (?:there )?(?:on|as of) \d{1,2}|as (?:released|published|reported) on \w{1,9} \w{1,9},? 20\d\d/;
const PICKS_A_VERSION = anyOf([SPEAKS_OF_VERSIONS, NAMES_A_RELEASE, EARLIER_OR_LATER]);
/** Saying that a figure changes is not saying which version counts. */
const ADMITS_REVISION = anyOf(
  [
    /(?:often|regularly|routinely|frequently|sometimes|usually|(?:may|can) (?:later )?be) (?:revised|updated|corrected|restated)(?: later)?|subject to (?:revision|correction)|(?:has|have) (?:been )?(?:revised|restated)|(?:running|rolling) (?:estimate|tally)|(?:preliminary|initial|provisional|advance)(?:, \w{4,8},?)? and (?:revised|final) \w{4,9}/,
  ],
  "gi",
);
/** A forecast is dated, and a later one replaces it without revising it. */
const FORECAST = /\bdid\b.{1,80}\b(?:forecast|project|predict)\b/i;
const ABOUT_A_FIGURE =
  /\b(?:how (?:many|much)|what|rate|grow|expand|add|lose|shrink|contract\b|rise|fall|exceed|above|below|negative|positive|higher|lower|record|more|less|fewer|recession|beat|(?<!the )top|hottest|warmest|count\b|caucus)/i;

export const revisionUnspecified: Rule = {
  code: "REVISION_UNSPECIFIED",
  rubric: "edge_cases_covered",
  summary: "The figure is revised after it is published, and nothing says which version counts.",
  check({ title, rules, isBrief, terms, kind, text }) {
    const isNumeric =
      kind === "ranges" || title.quantities.length > 0 || ABOUT_A_FIGURE.test(title.text);
    if (
      !isNumeric ||
      FORECAST.test(title.text) ||
      PICKS_A_VERSION.test(text.replace(ADMITS_REVISION, ""))
    )
      return undefined;
    const find = (pattern: RegExp) =>
      findPhrase(
        isBrief ? [title, ...terms] : [title],
        pattern,
        (found) => !/"$|% of (?:\w{2,12} ){0,2}$|tariffs? on (?:\w{2,12} )?$/.test(leadOf(found)),
      );
    const routine = find(ROUTINELY_REVISED) ?? findPhrase(isBrief ? rules : [], ADMITS_REVISION);
    const figure = routine ?? find(SOMETIMES_REVISED) ?? find(STATISTICS_OFFICE);
    return (
      figure && {
        severity: routine ? "major" : "minor",
        message:
          "The figure can be revised after it is published, and nothing says which version counts.",
        quote: figure.text,
        fix: 'Add: "The figure as first published decides. Later revisions are ignored."',
      }
    );
  },
};
