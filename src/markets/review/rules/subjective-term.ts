import { anyOf, memoize } from "../../../shared/text/strings.ts";
import { drawsALine } from "../clauses.ts";
import { MATTER_OF_OPINION } from "../opinion-words.ts";
import type { ParsedListing } from "../reading.ts";
import type { Flaw, Rule } from "../rule.ts";
import {
  findPhrase,
  hasLink,
  isAffirmed,
  isQuoted,
  leadOf,
  type Phrase,
  tailOf,
} from "../sentence.ts";

/** Settled names and technical terms that only borrow such a word. */
const TERM_OF_ART =
  /^(?:mainstream (?:news|media)|major (?:league|championship|tournament|title|party|parties|version|hurricane|general|golf|news|media|outlet|international|credible|network|publication|exchange)|significant (?:figure|digit|strike|other)|severe thunderstorm|(?:the )?best[ -](?:of|sell|bid|ask|time|lap|score|record|actor|actress|picture|director|film|available))/i;
/** These either happen or do not, so "successfully" adds nothing to them. */
const PLAIN_FEAT = /^ (?:reach|land|launch|complet|finish|dock|pass|return|defend|file|register)/i;
/** Plain words whose edges have each been fought over. */
const CONTESTED = anyOf(
  [
    /ban(?:s|ned)?|invades?|invasion|(?:at|to) war|ceasefire|coup|recession|collapses?|crash(?:es)?|crisis|bubble|agi|(?<=be )found(?! (?:guilty|liable|not))|performs?|suit|endorses?|apologi[sz]es?|insults?/,
  ],
  "gi",
);
const AWARD =
  /\b(?:awards?|prize|oscars?|emmys?|grammys?|golden globes?|baftas?|ranking|ranked|leaderboard|poll|vote[ds]?)\b/i;

const rootOf = ({ text }: Phrase): string =>
  (text.split(" ").at(-1) ?? "").toLowerCase().slice(0, 6);

/** Part of a name, a quotation or a technical term, or given a figure on the spot. */
function isLiteral(phrase: Phrase): boolean {
  const { sentence, text, index } = phrase;
  const tail = tailOf(phrase);
  return (
    (index > 0 && /(?:^| )\p{Lu}\p{Ll}{1,20}$/u.test(text)) ||
    /^\p{Lu}{4,20}$/u.test(text) ||
    TERM_OF_ART.test(text + tail) ||
    (/^successfully$/i.test(text) && PLAIN_FEAT.test(tail)) ||
    (/^\p{Lu}|best|worst/u.test(text) && isQuoted(phrase)) ||
    /(?:statistically|personal|season|career|order to)[ -]$|\b(?:says?|word|term) "[^"]{0,30}$/i.test(
      leadOf(phrase),
    ) ||
    (/^(?: \w{2,12})?(?: ?[("]|, (?:meaning|i\.e|that is|defined))/.test(tail) &&
      sentence.quantities.length > 0)
  );
}

/** "Wins best actor" names a prize, where "is the best?" asks for a view. */
const isAwardsName = (phrase: Phrase): boolean =>
  /best|worst|most/i.test(phrase.text) &&
  !(/\b(?:is|was) $/.test(leadOf(phrase)) && tailOf(phrase).startsWith("?"));

function opinion({
  title,
  rules,
  terms,
  conditions,
  sources,
  text,
}: ParsedListing): Flaw | undefined {
  const definitions = rules.filter(drawsALine).map((rule) => rule.text.toLowerCase());
  const isDefined = memoize((root) => definitions.some((rule) => rule.includes(root)));
  const isAwarded = AWARD.test(text);
  // A loose headline is harmless once the deciding rule has a test in place of the word.
  const isTested = conditions.some(
    (rule) => rule.quantities.length > 0 || hasLink(rule) || rule === sources.named?.sentence,
  );
  const deciding =
    conditions.length > 0
      ? conditions
      : terms.filter((term) => /\b(?:resol|settle|decid|judg|based on|counts)/i.test(term.text));
  const phrase = findPhrase(
    isTested ? deciding : [title, ...deciding],
    MATTER_OF_OPINION,
    (found) =>
      !isLiteral(found) &&
      // "Without serious trouble" still turns on the word.
      (isAffirmed(found) || /\bwithout (?:any )?$/.test(leadOf(found))) &&
      !(isAwarded && isAwardsName(found)) &&
      !isDefined(rootOf(found)),
  );
  return (
    phrase && {
      severity: "major",
      message: `"${phrase.text}" is a matter of opinion, and the rules do not define it.`,
      quote: phrase.text,
      fix: `Replace "${phrase.text}" with a figure or a named decision that a source will publish.`,
    }
  );
}

function borderline({ title, terms, conditions, kind }: ParsedListing): Flaw | undefined {
  if (kind !== "binary" || terms.some(drawsALine)) return undefined;
  // Whoever announces it draws the line.
  const phrase = findPhrase(
    [title],
    CONTESTED,
    (found) => !isLiteral(found) && !/\b(?:announce|declare)s?\b/i.test(leadOf(found)),
  );
  if (!phrase) return undefined;
  const root = rootOf(phrase).slice(0, 3);
  const isSpelledOut = conditions.some(
    (rule) =>
      rule.quantities.length > 0 || hasLink(rule) || !rule.text.toLowerCase().includes(root),
  );
  if (isSpelledOut) return undefined;
  return {
    severity: "minor",
    message: `"${phrase.text}" has borderline cases, and the rules do not say which count.`,
    quote: phrase.text,
    fix: `Define "${phrase.text}", with one near case that counts and one that does not.`,
  };
}

export const subjectiveTerm: Rule = {
  code: "SUBJECTIVE_TERM",
  rubric: "objective_source",
  summary:
    "The outcome turns on a word that honest people apply differently, and nothing defines it.",
  check: (reading) => opinion(reading) ?? borderline(reading),
};
