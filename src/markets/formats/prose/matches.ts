// "Lakeside beat Hillcrest 2-1", "lost to", "drew with", and their kin.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import { termsOf } from "../../../shared/text/measures.ts";
import type { Entrant, Result } from "../facts.ts";
import type { Sentence } from "./articles.ts";
import { TIME } from "./dating.ts";
import { UNREAL } from "./doubts.ts";
import { isEvent, MATCH_WORDS } from "./events.ts";
import { type Setting, settingOf } from "./setting.ts";
import { SIDE, subjectOf, TITLES } from "./sides.ts";
import { situate } from "./situation.ts";
import { around, mentionOf, oneOf, orEmpty, scoresIn } from "./wording.ts";

const BEAT = "beat beaten defeated";
/** Without a score these may be figures of speech, or tell of a goal, a table or a signing. */
const OUTDID = `edged downed routed thrashed crushed outlasted blanked hammered trounced dispatched
  unseated ousted sank outclassed overpowered demolished topped stunned upset overcame`;
/** The present tense reports only in a headline, or after "to". */
const BEATS =
  "beats defeat defeats edge edges down downs rout routs thrash crush sink sinks stun stuns overcome";
export const MAY_BE_MATCH = mentionOf(
  `${BEAT} ${OUTDID} ${BEATS} won wins? winners victory triumphed prevailed lost loses? loss fell went drew
  draws? tied? held saw shut past over beating defeating losing shared`,
);

const SCORE = "[{score: <score>}]";
const A = `(a | an) [${oneOf("narrow comfortable late dramatic deserved thrilling heavy shock goalless")}] ${SCORE} [home | away | road | comeback]`;
const WIN = "(win | victory | triumph)";
const VENUE = "[at home | away]";
const EARNED = `(${oneOf("claimed earned secured sealed took recorded completed snatched salvaged rescued")} | (cruised | eased | rolled) to | (rallied | settled | held on) for)`;

type Outcome = "win" | "loss" | "draw";

/** What stands between two names, and what it means for the first. */
const LINKS: readonly [phrase: string, outcome: Outcome][] = [
  [
    `[was | were | been] (beaten | defeated | {loose: ${oneOf(OUTDID)}}) ${SCORE} ${VENUE} by`,
    "loss",
  ],
  [
    `${oneOf(BEAT)} | {loose: ${oneOf(OUTDID)} [out | past] | (saw | held) off | shut out | (eased | cruised | rallied) past}`,
    "win",
  ],
  [`(won | triumphed | prevailed) ${SCORE} ${VENUE} (against | over)`, "win"],
  ["won {score: <score>} (at | away to | at home to)", "win"],
  [`(ran out | emerged) ${SCORE} winners (against | over)`, "win"],
  [`${EARNED} ${A} ${WIN} (over | against)`, "win"],
  [
    `(lost | {loose: fell | went down}) [{event: the (<word> | <date>)+}] ${SCORE} ${VENUE} (to | against)`,
    "loss",
  ],
  [`(suffered | slumped to) ${A} (defeat | loss) (to | against)`, "loss"],
  [`(drew | {loose: tied}) ${SCORE} ${VENUE} (with | against)`, "draw"],
  [`(${EARNED} | (was | were) held to) ${A} draw (with | against | by)`, "draw"],
  [`{present: ${oneOf(BEATS)}}`, "win"],
  [`{present: lose | loses} ${SCORE} to`, "loss"],
  [`{present: draw | draws} ${SCORE} with`, "draw"],
];

const [FIRST, SECOND] = [`[the] {first: ${SIDE}}`, `[the] {second: ${SIDE}}`];
/** "Lakeside stay top after…". Which match that was is known only if the sentence dates it. */
const SEQUEL = `^ ${FIRST} ['s (run | streak)] {sequel: (<word>)+}`;

/** Statements whose first side is not the subject of a verb that follows it. */
const FRAMES: readonly [phrase: string, outcome: Outcome][] = [
  [
    `${FIRST} and ${SECOND} (drew | {loose: tied} | played (out | to) ${A} (draw | tie) | shared the (points | spoils))`,
    "draw",
  ],
  [
    `^ {event: ...} between ${FIRST} and ${SECOND} [{time: ${TIME}}] (ended | finished) in ${A} (draw | tie)`,
    "draw",
  ],
  [
    `{agent: ${oneOf("lift lifted lifts lead led power powered carry carried")}} ${FIRST} {loose: over | past | to ${A} ${WIN} over} ${SECOND}`,
    "win",
  ],
  [`{agent: gave | earned} ${FIRST} ${A} ${WIN} (over | against) ${SECOND}`, "win"],
  [`${SEQUEL} {loose: with} ${A} ${WIN} (over | against) ${SECOND}`, "win"],
  [`${SEQUEL} after (beating | defeating | ${A} ${WIN} (over | against)) ${SECOND}`, "win"],
  [`${SEQUEL} after (losing | ${A} (loss | defeat)) (to | against) ${SECOND}`, "loss"],
  [`${SEQUEL} after (being held to ${A} draw by) ${SECOND}`, "draw"],
];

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
    // "Have beaten" alone tells of no one match.
    const isVague =
      found.before?.has("(has | have) $") && whole.times.length + whole.events.length === 0;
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
