import { coinNamed, pairNamed } from "../../../shared/text/names/instruments.ts";
import { anyOf, fold } from "../../../shared/text/strings.ts";
import { type Definition, isOrdering } from "../../definition/definition.ts";
import { type CapRule, CEILINGS, type Circumstances } from "../ceiling.ts";
import { outcomeCoverage, USE_A_THRESHOLD } from "../criteria/outcome-coverage.ts";

/** Each station and each dealer has a figure of its own, where a listed share has one official close. */
const MEASURED_LOCALLY = anyOf([
  /temperature|rain(?:fall)?|precipitation|snow(?:fall)?|wind speed|humidity|air quality/,
  /exchange rate|spot price/,
]);
const NAMES_A_VENUE = anyOf([
  /station|airport|observatory|field|park|according to|(?:reported|published|recorded|measured) (?:by|at)|fix(?:ing)?|reference rate|index/,
]);
/** "On Kraken", "at Heathrow": a name, and no month or weekday, which a number or comma would follow. */
const AT_A_NAMED_PLACE = /\b(?:at|on|from|per) (?:the )?\p{Lu}[\p{L}.]+(?!\p{L}|,? \d)/u;

const asksExactFigure = ({ answer_type, comparison_operator }: Definition): boolean =>
  answer_type === "number" && !isOrdering(comparison_operator);

function leavesVenueOpen({ definition: { prompt }, plan }: Circumstances): boolean {
  if (plan?.family === "series" && plan.subject.venue) return false;
  if (NAMES_A_VENUE.test(prompt) || AT_A_NAMED_PLACE.test(prompt)) return false;
  const isTraded = (word: string) => Boolean(coinNamed(word) ?? pairNamed(word));
  const isPrice = /\b(?:price|clos(?:e|ing)|rate)\b/i.test(prompt);
  return MEASURED_LOCALLY.test(prompt) || (isPrice && prompt.split(/[^\w/]+/).some(isTraded));
}

/** Where the pages name their venues those decide, and otherwise the prompt does. */
function venuesDiffer(circumstances: Circumstances): boolean {
  const { definition, sources } = circumstances;
  const usable = sources.filter(({ notes }) => notes.outlook.outlook !== "never");
  const named = usable.flatMap(({ notes }) => notes.outlook.venue ?? []).map(fold);
  const sizes = Array.from(Map.groupBy(named, (venue) => venue).values(), ({ length }) => length);
  const largest = Math.max(0, ...sizes);
  if (largest >= definition.min_agreement) return false;
  const unnamed = usable.length - named.length;
  const cannotAgree = sizes.length > 1 && largest + unnamed < definition.min_agreement;
  return cannotAgree || leavesVenueOpen(circumstances);
}

export const exactAgreement: CapRule = (circumstances) => {
  const { definition, plan } = circumstances;
  const { min_agreement: quorum, expected_results } = definition;
  // A score is the same wherever it is read.
  if (quorum < 2 || plan?.family === "contest" || !asksExactFigure(definition)) return [];
  if (!venuesDiffer(circumstances)) return [];
  return [
    {
      code: "VENUES_MUST_AGREE_EXACTLY",
      ceiling: CEILINGS.doubtful,
      message: `${quorum} sources must give the very same figure, but each exchange or station has its own.`,
      criterion: outcomeCoverage.key,
      action: USE_A_THRESHOLD,
      change: {
        definition: {
          ...definition,
          comparison_operator: ">=",
          expected_results: expected_results.slice(0, 1),
        },
      },
    },
  ];
};
