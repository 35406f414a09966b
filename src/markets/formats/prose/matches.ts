// "Lakeside beat Hillcrest 2-1", "lost to", "drew with", and their kin.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { termsOf } from "../../../shared/text/measures.ts";
import type { Entrant, Result } from "../facts.ts";
import type { Sentence } from "./articles.ts";
import { TIME } from "./dating.ts";
import { UNREAL } from "./doubts.ts";
import { isEvent, MATCH_WORDS } from "./events.ts";
import { FRAMES, LINKS, type Outcome } from "./match-phrases.ts";
import { type Setting, settingOf } from "./setting.ts";
import { SIDE, subjectOf, TITLES } from "./sides.ts";
import { situate } from "./situation.ts";
import { around, oneOf, orEmpty, scoresIn } from "./wording.ts";

interface Pairing {
  names: [string, string];
  outcome: Outcome;
  setting: Setting | undefined;
  found: Captures;
}

function* linkedPairs(clause: Clause, asides: string, isHeadline: boolean): Generator<Pairing> {
  for (const [link, outcome] of LINKS) {
    const phrase = `(${link}) ${TITLES} {second: ${SIDE}}`;
    const found = clause.has(phrase) ? clause.copy().take(around(phrase)) : undefined;
    if (!found?.before || !found.second || found.core?.tokens[0]?.pause) continue;
    if (found.present && !isHeadline && !found.before.has("to $")) continue;
    const subject = subjectOf(found.before);
    if (!subject) continue;
    const setting = settingOf({ ...subject, tail: orEmpty(found.after), asides });
    yield { names: [subject.name, found.second.text], outcome, setting, found };
  }
}

function* framedPairs(clause: Clause, asides: string): Generator<Pairing> {
  for (const [phrase, outcome] of FRAMES) {
    const found = clause.has(phrase) ? clause.copy().take(around(phrase)) : undefined;
    if (!found?.first || !found.second) continue;
    // Whatever lifted a side over another is the subject, and needs no pause after it.
    const isSetOff = found.agent !== undefined || (found.core?.tokens[0]?.pause ?? false);
    const [lead, tail] = [orEmpty(found.before), orEmpty(found.after)];
    const setting = settingOf({ lead, isSetOff, tail, asides });
    const { sequel } = found;
    if (
      sequel &&
      (sequel.has(`(<name> | ${TIME})`) || UNREAL.test(sequel.text) || !setting?.times.length)
    )
      continue;
    yield { names: [found.first.text, found.second.text], outcome, setting, found };
  }
}

/** A report gives the scores in either order. Several are a tennis match's sets, and a series has none. */
function scoresOf({ scores, decidedIn, events }: Setting): [high: number, low: number] | undefined {
  const [score, other] = scores;
  const isSeries = events.some(({ text }) => termsOf(text).at(-1) === "series");
  if (!score || other || decidedIn === "shootout" || isSeries) return undefined;
  return [Math.max(...score), Math.min(...score)];
}

/** Undefined where the score and the verb disagree. */
export function matchOf(
  sentence: Sentence,
  [winner, loser]: readonly [string, string],
  setting: Setting,
  isDraw = false,
): Result | undefined {
  const scores = scoresOf(setting);
  const situation = situate(sentence, setting);
  if (!situation || winner === loser || (scores && (scores[0] === scores[1]) !== isDraw))
    return undefined;
  const entrants: Entrant[] = [
    { names: [winner], score: scores?.[0], rank: 1 },
    // To be beaten in a race is not to come second.
    { names: [loser], score: scores?.[1], rank: isDraw ? 1 : undefined },
  ];
  const { decidedIn } = setting;
  return { kind: "match", method: "statement", status: "final", entrants, decidedIn, ...situation };
}

/** Whoever wins a title by a match has won both. */
export function* titleOf(match: Result, prize: Clause): Generator<Result> {
  if (prize.has(oneOf(`final ${MATCH_WORDS}`))) return;
  const entrants = match.entrants.slice(0, 1).map(({ names }) => ({ names, rank: 1 }));
  yield { ...match, kind: "ranking", entrants };
}

/** "Have beaten" tells of no one match, and "beat them and they will go top" of none yet. */
function isOpenEnded({ before }: Captures, { times, events, rest }: Setting): boolean {
  if (times.length > 0) return false;
  return (
    UNREAL.test(rest) ||
    / or /.test(rest) ||
    (events.length === 0 && !!before?.has("(has | have) $"))
  );
}

export function* matchesIn(sentence: Sentence, clause: Clause, asides: string): Generator<Result> {
  const pairs = [
    ...linkedPairs(clause, asides, sentence.line.isHeading),
    ...framedPairs(clause, asides),
  ];
  for (const { names, outcome, setting, found } of pairs) {
    if (!setting || setting.opponent || (found.event && !isEvent(found.event))) continue;
    const whole = {
      ...setting,
      scores: [...scoresIn(found.score), ...setting.scores],
      events: [found.event ?? [], setting.events].flat(),
      times: [found.time ?? [], setting.times].flat(),
    };
    const isVague = isOpenEnded(found, whole);
    if ((found.loose || isVague || sentence.line.isHeading) && whole.scores.length === 0) continue;
    const [first, second] = names;
    const match = matchOf(
      sentence,
      outcome === "loss" ? [second, first] : names,
      whole,
      outcome === "draw",
    );
    if (match) yield match;
    if (match && setting.prize && outcome === "win") yield* titleOf(match, setting.prize);
  }
}
