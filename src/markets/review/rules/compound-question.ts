import type { Rule } from "../rule.ts";
import { findPhrase, leadOf, type Phrase } from "../sentence.ts";
import { VERB } from "../verbs.ts";

const SECOND_QUESTION =
  /(?:,? (?:and|or|but)(?: also| then)?,?|[;?]) (?:if so,? )?(?:will|did|does|who|what|which|when|where|by (?:how|what)|how (?:many|much|long))\b[^?]{0,80}/gi;
const JOINT = String.raw`(?:\b(?:and|but|or|while|as well as|plus|AND)|(?<= )&)`;
const SECOND_PREDICATE = new RegExp(
  String.raw`${JOINT} (?:(?:also|then) [a-z]{2,15}|(?:later |still |not |subsequently )?(?:${VERB}|be|have)\b(?!-| (?:of|prices?)\b))[^?]{0,60}`,
  "g",
);
/** A second subject with its own verb: "… and its shares double". */
const SECOND_CLAUSE = new RegExp(
  String.raw`${JOINT} (?:[\p{L}'.]{2,20} ){1,4}(?:${VERB}(?:e?s|ing)?|be|is|are)\b(?!-)[^?]{0,60}`,
  "gu",
);
/** In the rules, "and it is listed" only restates; a second claim has its own actor and act. */
const ANOTHER_ACTOR =
  /^and (?:its|his|her|their|[A-Z][a-z]{1,20}) (?![\w ]{0,30}\b(?:is|are|be|reports?|publishes|lists?)\b)/;
const FIRST_VERB = new RegExp(String.raw` (?:${VERB}(?:e?s)?|be|is)\b`);
const EACH_OF_TWO =
  /\bboth [^?]{1,60} and [^?]{1,40}|\band [^?]{1,40} both\b[^?]{0,40}|(?<=\bwin the [\w ]{3,30} )(?:and|as well as|plus) the [^?]{3,40}/gi;
/** Claims joined without a second full verb: "be tried and convicted", "A promoted and B sacked", "A hit $10 and B $20". */
const ELLIPTICAL =
  /(?<=\b[a-z]{3,14}ed )and (?:\p{Lu}\p{L}{1,20} )?[a-z]{3,14}ed\b|(?<=[$€£]\d[\d,.]{0,12}[kmb]? )and \p{Lu}\p{L}{1,20} (?:above |below |over |under )?[$€£]\d[\d,.]{0,12}/gu;
/** A second claim hung on the first: "with Ruiz as top scorer", "without losing a game". */
const RIDER =
  /\bwith (?:\p{Lu}\p{L}{1,20} ){1,2}(?:as|scoring|winning|finishing) [^?]{3,40}|\b(?:without|before then|while also) (?:being|losing|conceding|raising|cutting) [^?]{3,40}/gu;
const SAYS_HOW_THEY_JOIN = /\b(?:both|all (?:of|three)|either|parlay|each of|any of)\b/i;

const endsARange = (joint: Phrase): boolean => /\bbetween\b/i.test(leadOf(joint, 120));
const afterVerb = (joint: Phrase): boolean =>
  FIRST_VERB.test(leadOf(joint, 120)) && !endsARange(joint);
/** "Or higher at the end" brings in no second subject. */
const widensABar = ({ text }: Phrase): boolean => /^or (?!the |its )[a-z]/.test(text);
/** "Try and stop" is one act. */
const isIdiom = (joint: Phrase): boolean => /\b(?:try|go|come) $/.test(leadOf(joint));

export const compoundQuestion: Rule = {
  code: "COMPOUND_QUESTION",
  rubric: "atomic_claims",
  summary: "The question joins two claims that can come out differently.",
  check({ title, rules, isBrief, conditions, definition, kind }) {
    const isJoined = rules.some(({ text }) => SAYS_HOW_THEY_JOIN.test(text));
    // What an opening "If …," joins is the premise, not the claim.
    const claims = /^(?:if|when|given)\b/i.test(title.text) ? [] : [title];
    const saysEither = rules.some(({ text }) => /\b(?:or|either)\b/.test(text));
    const isUnexplained = ({ text }: Phrase): boolean => !(saysEither && text.startsWith("or"));
    const asksAgain =
      definition &&
      rules.find((rule) =>
        /^(?:and )?(?:who|what|which|when|how|will|did)\b.{0,300}\?$/i.test(rule.text),
      );
    const phrase =
      findPhrase(
        [title],
        SECOND_QUESTION,
        (found) => !/^\W{0,2}(?:and|or) Will [A-Z]/.test(found.text),
      ) ??
      findPhrase(claims, EACH_OF_TWO) ??
      findPhrase(claims, RIDER) ??
      findPhrase(kind === "binary" ? claims : [], ELLIPTICAL) ??
      findPhrase(
        claims,
        SECOND_PREDICATE,
        (found) => isUnexplained(found) && !endsARange(found) && !isIdiom(found),
      ) ??
      findPhrase(
        claims,
        SECOND_CLAUSE,
        (found) => isUnexplained(found) && afterVerb(found) && !widensABar(found),
      ) ??
      findPhrase(
        isBrief ? conditions : [],
        SECOND_CLAUSE,
        (found) => ANOTHER_ACTOR.test(found.text) && afterVerb(found),
      );
    const quote = phrase?.text.replace(/^[,;? ]{1,3}/, "") ?? asksAgain?.written;
    if (!quote) return undefined;
    return {
      severity: isJoined ? "minor" : "major",
      message: "Two questions are asked at once, and one can come true without the other.",
      quote,
      fix: "Split it into two markets, each with its own source and deadline.",
    };
  },
};
