import { anyOf, blank } from "../../../shared/text/strings.ts";
import { keywordsOf } from "../../../shared/text/words.ts";
import type { ParsedListing } from "../reading.ts";
import type { Flaw } from "../rule.ts";
import { findPhrase, isAffirmed, quoteOf, tailOf } from "../sentence.ts";
import { mismatch } from "./mismatch.ts";

/** What a title may ask, and the different thing that its rules may test instead. */
const SUBSTITUTES = (
  [
    [
      /wins?|won|beats?|champions?|elected/,
      /loses|is nominated|is shortlisted|nomination|(?:reaches|makes|qualifies for) the (?:\w{4,8}-?)?(?:final|playoff)s?|top (?:two|three|five|ten|\d{1,2})|podium/,
    ],
    [
      /launch\w{0,2}|releas\w{1,2}|ships?|opens?|sign(?:s|ed)?|acquir\w{1,2}|resigns?|ban(?:s|ned)?|complet\w{1,2}|land(?:s)?/,
      /announces|unveils|proposes|is (?:announced|proposed|planned|scheduled)/,
    ],
    [
      /pass(?:es|ed)?|law|enact\w{0,2}|approv\w{1,2}/,
      /is (?:introduced|proposed|rejected|tabled|debated|filed)|rejects|(?:clears|passes|leaves) (?:its |the )?committee|(?:first|second) reading/,
    ],
    [
      /law|enact\w{0,2}|sign(?:s|ed)?/,
      /(?:passes|clears) (?:the|either|one) (?:house|senate|commons|chamber)/,
    ],
    [/stays?|remains?|keeps?|survives?/, /leaves|resigns|quits|is (?:fired|sacked|removed|ousted)/],
    [/convict\w{0,3}|guilty|jail\w{0,2}|prison/, /is (?:charged|indicted|arrested)/],
    [/rais(?:es?)|hikes?|increases?|rises?/, /cuts|lowers|decreases|reduces|falls/],
    [/cuts?|lowers?|decreases?|falls?|reduces?/, /raises|hikes|increases|rises/],
    [/deliver\w{0,3}|sell|sold/, /produced|produces|built|ordered/],
    [/worldwide|global(?:ly)?/, /domestic(?:ally)?/],
    [/high(?:est)?|maximum/, /average|mean|lowest|minimum/],
    [/hires?|recruits?/, /lays off|fires|dismisses/],
    [/buys?|acquires?/, /sells|divests/],
    [/joins?|enters?/, /leaves|applies|quits/],
    [
      /opens?|complet\w{1,2}|finish\w{0,2}|built/,
      /construction[\w ]{0,40} (?:begins|starts)|breaks ground|is (?:approved|funded)/,
    ],
    [/exports?/, /imports?/],
    [/imports?/, /exports?/],
    [/relegated/, /promoted/],
    [/promoted/, /relegated/],
    [/acquitted/, /convicted/],
    [/gold/, /any medal|a medal/],
    [/profits?|net income/, /revenue|sales/],
    [/revenue|sales/, /profit|net income/],
    [/clos(?:e|es|ing)|ends?|finish(?:es)?/, /intraday/],
    [/presiden(?:t|cy|tial)|electoral college|seats/, /popular vote/],
    [/rain\w{0,4}/, /snow(?:s|fall)?/],
    [/unemployment/, /inflation/],
    [/inflation/, /unemployment/],
  ] as const
).map(([asked, tested]) => ({ asked: anyOf([asked], "gi"), tested: anyOf([tested], "gi") }));

export function otherEvent({ title, conditions: [condition] }: ParsedListing): Flaw | undefined {
  if (!condition) return undefined;
  for (const { asked, tested } of SUBSTITUTES) {
    const inTitle = findPhrase([title], asked);
    if (!inTitle || findPhrase([title], tested) || findPhrase([condition], asked)) continue;
    const inRules = findPhrase([condition], tested, isAffirmed);
    if (
      inRules &&
      !(/announc/.test(inRules.text) && /\b(?:that|has|have)\b/.test(tailOf(inRules, 80)))
    )
      return mismatch("major", inTitle.text, inRules.text);
  }
  return undefined;
}

const NO_IF =
  /^(?:this market )?(?:will )?(?:resolves? )?(?:to )?"?no"? if (.{1,200}?)(?:[.;]|, (?!20)|$)/i;
const NEGATION = /\b(?:no|not|never|none|fails?|without|neither|before|first|after)\b|n't/i;

/** Rules that answer No to the very thing that the title asks. */
export function otherWayRound({ title, rules: [first], text }: ParsedListing): Flaw | undefined {
  const clause = NO_IF.exec(first?.text ?? "")?.[1];
  if (!first || !clause || NEGATION.test(`${title.text} ${clause}`)) return undefined;
  const tested = new Set(keywordsOf(clause));
  const isEcho = keywordsOf(blank(title.text, title.dates)).every((key) => tested.has(key));
  return isEcho && /\byes\b/i.test(text)
    ? mismatch("major", quoteOf(title), quoteOf(first))
    : undefined;
}

const WORD_IS_ENOUGH =
  /\b(?:announcement|statement of intent|pledge)\b(?:(?!\bnot\b)[^.]){0,160}\b(?:qualif(?:y|ies)|suffices?|counts|count|is (?:enough|sufficient))\b[^.]{0,80}\b(?:regardless of (?:whether|if)|even if|whether or not)\b/gi;
const DEATH_EXCEPTED =
  /\b(?:death|dies|dying)\b[^.]{0,80}\b(?:not (?:count|qualify)|excluded|last traded|void|refund\w{0,2})|\b(?:except|other than|unless|excluding)\b[^.]{0,30}\b(?:death|dies)\b/gi;

export function termMissingFromTitle({ title, terms }: ParsedListing): Flaw | undefined {
  const clause =
    (/\b(?:announc|agree|pledg|declar)/i.test(title.text)
      ? undefined
      : findPhrase(terms, WORD_IS_ENOUGH, isAffirmed)) ??
    (/\b(?:out as|leaves?|cease|no longer)\b/i.test(title.text)
      ? findPhrase(terms, DEATH_EXCEPTED)
      : undefined);
  return (
    clause && {
      severity: "minor",
      message:
        "This clause can give the opposite of the title's plain answer, and the title gives no hint of it.",
      quote: quoteOf(clause.sentence),
      fix: "Put the exception in the title, or drop it.",
    }
  );
}
