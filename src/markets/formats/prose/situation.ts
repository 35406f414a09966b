// Files a result under its contest and its day, from its sentence and its page together.
import type { Clause } from "../../../shared/text/clause.ts";
import { anyOf } from "../../../shared/text/strings.ts";
import type { Label, Result } from "../facts.ts";
import type { Sentence } from "./articles.ts";
import { divisionsIn, eventName, headingsFor, isOfAnother } from "./events.ts";
import { ownTime, sentenceBefore, timeOfEvent } from "./placing.ts";
import { isHarmless } from "./score-labels.ts";
import type { Setting } from "./setting.ts";

export type Situation = Pick<Result, "labels" | "headings" | "period" | "gameNumber" | "evidence">;

const AWAITED_ROUND = /\b(?:for|to|into|before|ahead of|reach\w*) (?:\S+ ){1,4}\S*final\b/;
const VOTING = anyOf([/\w*elect\w+|vot\w+|primary|run-?off|referendum|ballot|mayor\w*|senate/]);

/** The 2026 cup is 2026's, even if it ended in January. */
function mentionsOfTime(sentence: Sentence, times: Clause[], events: Clause[]): Clause[] {
  const editions = events.flatMap((event) => event.copy().take("<date>")?.all ?? []);
  const all = [...times, ...editions];
  return editions.length > 0 && ownTime(sentence, all) === "unknown" ? editions : all;
}

/** After a match a place is its venue, but after an election it is the part that was counted. */
function placeLabels({ text, line }: Sentence, places: readonly string[]): Label[] {
  const isVote = [text, ...line.headings].some((each) => VOTING.test(each));
  return places.map((place) => ({ role: isVote ? "region" : "other", text: place }));
}

/** Undefined where its time cannot be told. A listed result is a line of a list or a fact box. */
export function situate(
  sentence: Sentence,
  { times = [], events = [], places = [], rest = "", gameNumber }: Partial<Setting>,
  isListed = false,
): Situation | undefined {
  const { text, line, earlier } = sentence;
  const names = events.map(eventName).filter(Boolean);
  const mentions = mentionsOfTime(sentence, times, events);
  const period = timeOfEvent(sentence, { mentions, rest, isListed });
  // A page's date is that of the page's own event.
  const isAside =
    line.headings.some((heading) => names.some((name) => isOfAnother(heading, name))) ||
    (!isListed && names.length === 0 && !isHarmless(line.section, line));
  if (period === "unknown" || (isAside && mentions.length === 0)) return undefined;
  const contest = [...names, ...divisionsIn(`${earlier || sentenceBefore(sentence)} ${rest}`)];
  return {
    labels: [
      ...contest.map((name): Label => ({ role: "event", text: name })),
      ...placeLabels(sentence, places),
    ],
    headings: headingsFor(line, names, `${rest} ${AWAITED_ROUND.exec(earlier)?.[0] ?? ""}`),
    period,
    gameNumber,
    evidence: text,
  };
}
