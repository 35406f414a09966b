import { anyOf } from "../../../shared/text/strings.ts";
import { drawsALine } from "../clauses.ts";
import { isHeadToHead } from "../contest.ts";
import type { Finding } from "../finding.ts";
import type { ParsedListing } from "../reading.ts";

/** One reason for a market to be disputed, present to a degree from 0 to 1. */
interface Feature {
  /** How the feature is put to a reader, as a driver of the score. */
  driver: string;
  measure(reading: ParsedListing, findings: readonly Finding[]): number;
}

const DEGREE = { blocker: 1, major: 1, minor: 0.5 };

const worstOf =
  (...codes: string[]): Feature["measure"] =>
  (_, findings) =>
    Math.max(
      0,
      ...findings.map(({ code, severity }) => (codes.includes(code) ? DEGREE[severity] : 0)),
    );

const claimOf = ({ title, conditions }: ParsedListing): string =>
  `${title.text} ${conditions[0]?.text ?? ""}`;

const ANY_TIME = /\b(?:by|before|between|at any (?:point|time))\b/i;
const SPEECH = anyOf([
  /says?|said|mentions?|announc\w{1,6}|states?(?= that)|declares?|confirms?|claims?|agrees?|endorses?|admits?|apologi[sz]es?|praises?|insults?|accuses?/,
]);
const STATECRAFT = anyOf([
  /military|strikes?|attacks?|invades?|troops|forces|captures?|war|ceasefire|truce|peace|hostages?|nuclear|treaty|deal|agreement|talks|negotiations?|sanctions?|tariffs?|executive (?:order|action)|bans?/,
]);
const SCORED = anyOf([
  /game|match|bout|fight|race|tournament|championship|league|season|cup|election|primary|awards?/,
]);
const MEASURED = anyOf([
  /price|index|rate|rating|temperature|market cap|gross|figure|total|number of/,
]);
/** Beyond this, more special cases say little more. */
const MANY_CARVE_OUTS = 4;

const hasScoreboard = (reading: ParsedListing): boolean =>
  isHeadToHead(reading) || SCORED.test(claimOf(reading)) || MEASURED.test(claimOf(reading));

/**
 * Each is read from the wording alone, never from which fields are filled in, and each can only
 * raise the risk.
 */
export const FEATURES = {
  no_scoreboard: {
    driver: "No score, count or price settles it, so someone must judge what happened.",
    measure: (reading) => Number(!hasScoreboard(reading)),
  },
  any_time: {
    driver: "It can come true at any moment, which invites a claim that it already has.",
    measure: (reading) =>
      Number(
        reading.kind === "binary" &&
          ANY_TIME.test(claimOf(reading)) &&
          !MEASURED.test(claimOf(reading)),
      ),
  },
  speech: {
    driver: "It turns on someone's words, which can be heard or read in more than one way.",
    measure: (reading) => Number(SPEECH.test(claimOf(reading))),
  },
  statecraft: {
    driver: "It is about war, diplomacy or a government's act, where the parties' accounts differ.",
    measure: (reading) => Number(STATECRAFT.test(claimOf(reading))),
  },
  carve_outs: {
    driver:
      "The rules list cases that do and do not count, a sign that the event has blurred edges.",
    measure: ({ terms }) => Math.min(1, terms.filter(drawsALine).length / MANY_CARVE_OUTS),
  },
  press_decides: {
    driver: "Unnamed press reports can decide it.",
    measure: worstOf("CONSENSUS_SOURCE"),
  },
  source_unclear: {
    driver: "It has no source, or several with no order among them.",
    measure: worstOf("NO_SOURCE", "CONFLICTING_SOURCES"),
  },
  wording_flawed: {
    driver: "The wording is open to opinion, or the title and the rules differ.",
    measure: worstOf(
      "SUBJECTIVE_TERM",
      "CREATOR_DISCRETION",
      "TITLE_MISMATCH",
      "COMPOUND_QUESTION",
      "MISSING_UNIT",
      "PROMPT_INJECTION",
      "OUTCOMES_OVERLAP",
      "OUTCOMES_GAP",
    ),
  },
  timing_flawed: {
    driver: "Readers can disagree about which moment counts.",
    measure: worstOf(
      "RELATIVE_DATE",
      "NO_TIME_ZONE",
      "DATE_CONFLICT",
      "EVENT_VS_DISCLOSURE",
      "INSTANT_VS_PERIOD",
    ),
  },
  steerable: {
    driver: "Someone with a stake can steer the result.",
    measure: worstOf("MANIPULABLE"),
  },
  mishap_unhandled: {
    driver: "A tie, a cancellation, a revision or an unlisted winner is not provided for.",
    measure: worstOf(
      "TIE_UNHANDLED",
      "CANCELLATION_UNHANDLED",
      "REVISION_UNSPECIFIED",
      "NO_CATCH_ALL",
    ),
  },
} satisfies Record<string, Feature>;

type FeatureName = keyof typeof FEATURES;

export const FEATURE_NAMES = Object.keys(FEATURES) as FeatureName[];

export interface RiskModel {
  intercept: number;
  /** What each feature, at its fullest, adds to the log-odds. */
  weights: Record<FeatureName, number>;
  /** The scores at which each level starts. */
  levels: { medium: number; high: number };
}
