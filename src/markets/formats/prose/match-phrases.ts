// How English says who won a match. A phrase that is marked `loose` counts only with a score.
import { TIME } from "./dating.ts";
import { SIDE } from "./sides.ts";
import { mentionOf, oneOf } from "./wording.ts";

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

export type Outcome = "win" | "loss" | "draw";

/** What stands between two names, and what it means for the first. */
export const LINKS: readonly [phrase: string, outcome: Outcome][] = [
  [
    `[was | were | been] (beaten | defeated | {loose: ${oneOf(OUTDID)}}) ${SCORE} ${VENUE} by`,
    "loss",
  ],
  [
    `${oneOf(BEAT)} | {loose: ${oneOf(OUTDID)} [out | past] | (saw | held) off | shut out | (eased | cruised | rallied) past}`,
    "win",
  ],
  [
    `(won | {present: win | wins} | triumphed | prevailed) ${SCORE} ${VENUE} (against | over)`,
    "win",
  ],
  ["(won | {present: win | wins}) {score: <score>} (at | away to | at home to)", "win"],
  [`(ran out | emerged | were) ${SCORE} winners (against | over)`, "win"],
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
export const FRAMES: readonly [phrase: string, outcome: Outcome][] = [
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
