import { findPhrase } from "../reading.ts";
import type { Rule } from "../rule.ts";

const SECOND_QUESTION =
  /(?:,? (?:and|or|but)(?: also| then)?,?|[;?]) (?:if so,? )?(?:will|did|does|who|what|which|when|where|by how|how (?:many|much|long))\b[^?]{0,80}/gi;
const SECOND_PREDICATE =
  /\b(?:and|but) (?:also \w{2,15}|(?:then |later |still |not )?(?:win|lose|reach|become|resign|announce|launch|release|sign|pass|score|finish|exceed|beat|raise|cut|get|be|have|make|hit|stay|remain|fall|rise|double)\b)[^?]{0,60}/g;
/** A second subject with its own verb: "… and its shares double". */
const SECOND_CLAUSE =
  /\band (?:its|his|her|their|the|\p{Lu}[\p{L}.]{1,20})(?: [\p{L}']{2,20}){0,2} (?:wins?|loses?|reach(?:es)?|resigns?|exceeds?|doubles?|falls?|rises?|hits?|drops?|closes?)\b[^?]{0,60}/gu;
const FIRST_VERB =
  /\b(?:win|lose|reach|resign|exceed|double|fall|rise|hit|drop|close|cut|raise|pass|launch|sign|beat|be|become)s?\b/;

export const compoundQuestion: Rule = {
  code: "COMPOUND_QUESTION",
  rubric: "atomic_claims",
  summary: "The question joins two claims that can come out differently.",
  check({ title, rules, text, definition }) {
    if (/\b(?:both|all of|either|parlay|each of)\b/i.test(text) && rules.length > 0)
      return undefined;
    const afterVerb = ({ index }: { index: number }): boolean =>
      FIRST_VERB.test(title.text.slice(0, index));
    const asksAgain =
      definition &&
      rules.find((rule) =>
        /^(?:and )?(?:who|what|which|when|how|will|did)\b.*\?$/i.test(rule.text),
      );
    const phrase =
      findPhrase(
        [title],
        SECOND_QUESTION,
        (found) => !/^\W*(?:and|or) Will [A-Z]/.test(found.text),
      ) ??
      findPhrase([title], SECOND_PREDICATE) ??
      findPhrase([title], SECOND_CLAUSE, afterVerb);
    const quote = phrase?.text.replace(/^[,;? ]+/, "") ?? asksAgain?.written;
    if (!quote) return undefined;
    return {
      severity: "major",
      message: "Two questions are asked at once, and one can come true without the other.",
      quote,
      fix: 'Split it into two markets, or say that Yes needs "both" and define each part.',
    };
  },
};
