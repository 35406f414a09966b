import { anyOf } from "../../shared/text/strings.ts";

/** How a thing is seen: "widely regarded", "well received". */
const REPUTATION = [
  /(?:widely|generally|commonly|broadly|largely|universally) (?:seen|considered|regarded|viewed|accepted|recogni[sz]ed|believed|perceived|praised|adopted|known)/,
  /(?:be|is|was|are|were|becomes?|remains?) (?:seen|viewed|regarded|perceived|remembered) as|(?:becomes?|proves?|remains?|deemed|considered|judged) (?:an? |to be )?(?:popular|famous|successful|success|hit|irrelevant|relevant|obsolete|stable|safe|affordable|household name)|free and fair/,
  /(?:badly|poorly|warmly|favou?rably|severely|heavily) \w{3,12}ed|(?:received|viewed|seen|reviewed) (?:positively|negatively|favou?rably|warmly|well|badly)/,
  /(?:appears?|seems?) (?:to be )?(?:un)?[a-z]{3,12}(?:ed|ous|ful|ive|ent|ant)(?<!listed|ed (?:on|in))(?! (?:on|in|by|at)\b)/,
];

/** A verdict as a noun or a verb: "a flop", "thrives". */
const VERDICT = [
  /(?:an? |be )(?:\w{3,12} )?(?:success|failure|flop|disappointment|triumph|fiasco)(?! (?:rate|by|to|of))|(?:be|is|was) an? (?:\w{3,12} )?(?:hit|disaster)/,
  /(?:do|does|did|go|goes|went|(?:perform|fare|play|sell|work|turn|age|end)(?:s|e?d)?) (?:down |over |out )?(?:well|badly|poorly|strongly|weakly|nicely)|well[- ]received|go(?:es)? viral|live up to/,
  /thriv(?:es?|ing)|flourish(?:es)?|flops?|struggles?|dominates?|impress(?:es)?|disappoints?|skyrockets?|soars?|plummets?|catch(?:es)? on|a lot of|lots of|large numbers? of|enough (?:people|support|progress)|(?:people|fans|critics|audiences|users) (?:\w{3,10} )?(?:likes?|loves?|hates?|enjoys?)/,
  /wows?|blown away|delights?|thrills?|amazes?|stuns?|embarrass(?:es)?|humiliat\w{1,3}|outshines?|excels?|underwhelm\w{0,3}|overhyped|steals? the show|makes? a (?:splash|comeback|difference)|falls? (?:flat|apart)|takes? off(?! from| on| at)|(?:meets?|exceeds?) (?:fans.? |the )(?:hype|expectations)|out of (?:control|hand)|in (?:trouble|disarray|decline|good shape)/,
  /(?:relations|ties|things|life|mood|situation|conditions|quality|morale|reputation) (?:[\w ]{1,40} )?(?:improves?|worsens?|deteriorates?|thaws?|warmer|get (?:better|worse))/,
];

/** A quality that is said of a thing: "be popular", "a strong year". */
const QUALITY = [
  /(?:be|is|was|are|were|looks?|seems?|feel) (?:a |an |very |really |any )?(?:good|bad|great|successful|popular|better|worse|fair|safe|happy|worth it|famous|interesting|useful|fun|boring|cool)(?! than \d)/,
  /(?:be|is|was|are|were) (?:\w{2,9}ly |very )?(?:effective|competent|reliable|credible|acceptable|appropriate|reasonable|innovative|entertaining|funny|attractive|ugly|tasty|strong|weak|big|cheap|expensive|busy|crowded|calm|normal|worthwhile|justified|legitimate|friendly|hostile|likeable|respected|influential|important|competitive|heated|aggressive|rude|polite|civil|tense|angry|hated|loved|liked|orderly|lively|dull|nice|enjoyable|comfortable|dangerous|risky|ethical|smart|intelligent|realistic|original|surprising|shocking|ambitious|generous|tough|hawkish|dovish|bullish|bearish|healthy|stable|smooth|clean|fast|slow|easy|difficult|offensive|inappropriate|(?<!(?:conditions?|criteria|requirements?) \w{2,4} )satisfied)(?! (?:on|to|from|as of|by \d|immediately))/,
  /(?:strong|weak|poor|good|bad|great|big|decent|solid|healthy|smooth|stable|harsh|mild|fair|genuine|favou?rable) (?:\w{3,12} )?(?:year|season|quarter|showing|performance|results?|reviews|reception|turnout|sales|growth|progress|impact|effort|job|winter|summer|crowd|demand|start|recovery|improvement|threat|deal)/,
  /an? (?:important|good|bad|great|big|strong|weak|poor|decent|solid|bold|tough|popular|clear|heavy|large|exceptional|effective|ambitious|acceptable|radical|close) (?!(?:and|above|below|for|language|statement|indication|majority|source|successor)\b)[a-z]{3,14}/,
  /(?:the )?(?:best|worst|most (?:important|influential|popular|deserving|talented))/,
  /(?:competent|effective|successful|adequate|appropriate|proper|fair|responsible|honest|graceful)ly/,
];

/** Praise or blame, wherever it stands. */
const PRAISE_OR_BLAME = [
  /impressive|disappointing|controversial|embarrassing|convincing(?:ly)?|satisfactory|adequate(?:ly)?|overrated|underrated|exciting|beautiful|greatest(?! (?:number|share|amount|total|percentage))|funniest|coolest/,
  /acclaimed|groundbreaking|revolutionary|game-chang(?:er|ing)|iconic|memorable|remarkable|spectacular|excellent|terrible|awful|disastrous|catastrophic|chaotic|chaos|turmoil|decisive(?:ly)?|comfortably|smoothly|peaceful(?:ly)?|reasonabl[ey] (?:well|good|close|high)|(?:high|top|superior|poor|low|good)[- ]quality|world-class|human-level/,
  /glowing|stellar|brilliant|superb|outstanding(?! shares)(?= (?:perf|year|season|result))|mediocre|lacklust(?:re|er)|dismal|amazing|stunning|thrilling|masterpiece|blockbuster|triumphant|fruitful|productive|constructive|cordial|amicabl[ey]|transformative|disruptive|overwhelming(?:ly)?(?! consensus)|resounding(?:ly)?|prosperous|backlash|outrage|uproar|gaffe|meltdown/,
  /pleased|displeased|delighted|disappointed|impressed|unhappy|enthusiastic|hideous|eyesore|gorgeous|tasteful|respectable|admirable|commendable|creditable|laudable|praiseworthy|noteworthy|newsworthy|momentous|historic(?! (?:data|high|low|average|district))|of (?:substance|note|consequence)|commonplace|ubiquitous|common sight|trendy|fashionable|viable|usable|seamless(?:ly)?|flawless(?:ly)?|trouble-free|stylish|elegant|delicious|compelling|persuasive|inspiring|charismatic|shambles|shambolic|debacle|unpopular|unfair(?:ly)?|excessive(?:ly)?|sensible|pleasant|unpleasant|beloved|lousy|awesome|fantastic|wonderful|horrible|dreadful|enormous|tremendous|negligible/,
];

/** A size without a figure. A word of degree shows that the next one has no sharp edge. */
const DEGREE = [
  /significant(?:ly)?|substantial(?:ly)?|meaningful(?:ly)?|considerabl[ey]|noticeabl[ey]|dramatic(?:ally)?|drastic(?:ally)?|sharply/,
  /major|massive|huge|serious|severe|widespread|notable|prominent|mainstream|large-scale|breakthrough|landmark(?= (?:\w{3,10} )?(?:agreement|deal|ruling|bill|law))|landslide|scandal/,
  /(?:large|big|sharp|steep|sizeable|modest|slight|marked|rapid|small) (?:increase|rise|drop|fall|decline|change|gain|loss|margin|majority|protests?|share|amount|number)|a lot|too (?:much|many|high|low|slow)|back to normal|go(?:es)? (?:wrong|mainstream)|(?:deemed|considered|judged) (?:an? )?(?:good|bad|great|failure)/,
  /(?:truly|genuinely|really|sufficiently|mostly|reasonably|fairly|overly|extremely|highly|seriously|particularly|especially|relatively|wildly|hugely|deeply|unusually) (?!\w{2,12}ed\b)[a-z]{3,14}|(?:much|far|markedly|vastly) (?:more|less|[a-z]{3,10}er)|(?:sufficient|real|tangible|satisfying|worthy|credible|proper) (?:progress|change|reform|effort|action|improvement|challenger?|rival|competitor|sequel|successor)|(?:good|well|close|big|strong|fast|safe) enough/,
];

/** Qualities that only taste can rank. */
const A_TASTE =
  "attractive|charming|moving|original|creative|imaginative|entertaining|enjoyable|appealing|likeable|lovable|amusing|interesting|boring|annoying|deserving|worthy|talented|gifted|handsome|romantic|charismatic|scenic|picturesque|atmospheric|satisfying|touching|stirring|graceful|artistic|ingenious|innovative|daring|dramatic|intuitive|comfortable|trustworthy|sincere|fun";

/** A ranking by taste, or a question of what ought to be: "the catchiest", "who deserves to win". */
const PREFERENCE = [
  `(?<=\\b(?:most|more|least|less) )(?:${A_TASTE})(?! (?:\\w{3,12} )?[a-z]{3,12}[^s]s\\b)`,
  /(?:nic|cool|cut|fin|smart|clever|classi|catchi|tasti|pretti|ugli|loveli|funni|witti|scari|sadd|weird|friendli|cosi|sexi|trendi|dull)est|(?:nic|cool|cut|classi|catchi|tasti|pretti|ugli|loveli|funni|witti|scari)er(?= than|\?)/,
  /(?<=^(?:who|which|what)\b[^?]{0,60} )(?:deserve[sd]?|should (?:have )?(?:win|won|be))|^how (?:good|bad|great|well|nice)|feels? like (?:an? )?(?:good|bad|great)|(?:good|great|poor|better|best) value(?! of)|worth (?:the (?:money|price|wait|hype)|buying|watching|seeing|reading)/,
  /(?:perform|play|look|sound|taste|dress|sing|speak)(?:s|ed)? (?:better|worse)(?![^?]{0,60}(?:%|\b(?:percent|price|return|index|stock|share)))/,
];

export const MATTER_OF_OPINION = anyOf(
  [...REPUTATION, ...VERDICT, ...QUALITY, ...PRAISE_OR_BLAME, ...DEGREE, ...PREFERENCE],
  "gi",
);
