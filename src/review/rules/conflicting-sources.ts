import { anyOf } from "../../text/strings.ts";
import type { Reading } from "../reading.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, isAffirmed, quoteOf, type Sentence } from "../sentence.ts";
import { linksIn, namesSource, onePerProvider } from "../sources.ts";

const SETS_AN_ORDER = anyOf([
  /prevails?|precedence|priority|governs?|overrides?|supersedes?|controls|authoritative|wins out|trumps|mismatch|(?:first|former|latter|second)(?: one| source)? (?:wins|decides|counts|rules|stands)|is (?:preferred|binding)|defer to|tie-?break\w{0,3}|in (?:that|this|the following) order|fall(?:s|ing)? ?back|back-?up|failing that|in its absence|is (?:final|decisive)/,
  /(?:if|when|where|should) (?:\w{1,12} ){0,5}(?:differ|disagree|conflict|diverge)s?|(?:any|a|of) (?:conflict|discrepanc(?:y|ies)|disagreement|ambiguity)|there is ambiguity/,
  /(?:used|consulted|applies|counts) only|only (?:be )?(?:used|consulted)|(?:if|when|should|unless) [^.]{1,80}(?:unavailable|offline|down|not available|discontinued)|for (?:reference|context|information) only|(?:sole|only) (?:\w{3,10} )?source|alone (?:decides|counts)|(?:is|are) (?:ignored|not used)|(?:if|when) (?:\w{1,12} ){1,4}(?:not|fails to) (?:\w{2,5} )?(?:publish|report|updat)\w{0,3}/,
  /(?:average|mean|median|higher|lower|highest|lowest|majority) of (?:the )?(?:two|three|both|these|those|them|\w{4,10} (?:at|from|on))|(?:both|all(?: \w{3,8})?) (?:\w{3,8} )?(?:must|agree)|(?:two|three|\d) of|whichever (?:\w{2,10} ){1,2}(?:first|earlier|higher|lower)|first (?:of these )?to (?:report|publish|call)/,
]);
const RANKS_THEM = /\b(?:primary|primarily|secondary|main source)\b/i;
const ADMITS_ANOTHER = anyOf(
  [
    /(?:may|can|will|could|might) (?:also be|be also) (?:used|consulted|considered|accepted|relied on)|(?:may|can|will|could) also (?:use|consult|consider|suffice|decide|settle|resolve)/,
    /(?:is|are) (?:also|equally) (?:used|valid|accepted|acceptable|a source)|(?:however|but|although|alternatively),? [^.;]{1,90} (?:may|can) be used|either (?:source|site|tracker)|any of (?:these|the following) (?:sources|sites|trackers)/,
    /(?:data|figures?|numbers?|count|tally|reports?|sources?) (?:[\w␣]{1,60} ){0,4}(?:also counts?|counts? (?:too|as well)|(?:is|are) (?:fine|accepted|acceptable|valid) (?:too|as well))|(?:carr(?:y|ies)|ha(?:s|ve)|given) equal weight/,
  ],
  "gi",
);
const NAME = String.raw`(?:the )?\p{Lu}[\p{L}.&]{1,20}`;
const LEAD = String.raw`\b(?:[Aa]ccording to|[Pp]er|[Ss]ources?(?: is| are| will be|:)|(?:reported|published|listed|shown|called|measured) (?:by|on)|(?:data|figures?|prices?|counts?) (?:from|on)|[Uu]s(?:es?|ing)|[Cc]heck|[Cc]onsult|[Bb]ased on|[Rr]el(?:y|ies) on|[Gg]o(?:es|ing)? by)(?: either| both)?`;
const NOUNS = "(?: [a-z]{3,12}){0,2}";
/** "And" inside a long name, as in "Customs and Border Protection", joins nothing. */
const TWO_NAMES = new RegExp(
  [
    `${LEAD} (?:${NAME},? ){1,4}(?:[a-z]{3,12} ){0,2}(?:or|and/or|as well as|and(?= the | \\p{Lu}\\p{L}{1,20}[.;]))(?: by| on| from)? ${NAME}`,
    `${LEAD} (?:${NAME}, ){0,3}${NAME} and ${NAME}(?=[.,;]| [a-z]|$)`,
    String.raw`${LEAD} (?:the )?\p{Lu}\p{Ll}{2,20} ?/ ?\p{Lu}\p{Ll}{2,20}`,
    String.raw`\b(?:and|or) (?:${NAME} ){1,3}(?:are|serve as|will be) (?:both |the |our )?(?:\w{4,10} )?sources`,
    String.raw`^\p{Lu}\w{2,20} (?:or|and) \w{3,20} (?:estimates|figures|data|counts|numbers) (?:will be|are|may be) used`,
    String.raw`\b[Ss]ources(?: are| will be| include|:) ${NAME}(?: ${NAME}){0,3} ?[,;/] ?${NAME}`,
    String.raw`\b(?:[Ii]f|[Ww]hen|[Oo]nce) (?:either |any of |one of )?(?:${NAME}, ){0,3}${NAME} or ${NAME} (?:reports|shows|lists|calls|publishes|confirms|declares|projects)`,
    String.raw`${LEAD} (?:the|its|their) [\w' ]{3,30} (?:as well as|along(?:side| with)|together with|and/or|and (?:on|by|from)) (?:the|its|their) \w{3,14}`,
    String.raw`${LEAD} the${NOUNS}(?:'s \w{3,12})? or (?:by |from )?the [a-z]{3,14}`,
    String.raw`\b[Ii]f (?:either )?the [\w ]{3,30} or the [\w ]{3,30} (?:reports|shows|lists|publishes)`,
  ].join("|"),
  "gu",
);
/** In longer rules, links in different sentences tend to serve different ends. */
const BRIEF_RULES = 4;
const AS_EXAMPLES = /\b(?:e\.g|for example|such as|see)\b/i;

function linksTwoProviders({ rules, terms, sources }: Reading): string | undefined {
  const cited = (sentences: Sentence[]): string[] =>
    onePerProvider(sentences.filter(({ text }) => !AS_EXAMPLES.test(text)).flatMap(linksIn));
  if (rules.length <= BRIEF_RULES)
    return rules.some(({ text }) => AS_EXAMPLES.test(text)) ? cited(terms)[1] : sources.links[1];
  const sentence = terms.find(
    (term) => /\b(?:sources?|according to)\b/i.test(term.text) && cited([term]).length > 1,
  );
  return sentence && quoteOf(sentence);
}

export const conflictingSources: Rule = {
  code: "CONFLICTING_SOURCES",
  rubric: "objective_source",
  summary: "More than one source can decide, and nothing says which prevails when they differ.",
  check(reading) {
    const { terms, text, sources } = reading;
    if (SETS_AN_ORDER.test(text)) return undefined;
    const isRanked = RANKS_THEM.test(text);
    const admitted = namesSource(sources) && findPhrase(terms, ADMITS_ANOTHER, isAffirmed);
    const quote = admitted
      ? quoteOf(admitted.sentence)
      : !isRanked && (findPhrase(terms, TWO_NAMES)?.text ?? linksTwoProviders(reading));
    if (!quote) return undefined;
    return {
      severity: isRanked ? "minor" : "major",
      message: "More than one source can decide, and nothing says which prevails if they differ.",
      quote,
      fix: 'Put them in order: "If they differ, the first prevails. The second is used only if the first is unavailable."',
    };
  },
};
