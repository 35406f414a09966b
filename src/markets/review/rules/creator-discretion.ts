import { anyOf } from "../../../shared/text/strings.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, isAffirmed, leadOf, type Phrase, type Sentence, tailOf } from "../sentence.ts";

const AUTHOR =
  "(?:market(?:'s)? |question )?(?:creator|author)|question writer|(?:market|question) (?:owner|maker)|(?:person who|whoever) (?:made|created|opened|runs) (?:this|the) (?:market|question)";
const STAFF =
  "admins?|administrators?|moderators?|mods|our (?:team|editors?|judges)|(?:our|the market) (?:staff|panel|committee)";
const VENUE = "organi[sz]ers?|operator|host|platform|resolver|exchange";
const JUDGE = `(?:${AUTHOR}|${STAFF}|${VENUE})`;
const I_WILL = "(?:I|we)(?:'ll| will| shall| may| get to| alone)?";
const JUDGEMENT =
  "(?:judge?ment|discretion|opinion|assessment|interpretation|call|gut|impression|(?<=best )guess)";
const FINAL_SAY = "(?:ha(?:s|ve)|gets?) the (?:final|last) (?:say|word)";
const MAKES_THE_CALL =
  "(?:comes? to|reach(?:es)?|makes?) (?:a|the|my|our|their|its) (?:final |own )?(?:verdict|decision|determination|ruling|call)";

/** "My own judgement", "at its sole discretion". */
const OWN_JUDGEMENT = [
  `(?:my|our|your) (?:own |best |sole |personal |subjective |honest ){0,3}${JUDGEMENT}`,
  /(?:my|our) (?:own )?(?:belief|feelings?|taste|intuition|estimation|evaluation|read(?:ing)? (?:of|on)|sense of|take on|understanding of)|(?:my|our) (?:own|personal) (?:definition|criteria|standards?)/,
  /(?:sole|absolute|own|full) (?:discretion|judge?ment)|at the discretion of|discretion(?:ary)?|judge?ment call|personal (?:view|opinion|judge?ment|assessment)/,
  /in (?:my|our) (?:view|eyes)|(?:to|by) my (?:mind|taste|standards?|lights)|to (?:my|our) satisfaction|(?:is|be) (?:\w{4,9} )?(?:my|our) (?:decision|choice)/,
];
/** "I will decide", "we reserve the right". */
const AUTHOR_DECIDES = [
  `${I_WILL} (?:personally |subjectively )?(?:decide|judge|be (?:the judge|deciding|judging)|${FINAL_SAY}|make the (?:final )?call|reserve the right)`,
  `${I_WILL} (?:resolve|settle|call|pick|choose|determine|rule)(?: \\w{2,8}){0,3} (?:(?:as|how|however|whichever way|whatever) (?:I|we)|my ?self|ourselves)`,
  /(?:I|we)(?:'ll| will) (?:assess|evaluate|weigh|use common sense|know it when)|(?:my|our) (?:decision|ruling|verdict|word) (?:is|will be) final|(?:sole|final) (?:judge|arbiter)|I am the (?:judge|arbiter)/,
  `(?:I|we)(?:'ll|'m|'re| will| am| are)\\b[^.;]{0,60} (?:${MAKES_THE_CALL}|make up my mind|(?<=(?:and|then|to) )(?:decide|judge)|go with (?:what|whatever|whichever|my)|see how I feel)`,
  /(?:I|we)\b[^.;]{0,24} (?:watch|try|taste|play|listen to|read|test) (?:it|them|both)\b[^.;]{0,30} (?:resolve|settle)/,
];
/** "If I am convinced", "whatever seems right to me". */
const AUTHOR_IS_PERSUADED = [
  /(?:if|what|whatever(?: way)?|how|whether) (?:I|we) (?:personally )?(?:feel|think|believe|deem|consider|conclude|decide|reckon)|if (?:I|we) (?:like|find|count|regard|rate) it|^do you (?:think|feel)/,
  /(?:I'm|I am) (?:convinced|satisfied|persuaded|impressed)|(?:convinces?|satisf(?:y|ies)|impress(?:es)?) me|enough for (?:me|us)|(?:seems?|feels?|looks?) (?:\w{3,10} ){1,2}to (?:me|us)/,
];
/** "The moderators have the final say", "it is up to me". */
const LEFT_TO_A_JUDGE = [
  `${JUDGE}(?:'s?)? (?:(?:will|may|shall|can|alone) )?(?:decides?|judges?|deems?|picks?|chooses?|determines?|thinks?|feels?|believes?|considers?|interprets?|adjudicates?|weighs?|is satisfied|rules? (?:on|whether)|reserves? the right|uses? (?:their|its|his|her)|${FINAL_SAY})`,
  `${JUDGE}(?:'s?)? (?:${JUDGEMENT}|choosing|choice|decision|say|view|verdict)|${JUDGE}\\b[^.;]{0,60} ${MAKES_THE_CALL}`,
  `(?:up to|down to|left to|(?:rests|lies) with|opinion of|judge?ment of|view of) (?:the )?(?:${JUDGE}|me|us(?=[.,;]| to))|for (?:me|us|the ${JUDGE}) to (?:decide|judge|say)`,
  `(?:decided|judged|determined|chosen|assessed) (?:solely )?by (?:me|(?:the )?(?:${AUTHOR}|${STAFF}))`,
];
/** "As they see fit", "by vibes". */
const WITHOUT_CRITERIA = [
  /(?:as|if|however) (?:I|we|he|she|it|they) (?:sees? fit|(?:deems?|thinks?) (?:fit|best|right|fair|appropriate))|however (?:I|we|he|she|they) (?:likes?|wants?|pleases?|wish(?:es)?)(?! to)/,
  /(?:resolved?|judged?) subjectively|(?:on|by) vibes|(?:the )?spirit of the (?:question|market)|no (?:fixed|set|strict|objective|hard) (?:criteria|rules|definition)/,
  /(?:what|whatever|whichever) (?:makes (?:the most )?sense|(?:seems|feels) (?:right|fair|best))/,
];
const DISCRETION = anyOf(
  [
    ...OWN_JUDGEMENT,
    ...AUTHOR_DECIDES,
    ...AUTHOR_IS_PERSUADED,
    ...LEFT_TO_A_JUDGE,
    ...WITHOUT_CRITERIA,
  ],
  "gi",
);
const ONLY_AT_THE_EDGES =
  /\b(?:in (?:the )?(?:case|event)|edge cases?|ambigu\w{3,5}|unclear|unforeseen|disputes?|if there is|reserves? the right)\b/i;

/** "Will the organisers pick Oslo?" and "if they decide to move it" are about a decision in the world. */
const isTheEvent = (found: Phrase, title: Sentence): boolean =>
  found.sentence === title
    ? /^Will (?:the )?$/i.test(leadOf(found))
    : /\bif (?:the )?$/i.test(leadOf(found)) && /^ to (?!resolve|settle)/.test(tailOf(found));

export const creatorDiscretion: Rule = {
  code: "CREATOR_DISCRETION",
  rubric: "objective_source",
  summary: "Someone's own judgement decides the market, in place of a public fact.",
  check({ title, sentences }) {
    const phrase = findPhrase(
      sentences,
      DISCRETION,
      (found) => isAffirmed(found) && !isTheEvent(found, title),
    );
    return (
      phrase && {
        severity: ONLY_AT_THE_EDGES.test(phrase.sentence.text) ? "minor" : "major",
        message: "The result rests on a person's judgement, which traders cannot check.",
        quote: phrase.text,
        fix: "Replace the judgement with a test that anyone can apply to a named source.",
      }
    );
  },
};
