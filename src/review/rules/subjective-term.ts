import { anyOf, textAfter, textBefore } from "../../text/strings.ts";
import { findPhrase, type Phrase, type Reading } from "../reading.ts";
import type { Rule } from "../rule.ts";

const MATTER_OF_OPINION = anyOf(
  [
    /(?:widely|generally|commonly|broadly|largely|universally) (?:seen|considered|regarded|viewed|accepted|recogni[sz]ed|believed|perceived|praised|adopted|known)/,
    /(?:an? |be )(?:\w{3,12} )?(?:success|failure|flop|disappointment|triumph|fiasco)(?! (?:rate|by|to|of))|(?:be|is|was) an? (?:\w{3,12} )?(?:hit|disaster)/,
    /(?:be|is|was|are|were|looks?|seems?|feel) (?:a |an |very |really |any )?(?:good|bad|great|successful|popular|better|worse|fair|safe|happy|worth it|famous|interesting|useful|fun|boring|cool)(?! than \d)/,
    /(?:do|does|did|go|goes|went|perform(?:s|ed)?) (?:well|badly|poorly)|well[- ]received|go(?:es)? viral|live up to/,
    /significant(?:ly)?|substantial(?:ly)?|meaningful(?:ly)?|considerabl[ey]|noticeabl[ey]|dramatic(?:ally)?|drastic(?:ally)?|sharply/,
    /impressive|disappointing|controversial|embarrassing|convincing(?:ly)?|satisfactory|adequate(?:ly)?|overrated|underrated|exciting|beautiful|greatest|funniest|coolest/,
    /major|massive|huge|serious|severe|widespread|notable|prominent|mainstream|large-scale|breakthrough|landslide|scandal/,
    /(?:the )?(?:best|worst|most (?:important|influential|popular|deserving|talented))/,
  ],
  "gi",
);
/** Settled names and technical terms that only borrow such a word. */
const TERM_OF_ART =
  /^(?:major (?:league|championship|tournament|title|party|parties|version|hurricane|general|golf|news|media|outlet|exchange)|significant (?:figure|digit|strike|other)|severe thunderstorm|(?:the )?best[ -](?:of|sell|bid|ask|time|lap|score|record|actor|actress|picture|director|film|available))/i;
const DEFINES =
  /\b(?:defined as|is defined|means|refers to|counts? as|qualif(?:y|ies) as|for (?:the )?purposes? of|i\.e\.|that is,|measured (?:as|by)|classified|designated)/i;
const DECIDES = /\b(?:resolves?|settles?|pays?)\b.{0,30}\b(?:if|when)\b|^(?:yes|no) (?:if|when)\b/i;
const AWARD =
  /\b(?:awards?|prize|oscars?|emmys?|grammys?|golden globes?|baftas?|ranking|ranked|leaderboard|poll|vote[ds]?)\b/i;

function isOpen(phrase: Phrase, { title, rules, text }: Reading): boolean {
  const { sentence } = phrase;
  const word = phrase.text.split(" ").at(-1) ?? "";
  const inName = phrase.index > 0 && /^\p{Lu}/u.test(word) && /\b\p{Ll}{4}/u.test(sentence.text);
  if (inName || TERM_OF_ART.test(phrase.text + textAfter(sentence.text, phrase))) return false;
  if (/(?:statistically|personal|season|career)[ -]$/i.test(textBefore(sentence.text, phrase)))
    return false;
  if (/best|worst|most/i.test(phrase.text) && AWARD.test(text)) return false;
  if (/^ ?[("]/.test(textAfter(sentence.text, phrase)) && sentence.quantities.length > 0)
    return false;
  const root = word.toLowerCase().slice(0, 6);
  if (rules.some((rule) => DEFINES.test(rule.text) && rule.text.toLowerCase().includes(root)))
    return false;
  // A loose headline is harmless once the deciding rule has a number in place of the word.
  const quantified = rules.some((rule) => DECIDES.test(rule.text) && rule.quantities.length > 0);
  return sentence !== title || !quantified;
}

export const subjectiveTerm: Rule = {
  code: "SUBJECTIVE_TERM",
  rubric: "objective_source",
  summary:
    "The outcome turns on a word that honest people apply differently, and nothing defines it.",
  check(reading) {
    const deciding = [reading.title, ...reading.rules.filter((rule) => DECIDES.test(rule.text))];
    const phrase = findPhrase(deciding, MATTER_OF_OPINION, (found) => isOpen(found, reading));
    return (
      phrase && {
        severity: "major",
        message: `"${phrase.text}" is a matter of opinion, and the rules do not define it.`,
        quote: phrase.text,
        fix: `Replace "${phrase.text}" with a figure or a named decision that a source will publish.`,
      }
    );
  },
};
