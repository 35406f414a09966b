// Rules for an event as a whole, out of those of its yes/no markets.
import { sentencesOf } from "../../shared/text/sentences.ts";
import { squeeze } from "../../shared/text/strings.ts";
import { paragraphs } from "./platform.ts";

interface LegRules {
  label: string;
  rules: string;
}

interface LegSentences {
  label: string;
  verdicts: string[];
  remarks: string[];
}

interface JoinedRules {
  rules: string;
  /** Whether they say all that the markets' own rules do. */
  isComplete: boolean;
}

const RESOLVES = String.raw`\b(?:[Rr]esol(?:ves?|ved)|[Ss]ettle[sd]?) (?:immediately )?(?:to |as )?`;
/** The word as a verdict: in quotation marks, after "resolves to", or before "if". */
const verdict = (word: string): RegExp =>
  new RegExp(
    String.raw`["“”'‘](?:${word})(?<stop>[.,]?)["“”'’]|(?<=${RESOLVES})(?:${word})\b(?! \p{L}+ than| \p{Lu})|^(?:${word})(?= if\b)`,
    "gu",
  );
const YES = verdict("Yes|YES|yes");
const NO = verdict("No|NO");
const RESOLVES_NO = new RegExp(`(?<=${RESOLVES})(?:${NO.source})`, "gu");
/** In the whole, this goes without saying. */
const OTHERWISE_NO =
  /^(?:otherwise|else|if not|in (?:all|any) other cases?),? (?:(?:it|this|the|market|will|resolves?|to),? ){0,6}\W?no\W{0,3}$/i;

const says = (text: string, word: RegExp): boolean => text.search(word) >= 0;
const hasVerdict = (text: string): boolean => says(text, YES) || says(text, NO);

function sentencesIn({ label, rules }: LegRules): LegSentences {
  const all = sentencesOf(rules).map(({ text }) => squeeze(text).replace(/[“”]/g, '"'));
  const kept = [...new Set(all)].filter((sentence) => !OTHERWISE_NO.test(sentence));
  return {
    label,
    verdicts: kept.filter(hasVerdict),
    remarks: kept.filter((sentence) => !hasVerdict(sentence)),
  };
}

/** Whether rules are those of one yes/no market, and so cannot stand for its event. */
export function isOfOneLeg(rules: string, legs: readonly LegRules[]): boolean {
  if (sentencesOf(rules).some(({ text }) => hasVerdict(text))) return true;
  const [named, ...others] = legs.filter(({ label }) => rules.includes(label.trim()));
  if (!named || others.length > 0) return false;
  // Where each market names its own outcome and no other, the name is no mere mention.
  return named.rules === rules && legs.some((leg) => !leg.rules.includes(named.label.trim()));
}

const quoted = (label: string): string => `"${label.trim()}"`;

/** A market's Yes is its outcome's win, and its No is any other's. */
function restated(sentence: string, label: string): string {
  const name = quoted(label).replaceAll("$", "$$$$");
  return sentence
    .replace(RESOLVES_NO, `an outcome other than ${name}$<stop>`)
    .replace(YES, `${name}$<stop>`);
}

/** The sentences that give no verdict, each once, with the outcomes that it is said of. */
function remarksOf(legs: readonly LegSentences[]): { common: string[]; particular: string[] } {
  const said = legs.flatMap(({ label, remarks }) => remarks.map((text) => ({ label, text })));
  const groups = [...Map.groupBy(said, ({ text }) => text)];
  return {
    common: groups.filter(([, of]) => of.length === legs.length).map(([text]) => text),
    particular: groups
      .filter(([, of]) => of.length < legs.length)
      .map(([text, of]) => `For ${of.map(({ label }) => quoted(label)).join(", ")}: ${text}`),
  };
}

/** What each market says of its own outcome, and then what they all say. */
export function joinRules(written: readonly LegRules[]): JoinedRules {
  const legs = written.map(sentencesIn);
  const { common, particular } = remarksOf(legs);
  const own = legs.map(({ label, verdicts }) => verdicts.map((each) => restated(each, label)));
  // One condition for two outcomes leaves the difference to their titles.
  const conditions = legs.map(({ verdicts }) => verdicts.filter((each) => says(each, YES)).join());
  const isComplete =
    !conditions.includes("") &&
    new Set(conditions).size === legs.length &&
    !own.flat().some(hasVerdict);
  const parts = isComplete
    ? [...own.map((each) => each.join(" ")), ...common, ...particular]
    : common;
  return { rules: paragraphs(...parts), isComplete };
}
