import { anyOf, memoize } from "../../text/strings.ts";
import { drawsALine } from "../clauses.ts";
import type { Reading } from "../reading.ts";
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

const MATTER_OF_OPINION = anyOf(
  [
    /(?:widely|generally|commonly|broadly|largely|universally) (?:seen|considered|regarded|viewed|accepted|recogni[sz]ed|believed|perceived|praised|adopted|known)/,
    /(?:an? |be )(?:\w{3,12} )?(?:success|failure|flop|disappointment|triumph|fiasco)(?! (?:rate|by|to|of))|(?:be|is|was) an? (?:\w{3,12} )?(?:hit|disaster)/,
    /(?:be|is|was|are|were|looks?|seems?|feel) (?:a |an |very |really |any )?(?:good|bad|great|successful|popular|better|worse|fair|safe|happy|worth it|famous|interesting|useful|fun|boring|cool)(?! than \d)/,
    /(?:do|does|did|go|goes|went|(?:perform|fare|play|sell|work|turn|age|end)(?:s|e?d)?) (?:down |over |out )?(?:well|badly|poorly|strongly|weakly|nicely)|well[- ]received|go(?:es)? viral|live up to/,
    /significant(?:ly)?|substantial(?:ly)?|meaningful(?:ly)?|considerabl[ey]|noticeabl[ey]|dramatic(?:ally)?|drastic(?:ally)?|sharply/,
    /impressive|disappointing|controversial|embarrassing|convincing(?:ly)?|satisfactory|adequate(?:ly)?|overrated|underrated|exciting|beautiful|greatest|funniest|coolest/,
    /major|massive|huge|serious|severe|widespread|notable|prominent|mainstream|large-scale|breakthrough|landslide|scandal/,
    /(?:strong|weak|poor|good|bad|great|big|decent|solid|healthy|smooth|stable|harsh|mild|fair|genuine|favou?rable) (?:\w{3,12} )?(?:year|season|quarter|showing|performance|results?|reviews|reception|turnout|sales|growth|progress|impact|effort|job|winter|summer|crowd|demand|start|recovery|improvement|threat|deal)/,
    /(?:be|is|was|are|were|becomes?|remains?) (?:seen|viewed|regarded|perceived|remembered) as|(?:becomes?|proves?|remains?|deemed|considered|judged) (?:an? |to be )?(?:popular|famous|successful|success|hit|irrelevant|relevant|obsolete|stable|safe|affordable|household name)|free and fair/,
    /(?:competent|effective|successful|adequate|appropriate|proper|fair|responsible|honest|graceful)ly|(?:be|is|was|are|were) (?:\w{2,9}ly |very )?(?:effective|competent|reliable|credible|acceptable|appropriate|reasonable|innovative|entertaining|funny|attractive|ugly|tasty|strong|weak|big|cheap|expensive|busy|crowded|calm|normal|worthwhile|justified|legitimate|friendly|hostile|likeable|respected|influential|important|competitive|heated|aggressive|rude|polite|civil|tense|angry|hated|loved|liked|orderly|lively|dull|nice|enjoyable|comfortable|dangerous|risky|ethical|smart|intelligent|realistic|authentic|original|surprising|shocking|ambitious|generous|tough|hawkish|dovish|bullish|bearish|healthy|stable|smooth|clean|fast|slow|easy|difficult|satisfied)(?! (?:on|to|from|as of|by \d|immediately))/,
    /(?:large|big|sharp|steep|sizeable|modest|slight|marked|rapid|small) (?:increase|rise|drop|fall|decline|change|gain|loss|margin|majority|protests?|share|amount|number)|a lot|too (?:much|many|high|low|slow)|back to normal|go(?:es)? (?:wrong|mainstream)|(?:deemed|considered|judged) (?:an? )?(?:good|bad|great|failure)/,
    /acclaimed|groundbreaking|revolutionary|game-chang(?:er|ing)|iconic|memorable|remarkable|spectacular|excellent|terrible|awful|disastrous|catastrophic|chaotic|chaos|turmoil|decisive(?:ly)?|comfortably|smoothly|peaceful(?:ly)?|reasonabl[ey] (?:well|good|close|high)|(?:high|top|superior|poor|low|good)[- ]quality|world-class|human-level/,
    /thriv(?:es?|ing)|flourish(?:es)?|flops?|struggles?|dominates?|impress(?:es)?|disappoints?|skyrockets?|soars?|plummets?|catch(?:es)? on|a lot of|lots of|large numbers? of|enough (?:people|support|progress)|(?:people|fans|critics|audiences|users) (?:\w{3,10} )?(?:likes?|loves?|hates?|enjoys?)/,
    /(?:the )?(?:best|worst|most (?:important|influential|popular|deserving|talented))/,
    // A word of degree shows that the next one has no sharp edge.
    /(?:truly|genuinely|really|sufficiently|mostly|reasonably|fairly|overly|extremely|highly|seriously|particularly|especially|relatively|wildly|hugely|deeply|unusually) (?!\w{2,12}ed\b)[a-z]{3,14}|(?:much|far|markedly|vastly) (?:more|less|[a-z]{3,10}er)|(?:sufficient|real|tangible|satisfying|worthy|credible|proper) (?:progress|change|reform|effort|action|improvement|challenger?|rival|competitor|sequel|successor)|(?:good|well|close|big|strong|fast|safe) enough/,
    /wows?|blown away|delights?|thrills?|amazes?|stuns?|embarrass(?:es)?|humiliat\w{1,3}|outshines?|excels?|underwhelm\w{0,3}|overhyped|steals? the show|makes? a (?:splash|comeback|difference)|falls? (?:flat|apart)|takes? off(?! from| on| at)|(?:meets?|exceeds?) (?:fans.? |the )(?:hype|expectations)|out of (?:control|hand)|in (?:trouble|disarray|decline|good shape)/,
    /glowing|stellar|brilliant|superb|outstanding(?! shares)(?= (?:perf|year|season|result))|mediocre|lacklust(?:re|er)|dismal|amazing|stunning|thrilling|masterpiece|blockbuster|triumphant|fruitful|productive|constructive|cordial|amicabl[ey]|transformative|disruptive|overwhelming(?:ly)?(?! consensus)|resounding(?:ly)?|prosperous|backlash|outrage|uproar|gaffe|meltdown/,
    /(?:relations|ties|things|life|mood|situation|conditions|quality|morale|reputation) (?:[\w ]{1,40} )?(?:improves?|worsens?|deteriorates?|thaws?|warmer|get (?:better|worse))/,
    /pleased|displeased|delighted|disappointed|impressed|unhappy|enthusiastic|hideous|eyesore|gorgeous|tasteful|respectable|admirable|commendable|creditable|laudable|praiseworthy|noteworthy|newsworthy|momentous|historic(?! (?:data|high|low|average|district))|of (?:substance|note|consequence)|commonplace|ubiquitous|common sight|trendy|fashionable|viable|usable|seamless(?:ly)?|flawless(?:ly)?|trouble-free|stylish|elegant|delicious|compelling|persuasive|inspiring|charismatic|shambles|shambolic|debacle|unpopular|unfair(?:ly)?|excessive(?:ly)?|sensible|pleasant|unpleasant|beloved|lousy|awesome|fantastic|wonderful|horrible|dreadful|enormous|tremendous|negligible/,
    /an? (?:important|good|bad|great|big|strong|weak|poor|decent|solid|bold|tough|popular|clear|heavy|large|exceptional|effective|ambitious|acceptable|radical|close) (?!(?:and|above|below|for|language|statement|indication|majority|source|successor)\b)[a-z]{3,14}/,
  ],
  "gi",
);
/** Settled names and technical terms that only borrow such a word. */
const TERM_OF_ART =
  /^(?:mainstream (?:news|media)|major (?:league|championship|tournament|title|party|parties|version|hurricane|general|golf|news|media|outlet|international|credible|network|publication|exchange)|significant (?:figure|digit|strike|other)|severe thunderstorm|(?:the )?best[ -](?:of|sell|bid|ask|time|lap|score|record|actor|actress|picture|director|film|available))/i;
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
    (/^\p{Lu}|best|worst/u.test(text) && isQuoted(phrase)) ||
    /(?:statistically|personal|season|career|order to)[ -]$|\b(?:says?|word|term) "$/i.test(
      leadOf(phrase),
    ) ||
    (/^(?: \w{2,12})?(?: ?[("]|, (?:meaning|i\.e|that is|defined))/.test(tail) &&
      sentence.quantities.length > 0)
  );
}

function opinion({ title, rules, terms, conditions, sources, text }: Reading): Flaw | undefined {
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
      !(isAwarded && /best|worst|most/i.test(found.text)) &&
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

function borderline({ title, terms, conditions, kind }: Reading): Flaw | undefined {
  if (kind !== "binary" || terms.some(drawsALine)) return undefined;
  const phrase = findPhrase([title], CONTESTED, (found) => !isLiteral(found));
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
