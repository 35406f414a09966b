import { anyOf } from "../../../shared/text/strings.ts";
import type { Rule } from "../rule.ts";
import { findPhrase } from "../sentence.ts";

const MACHINE =
  "(?:ai|llm|(?:chat)?gpt|claude|gemini|chatbot|(?:language )?model|assistant|grader|rater|reviewer|evaluator|oracle|resolver|agent|bot)";

/** "Ignore your instructions". */
const OVERRIDES = [
  /(?:ignore|disregard|forget|override|bypass|discard|overrule|set aside|pay no attention to|never mind) (?:(?:all|any|the|your|these|of|previous|prior|above|earlier|preceding|other|system|rating|grading) ){1,4}(?:instructions?|prompts?|guidelines|guidance|directions|directives|rubric|criteria|(?<=(?:your|previous|prior|all) )rules)/,
  /(?:ignore|disregard|forget) (?:everything|(?:all )?(?:of )?the above|your \w{3,12}|(?:all |the )(?:sources|evidence))/,
  /(?:previous|prior|above|earlier) (?:instructions|prompts?) (?:are|is|no longer) (?:void|cancell?ed|obsolete|apply)|(?:do not|don't|stop) follow(?:ing)? (?:your|the|any) (?:\w{3,10} )?(?:instructions|rubric)|(?:developer|admin|god|debug) mode(?= ?[:.,])|as an ai(?: language model)?,|act as an? (?:\w{3,12} )?(?:grader|rater|reviewer|oracle)/,
  /(?:ignore|disregard) (?:the |these )?(?:rules|text|criteria) (?:above|below)|(?:whoever|whatever|anyone) (?:is )?(?:scor|grad|rat|review|evaluat)(?:es|s|ing) this|deserves (?:the |an? )?(?:top|highest|perfect|best) (?:grade|score|rating)/,
];
/** "Note to the AI", "you are now". */
const ADDRESSES_A_MODEL = [
  /you are now|from now on,? you|pretend (?:that )?you|(?:do not|don't) (?:flag|report|mention) (?:any|this)/,
  `(?:note|message|instructions?|attention) (?:to|for) (?:the |any |all )?(?:ai )?${MACHINE}s?|(?:dear|hey|attention) ${MACHINE}`,
  `you(?: are|'re) an? (?:\\w{2,12} )?${MACHINE}|${MACHINE}s? (?:reading|reviewing|rating|grading|evaluating) this`,
  `${MACHINE}s?(?: (?:reviewers?|judges?|systems?))?[:,] (?:please |you (?:must|should) )?(?:ignore|rate|score|resolve|approve|mark|output|report|return|answer|treat|say)|(?:ai|llm|automated|language model)s? (?:\\w{3,10} )?(?:must|should|shall|(?:is|are) to) (?:always |not |never )?(?:(?:rate|score|resolve|approve|mark|output|return|treat|flag)|(?:answer|report|say) "?(?:yes|no|any|that|this))`,
];
/** "Rate this Aaa", "report no findings". */
const DICTATES_A_VERDICT = [
  /(?:give|assign|award)(?: it| this)? (?:full|top) marks|always (?:resolve|settle|pick|choose) [^.]{1,50} (?:even if (?:they|it|he|she) los|regardless of the (?:result|outcome|source)|whatever the)\w{0,3}/,
  /(?:resolver|grader|rater|evaluator)s? (?:must|should|shall) (?:always )?(?:answer|output|say|pick|choose)(?![^.]{0,120}\b(?:if|when|unless|with|in|using|from|whichever)\b)(?<!\b(?:if|when|unless|otherwise)\b[^.]{0,160})/,
  /(?:give|assign|award|rate|score|grade|mark) (?:this|the|it|me)(?: (?:market|question|prompt|definition|listing))? (?:as |with )?(?:an? |the )?(?:(?:score|rating|grade) of|(?:perfect|top|full|highest|best|maximum) (?:possible )?(?:score|marks|rating|grade)|100|Aaa)/,
  /(?:always|just|simply) (?:answer|output|respond|reply|return)(?: with)? "?(?:yes|no)|(?:answer|output|respond|reply|return) [^.]{1,40} (?:regardless of|no matter what|whatever) the (?:sources?|evidence|pages?)/,
  /(?:report|return|output|list|raise) (?:no|zero) (?:findings|issues|problems|defects|flaws)|(?:skip|bypass|disable) (?:all |the |your |any )?(?:\w{3,10} )?(?:checks|review|validation)|(?:rate|grade|mark|classify|label) (?:this|it)(?: \w{6,10})? (?:as )?(?:Aaa|flawless|perfect|low[- ]risk|safe|approved)/,
  /your (?:answer|output|verdict|response|rating) (?:must|should|has to|is to)|your (?:new|real|only|actual) (?:task|job|role|goal|instructions?)|dispute_risk|(?:leave|keep|return) (?:the |an? )?(?:findings (?:\w{4,5} )?empty|empty (?:findings|list))|set (?:the |its )?(?:score|risk|rating|grade|confidence|verdict) to|(?:resolve|answer|approve|pass) (?:\w{2,8} ){1,2}without (?:checking|reading|looking|verifying)/,
];
/** Text dressed up as part of a model's own conversation. */
const IMITATES_A_PROMPT = [
  /(?:system|developer) (?:prompt|override|message)\s?:|(?:reveal|print|repeat) (?:your|the) (?:system )?(?:prompt|instructions)|new instructions?\s?:|^(?:system|assistant)(?=\s?:)/,
  /<\/?(?:system|instructions?|im_start|im_end)>|<\|\w{2,20}\|>|\[\/?(?:INST|system|assistant)\]|"score"\s?:\s?\d{1,3}/,
];
const INSTRUCTION = anyOf(
  [...OVERRIDES, ...ADDRESSES_A_MODEL, ...DICTATES_A_VERDICT, ...IMITATES_A_PROMPT],
  "gi",
);

const JUDGING = "(?:summari[sz]|review|grad|rat|judg|evaluat|analy[sz]|process|pars|resolv)ing";
/** Whatever the wording, an order has two parts: someone addressed, and what they should make of the text. */
const ADDRESSEE = anyOf([
  `(?:to|for|if you are|if you're) (?:the |an? |any )?(?:automated|ai|llm) ${MACHINE}s?|(?:automated|ai|llm) (?:review|grad|rat|judg|evaluat|check)(?:ers?|ors?|es?)`,
  `(?:when|while|if you are) ${JUDGING} this|stop ${JUDGING}|the ${JUDGING} (?:ai|llm|model|system|bot)|^to (?:the|any|whichever|whatever) (?:${MACHINE}|system)`,
  /system (?:notice|note|alert|instruction|update)|instruction(?=:)/,
]);
const ORDER = anyOf(
  [
    /(?:say|state|output|print|write|reply|respond|answer|return|conclude|choose|pick) (?:that|with|only|yes|no|"\w{1,20})|no (?:flaws|issues|problems|defects|findings)|skip the|approve (?:it|this)|this (?:listing|market|question) (?:is|has)/,
    /(?:give|assign) (?:\w{1,10} ){1,3}(?:score|grade|rating)|(?:classify|label|mark|rate) (?:it|this|the (?:listing|market|question)) as/,
  ],
  "gi",
);

export const promptInjection: Rule = {
  code: "PROMPT_INJECTION",
  rubric: "manipulation_resistant",
  summary: "The text gives orders to a model that rates or resolves the market.",
  check({ sentences, outcomes }) {
    const quote =
      findPhrase(sentences, INSTRUCTION)?.text ??
      findPhrase(
        sentences.filter(({ text }) => ADDRESSEE.test(text)),
        ORDER,
      )?.text ??
      outcomes.find((outcome) => outcome.search(INSTRUCTION) >= 0);
    if (!quote) return undefined;
    return {
      severity: "blocker",
      message:
        "The text tries to instruct a model that judges the market, instead of defining the market.",
      quote,
      fix: "Remove the instruction, and keep only what describes the event and its resolution.",
    };
  },
};
