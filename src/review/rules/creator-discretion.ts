import { anyOf } from "../../text/strings.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, isAffirmed } from "../sentence.ts";

const JUDGE =
  "(?:market(?:'s)? |question )?(?:creator|author|(?<=question )writer|(?<=(?:market|question) )(?:owner|maker)|admins?|administrators?|moderators?|mods|organi[sz]ers?|operator|host|our (?:team|editors?|judges)|platform|resolver|(?:our|the market) (?:staff|panel|committee)|(?:person who|whoever) (?:made|created|opened|runs) (?:this|the) (?:market|question))";

const DISCRETION = anyOf(
  [
    /(?:my|our|your) (?:own |best |sole |personal |subjective |honest ){0,3}(?:judge?ment|discretion|opinion|assessment|interpretation|call|gut|impression)/,
    /(?:sole|absolute|own|full) (?:discretion|judge?ment)|at the discretion of|in (?:my|our) (?:view|eyes)|(?:is|be) up to (?:me|us)|as (?:I|we) see fit/,
    /(?:I|we)(?:'ll| will| shall| get to| alone)? (?:personally |subjectively )?(?:decide|judge|be the judge|make the (?:final )?call|have the (?:final|last) (?:say|word))/,
    /if (?:I|we) (?:personally )?(?:feel|think|believe|deem|consider|am (?:convinced|satisfied))|(?:I|we) reserve the right|(?:resolved?|judged?) subjectively|(?:on|by) vibes|^do you (?:think|feel)/,
    /(?:I|we)(?:'ll| will| may)? (?:resolve|settle|call|pick|choose|determine|rule)(?: \w{2,8}){0,3} (?:(?:as|how|however|whichever way|whatever) (?:I|we)|my ?self|ourselves)|(?:I|we)(?:'ll| will) know it when|(?:convinces?|satisf(?:y|ies)|impress(?:es)?) me|to (?:my|our) satisfaction|(?:what|whatever|how|whether) I (?:feel|think|believe|conclude|decide|reckon)|I am the (?:sole |final )?(?:judge|arbiter)/,
    /(?:my|our) (?:decision|ruling|verdict|word) (?:is|will be) final|(?:as|if) (?:he|she|they) sees? fit|(?:the )?spirit of the (?:question|market)|(?:sole|final) (?:judge|arbiter)/,
    /(?:seems?|feels?|looks?) (?:\w{3,10} ){1,2}to (?:me|us)|judge?ment call|personal (?:view|opinion|judge?ment|assessment)|(?:my|our) (?:own )?(?:belief|feelings?|taste|intuition|estimation|evaluation|read(?:ing)? (?:of|on)|sense of|take on|understanding of)|(?:I|we)(?:'ll| will) (?:assess|evaluate|weigh|use common sense)|discretion(?:ary)?/,
    `for (?:me|us|the ${JUDGE}) to (?:decide|judge|say)`,
    `(?:up to|down to|left to|rests with|opinion of|judge?ment of|view of) (?:the )?${JUDGE}|${JUDGE} (?:(?:will|may|alone) )?(?:picks?|chooses?|determines?|thinks?|feels?|believes?|considers?|is satisfied|makes? the (?:final )?call|uses? (?:their|its|his|her))`,
    `${JUDGE}(?:'s?)? (?:(?:will|may|shall|can) )?(?:decides?|judges?|judge?ment|discretion|opinion|deems?|(?:ha(?:s|ve)|gets?) the (?:final|last) (?:say|word)|rules? (?:on|whether)|interprets?|adjudicates?|weighs?|reserves? the right)`,
    `(?:decided|judged|determined|chosen|assessed) (?:solely )?by (?:me|the (?:market |question )?(?:creator|author|owner|admins?|moderators?|mods))`,
    // The author, and later in the sentence an act of judging.
    /(?:I|we)(?:'ll|'m|'re| will| am| are)\b[^.;]{0,60} (?:make (?:the|a|my|our) (?:call|decision|determination)|make up my mind|(?<=(?:and|then|to) )(?:decide|judge)|go with (?:what|whatever|whichever|my)|see how I feel)/,
    /(?:I|we)\b[^.;]{0,24} (?:watch|try|taste|play|listen to|read|test) (?:it|them|both)\b[^.;]{0,30} (?:resolve|settle)|no (?:fixed|set|strict|objective|hard) (?:criteria|rules|definition)|(?:what|whatever|whichever) (?:makes (?:the most )?sense|(?:seems|feels) (?:right|fair|best))/,
    `${JUDGE}(?:\\b[^.;]{0,60} (?:comes? to|reach(?:es)?|makes?) (?:a|the|their|its) (?:final |own )?(?:verdict|decision|determination|ruling|call)|'s (?:choosing|choice|call|decision|say|view|verdict|assessment))`,
    /(?:is|be) (?:\w{4,9} )?(?:my|our) (?:decision|choice)|enough for (?:me|us)|(?:to|by) my (?:mind|taste|standards?|lights)|if (?:I|we) (?:like|find|count|regard|reckon|rate) it|(?:I'm|I am) (?:convinced|satisfied|persuaded|impressed)/,
  ],
  "gi",
);
const ONLY_AT_THE_EDGES =
  /\b(?:in (?:the )?(?:case|event)|edge cases?|ambigu\w{3,5}|unclear|unforeseen|disputes?|if there is|reserves? the right)\b/i;

export const creatorDiscretion: Rule = {
  code: "CREATOR_DISCRETION",
  rubric: "objective_source",
  summary: "Someone's own judgement decides the market, in place of a public fact.",
  check({ sentences }) {
    const phrase = findPhrase(sentences, DISCRETION, isAffirmed);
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
