// Whether a source is about something else than the market is.
import { termsOf } from "../../../shared/text/measures.ts";
import { compareAliases, identitiesOf } from "../../../shared/text/names/compare.ts";
import { DIVISION_TERMS } from "../../../shared/text/names/events.ts";
import type { Gap } from "../../plans/evaluate/evaluation.ts";
import { doubtful, never, type SourceOutlook } from "./outlook.ts";
import { judgeSeriesSubject } from "./series-subject.ts";
import type { SourceView } from "./view.ts";
import { unmentioned, type Wording, wordingOf } from "./wording.ts";

/** The weight that a query gives to a name. */
const NAME_WEIGHT = 3;
const MAX_ENTRANTS = 200;
const UNMARKED_DIVISION = termsOf("men");
/** With any other miss, the evaluator has itself matched the subject and the measure. */
const UNMATCHED: readonly (Gap["code"] | undefined)[] = [
  "no_facts",
  "other_subject",
  "other_measure",
];

function judgeDivision({ document, definition }: SourceView): SourceOutlook | undefined {
  const divisionsIn = (text: string): string[] =>
    termsOf(text).filter((term) => DIVISION_TERMS.has(term));
  const [titled, asked] = [divisionsIn(document.title), divisionsIn(definition.prompt)];
  if (titled.length === 0 || titled.some((term) => asked.includes(term))) return undefined;
  const reason = "Its title is of another division of the event.";
  if (asked.length > 0) return never(reason);
  return titled.some((term) => UNMARKED_DIVISION.includes(term)) ? undefined : doubtful(reason);
}

const leaguesOf = (names: readonly string[]): string[] =>
  names.flatMap((name) => identitiesOf(name)).flatMap((id) => /^team:[^:]+/.exec(id) ?? []);

/** Whether its results have an asked side under another name, or others of that side's league. */
function hasKindredEntrant({ plan, definition, results }: SourceView): boolean {
  const sides = plan?.family === "contest" ? plan.sides : [];
  const asked =
    sides.length > 0
      ? sides
      : definition.expected_results.slice(0, 20).map((each) => [String(each)]);
  const leagues = asked.flatMap(leaguesOf);
  return results
    .flatMap(({ entrants }) => entrants)
    .slice(0, MAX_ENTRANTS)
    .some(
      ({ names }) =>
        leaguesOf(names).some((league) => leagues.includes(league)) ||
        asked.some((side) => ["same", "short"].includes(compareAliases(side, names))),
    );
}

/** By the prompt's own words: its names, or all that matter where it has none. */
function judgeWords(view: SourceView, { keys, hasSubject }: Wording): SourceOutlook | undefined {
  const { query, relevance, sharesLanguage, results } = view;
  const words = query.terms.filter(({ weight }) => weight >= 1);
  const names = words.filter(({ weight }) => weight === NAME_WEIGHT);
  const wanted = names.length > 0 ? names : words;
  const absent = wanted.filter(({ key }) => !keys.has(key)).map(({ word }) => word);
  const namesOutcome = query.outcomes.some((each) => each.every((key) => keys.has(key)));
  if (namesOutcome || absent.length * 2 <= wanted.length) return undefined;
  const isLegible = sharesLanguage && hasSubject;
  if (!isLegible && Math.max(relevance.pageDate, relevance.urlDate) > 0.5) return undefined;
  const sharesTopic =
    query.outcomes.length === 0 &&
    words.filter(({ key }) => keys.has(key)).length * 2 > words.length;
  const awaitsFixtures =
    relevance.urlDate === 1 && query.asked?.mention.precision === "day" && results.length === 0;
  const mayComeRound = sharesTopic || awaitsFixtures || hasKindredEntrant(view);
  return unmentioned(absent, isLegible && absent.length === wanted.length && !mayComeRound);
}

export function judgeSubject(view: SourceView): SourceOutlook | undefined {
  const { plan, miss } = view;
  if (plan?.family === "series")
    return UNMATCHED.includes(miss) ? judgeSeriesSubject(view, plan, wordingOf(view)) : undefined;
  if (miss === "not_final") return undefined;
  return (plan && judgeDivision(view)) ?? judgeWords(view, wordingOf(view));
}
