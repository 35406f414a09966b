import { anyOf } from "../../../shared/text/strings.ts";
import { linksIn, onePerProvider } from "../links.ts";
import { NAME } from "../names.ts";
import { CITES, DECIDES } from "../publishers.ts";
import type { ParsedListing } from "../reading.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, isAffirmed, leadOf, quoteOf, type Sentence, tailOf } from "../sentence.ts";
import { namesSource } from "../sources.ts";

const ONE_PREVAILS =
  /prevails?|precedence|priority|governs?|overrides?|supersedes?|controls|authoritative|wins out|trumps|(?:first|former|latter|second)(?: one| source)? (?:wins|decides|counts|rules|stands)|is (?:preferred|binding|final|decisive|definitive)|defer to|tie-?break\w{0,3}|in (?:that|this|the following) order/;
const IF_THEY_DIFFER =
  /(?:if|when|where|should) (?:\w{1,12} ){0,5}(?:(?:differ|disagree|conflict|diverge)s?|(?:\w{2,4}n't|not) (?:match|agree))|(?:any|a|of) (?:conflict|discrepanc(?:y|ies)|disagreement|ambiguity)|in a dispute|there is ambiguity|mismatch/;
const ONE_IS_A_RESERVE =
  /fall(?:s|ing)? ?back|back-?up|failing that|in its absence|(?:used|consulted|applies|counts) only|only (?:be )?(?:used|consulted)|(?:used|consulted|checked) first|(?:if|when|should|unless) [^.]{1,80}(?:unavailable|offline|down|not available|discontinued)|(?:if|when) (?:\w{1,12} ){1,4}(?:not|fails to) (?:\w{2,5} )?(?:publish|report|updat)\w{0,3}/;
const ONLY_ONE_COUNTS =
  /for (?:reference|context|information) only|(?:sole|only) (?:\w{3,10} )?source|alone (?:decides|counts)|(?:is|are) (?:ignored|not used)/;
const EXTREME = "higher|lower|highest|lowest|larger|smaller|earlier|earliest";
const COMBINED = [
  `(?:average|mean|median|majority|${EXTREME}) of (?:the )?(?:two|three|both|these|those|them|\\w{4,10} (?:at|from|on))`,
  `the (?:${EXTREME}) (?:\\w{3,10} )?(?:is (?:used|taken)|counts|decides)|whichever (?:\\w{2,10} ){1,2}(?:first|${EXTREME})`,
  /(?:both|all(?: \w{3,8})?) (?:\w{3,8} )?(?:must|agree)|all (?:three|four|\d) sources|(?:two|three|\d) of|(?:two|three) or more (?:\w{3,10} ){0,2}(?:sources|outlets)|first (?:of these )?to (?:report|publish|call)/,
];
const SETS_AN_ORDER = anyOf([
  ONE_PREVAILS,
  IF_THEY_DIFFER,
  ONE_IS_A_RESERVE,
  ONLY_ONE_COUNTS,
  ...COMBINED,
]);
const RANKS_THEM = /\b(?:primary|primarily|secondary|main source)\b/i;

const ALSO_USED = anyOf(
  [
    /(?:may|can|will|could|might) (?:also be|be also) (?:used|consulted|relied on)|(?:may|can|will|could) also (?:use|consult)|(?:is|are) (?:also|equally) (?:used|a source)|also (?:decides|determines)/,
    /(?:however|but|although|alternatively),? [^.;]{1,90} (?:may|can) be used|(?:carr(?:y|ies)|ha(?:s|ve)|given) equal weight/,
    /either (?:source|site|tracker)|any of (?:these|the following) (?:sources|sites|trackers)/,
  ],
  "gi",
);
/** Said of events as often as of sources, so its subject must be evidence. */
const ALSO_COUNTS = anyOf(
  [
    /(?:may|can|will|could|might) (?:also be|be also) (?:considered|accepted)|(?:may|can|will|could) also (?:consider|suffice|decide|settle|resolve)/,
    /(?:is|are) (?:also|equally) (?:valid|accepted|acceptable)|also counts?|counts? (?:too|as well)|(?:is|are) (?:fine|accepted|acceptable|valid) (?:too|as well)/,
  ],
  "gi",
);
const EVIDENCE =
  /(?:\b(?:data|figures?|numbers?|count|tall(?:y|ies)|readings?|report(?:s|ing)?|sources?|(?:statements?|information) from)\b|␣)[^,;]{0,60}$/i;

const PUBLISHER = `(?:[Tt]he )?${NAME}`;
const ITS_PRODUCT = "(?:'s)?(?: [a-z]{3,12}){0,2}";
const JOINED = "(?:or|and/or|as well as|plus|along(?:side| with)|together with)";
const AGAIN = "(?:(?:those |that )?(?:by|on|from) )?";
/** "And" inside a long name, as in "Customs and Border Protection", joins nothing. */
const AND_ANOTHER = `and ${AGAIN}(?=[Tt]he |[^ ']{2,25}(?:[.,;]| [a-z]| ?$))`;
const TWO_NAMES = [
  `(?:${PUBLISHER}, ){0,3}${PUBLISHER}${ITS_PRODUCT},? (?:${JOINED} ${AGAIN}|${AND_ANOTHER})${PUBLISHER}`,
  `${PUBLISHER} or the [a-z]{3,14}`,
  `${PUBLISHER}, ${PUBLISHER},? and ${PUBLISHER}`,
  String.raw`(?:the )?\p{Lu}\p{Ll}{2,20} ?/ ?\p{Lu}\p{Ll}{2,20}`,
].join("|");
const TWO_BODIES = [
  String.raw`(?:the|its|their) [\w' ]{3,30} (?:as well as|along(?:side| with)|together with|and/or|and (?:on|by|from)) (?:the|its|their) \w{3,14}`,
  String.raw`the(?: [a-z]{3,12}){0,2}(?:'s \w{3,12})? or (?:by |from )?the [a-z]{3,14}`,
].join("|");
const TWO_CITED = new RegExp(`^ (?:either |both )?(?:${TWO_NAMES}|${TWO_BODIES})`, "u");
const TWO_DECIDING = new RegExp(
  `^(?:Either |Both )?(?:${TWO_NAMES}|\\p{Lu}\\w{2,20} (?:or|and) \\w{3,20} (?:estimates|figures|data|counts|numbers))${ITS_PRODUCT} $`,
  "u",
);
const LISTED = String.raw`\b[Ss]ources(?: are| will be| include|:) ${PUBLISHER} ?[,;/] ?${PUBLISHER}`;
const EITHER_REPORTS = String.raw`\b(?:[Ii]f|[Ww]hen|[Oo]nce) (?:either |any of |one of )?(?:(?:${PUBLISHER}, ){0,3}${PUBLISHER} or ${PUBLISHER}|the [\w ]{3,30} or the [\w ]{3,30}) (?:reports|shows|lists|calls|publishes|confirms|declares|projects)`;
const TWO_LISTED = new RegExp(`${LISTED}|${EITHER_REPORTS}`, "gu");
/** Two sides that announce a deal are its parties, and not rival sources. */
const BY_THE_PARTIES = /announce|statement/i;
const AS_EXAMPLES = /\b(?:e\.g|for example|such as|see)\b/i;

function admitsAnother({ terms, sources }: ParsedListing): Sentence | undefined {
  if (!namesSource(sources)) return undefined;
  const phrase =
    findPhrase(terms, ALSO_USED, isAffirmed) ??
    findPhrase(
      terms,
      ALSO_COUNTS,
      (found) => isAffirmed(found) && EVIDENCE.test(leadOf(found, 80)),
    );
  return phrase?.sentence;
}

function namesTwo({ terms }: ParsedListing): Sentence | undefined {
  const phrase =
    findPhrase(
      terms,
      CITES,
      (found) => !BY_THE_PARTIES.test(found.text) && TWO_CITED.test(tailOf(found, 120)),
    ) ??
    findPhrase(
      terms,
      DECIDES,
      (found) => found.index <= 120 && TWO_DECIDING.test(leadOf(found, 120)),
    ) ??
    findPhrase(terms, TWO_LISTED);
  return phrase?.sentence;
}

/** In longer rules, links in different sentences tend to serve different ends. */
function linksTwoProviders({ rules, isBrief, terms, sources }: ParsedListing): string | undefined {
  const cited = (sentences: Sentence[]): string[] =>
    onePerProvider(sentences.filter(({ text }) => !AS_EXAMPLES.test(text)).flatMap(linksIn));
  if (isBrief)
    return rules.some(({ text }) => AS_EXAMPLES.test(text)) ? cited(terms)[1] : sources.links[1];
  const sentence = terms.find(
    (term) => /\b(?:sources?|according to|be used)\b/i.test(term.text) && cited([term]).length > 1,
  );
  return sentence && quoteOf(sentence);
}

export const conflictingSources: Rule = {
  code: "CONFLICTING_SOURCES",
  rubric: "objective_source",
  summary: "More than one source can decide, and nothing says which prevails when they differ.",
  check(reading) {
    if (SETS_AN_ORDER.test(reading.text)) return undefined;
    const isRanked = RANKS_THEM.test(reading.text);
    const sentence = admitsAnother(reading) ?? (isRanked ? undefined : namesTwo(reading));
    const quote = sentence ? quoteOf(sentence) : !isRanked && linksTwoProviders(reading);
    if (!quote) return undefined;
    return {
      severity: isRanked ? "minor" : "major",
      message: "More than one source can decide, and nothing says which prevails if they differ.",
      quote,
      fix: 'Put them in order: "If they differ, the first prevails. The second is used only if the first is unavailable."',
    };
  },
};
