import { hostOf, providerOf, urlFormProblem } from "../market/source-url.ts";
import { anyOf } from "../text/strings.ts";
import { findUrls } from "../text/urls.ts";
import { isFurtherReading, tellsHistory } from "./clauses.ts";
import { findPhrase, isAffirmed, leadOf, type Phrase, type Sentence, tailOf } from "./sentence.ts";

/** Where a listing says that its answer will come from. */
export interface Sources {
  /** The first usable link of each provider, as written. */
  links: string[];
  malformed: string[];
  /** The first mention of a publisher in words. */
  named?: Phrase;
  /** The first appeal to the press at large. */
  consensus?: Phrase;
}

const PRESS =
  "(?:report(?:s|ing)|sources?|outlets?|media|press|news(?:papers)?|coverage|publications|journalists|accounts|headlines|journalism)(?! of (?:worry|concern|uncertainty|income|revenue|funding))";
const CONSENSUS = anyOf(
  [
    `(?:consensus|preponderance|majority|balance|weight|bulk|agreement) (?:of|among|in|across|between) (?:[\\w-]{2,14},? ){0,3}(?:${PRESS}|experts|analysts|observers|commentators|historians|scientists|evidence|opinion)`,
    `(?:credible|reliable|reputable|reasonable|trusted|trustworthy|respected|mainstream|major|multiple|most|leading|established|widespread) (?:(?:news|media|press|international|national|public|independent) ){0,2}${PRESS}`,
    /(?:media|press|news|general|public|broad|expert|community|scientific|journalistic) (?:consensus|agreement)|common knowledge|(?:widely|credibly|reliably|generally|broadly) (?:reported|covered|agreed)/,
    /(?:media|press|news) (?:report(?:s|ing)|coverage|accounts|articles|stories)|(?:reported|confirmed) (?:in|by) the (?:media|press|news|papers)|(?:according to|based on|per) (?:the )?(?:media|press|news)(?! (?:release|office|conference))/,
    /(?:in|by|from|across) the (?:[\w']{4,13} )?(?:press|media|news)(?! (?:release|office|conference|briefing|pool|secretary))|(?:experts|analysts|scientists|observers|historians|commentators|journalists|economists|pundits|researchers|critics|scholars|doctors|lawyers|people|outlets|reports) (?:\w{4,10} )?(?:agree|concur)|(?:general|broad|prevailing|overall) (?:view|opinion|understanding|account|narrative)|by consensus|(?:generally|widely) (?:accepted|acknowledged) (?:that|to)/,
    /the (?:media|press|news|papers|newspapers) (?:says?|agrees?|calls?|reports?|concludes?)|(?:news|media) (?:outlets?|organi[sz]ations?|sources?)/,
    `(?:totality|body|sum|general sense|tenor|gist|thrust) (?:of|on|in) (?:[\\w-]{2,14} ){0,2}${PRESS}|(?:enough|several|many|various|numerous|well-known|prominent|quality|serious|big|top) (?:[\\w-]{4,12} )?(?:news(?:papers| agencies| sites)?|media|outlets|journalists|reporters|broadcasters)`,
    /(?:news|wire) (?:agencies|services|sites)|(?:public|available|online) reporting|(?:journalists|reporters|newspapers|commentators|pundits|most (?:people|experts|observers|analysts)) (?:\w{3,10} )?(?:say|report|describe|treat|confirm|conclude|call)|(?:prevailing|dominant|accepted|conventional) (?:\w{4,8} )?(?:wisdom|story|reporting|consensus)|(?:the|a|clear|overall) consensus(?= is| that|[.,])/,
    /(?<!social )(?:press|media|papers|tabloids|networks) (?:\w{3,10}ly )?(?:agrees?|concludes?|says?|reports? (?:that|it)|decides?|deems?|considers?|treats?|describes?|declares?)(?<!Associated Press \w{3,10}(?: that| it)?)/,
  ],
  "gi",
);
/** "Two major outlets (AP and BBC)" is a closed list, which anyone can check. */
const LISTS_THEM = /^ ?(?:[(:]|, namely) ?(?:the )?[A-Z␣]/;

/** "Another credible source" is a stand-in for a lost one, not a poll of the press. */
const STANDS_IN = /\b(?:another|an alternative|a similar) $/i;

const CITES = anyOf(
  [
    /according to|per|based (?:\w{4,9} )?on|sources?(?: \w{2,12}){0,4}? ?(?:is|are|will be|shall be|:)|using|uses|via|taken from|determined from/,
    /(?:report|publish|announc|releas|confirm|certifi|list|provid|post|declar|display|stat|track|compil|calculat|issu|determin|verifi|call|quot|acknowledg)ed (?:by|on|in|at)|shown (?:by|on|in|at)|(?:recorded|measured) (?:by|at)|(?:checks?|consults?|follows?)(?= the [A-Z]| [A-Z])/,
    /(?:data|figures?|information|confirmation|results?|statements?|announcements?|numbers|statistics|prices?|readings?|reports?) (?:from|by)|(?:resolves?|resolved|settles?|settled) (?:from|on|by|against|off)/,
  ],
  "gi",
);
const BODY =
  "(?:ministry|department|bureau|agency|commission|office|council|authority|court|league|federation|bank|exchange|government|regulator|organi[sz]ers?|institute|registry|register|gazette|service|academy|committee|company|board|administration|police|parliament|senate|congress|representatives|campaign|club|observatory|university)";
const RECORD =
  "(?:web ?site|site|page|feed|filings?|video|footage|broadcast|transcript|dashboard|leaderboard|scoreboard|api|episodes?|stream|recording)";
const GENERIC_PUBLISHER = new RegExp(`^[^.;,]{0,60}?\\b(?:${BODY}|${RECORD})s?\\b`, "i");
const NOT_A_NAME =
  "(?!(?:Yes|No|YES|NO|The|This|That|If|It|Any|Otherwise|Resolves?|Will|TB[ADC]|UTC|GMT|E[SD]?T|Q[1-4]|Jan(?:uary)?|Feb(?:ruary)?|March|April|May|June|July|Aug(?:ust)?|Sep(?:tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)\\b)";
/** A capital after "in" or "of" is more often the subject than the publisher. */
const PROPER_PUBLISHER = new RegExp(
  `^ ?(?:(?!(?:in|of|for|if|whether|when) )(?:[a-z'-]{1,14}|20\\d\\d),? ){0,5}["[(]?${NOT_A_NAME}\\p{Lu}`,
  "u",
);
const PUBLISHES =
  "(?:reports|publishes|lists|shows|announces|confirms|certifies|declares|records|states|says|calls|names|releases|posts|rates|ranks|classifies)";
const SELF_EVIDENT = new RegExp(
  [
    `\\b${NOT_A_NAME}\\p{Lu}[\\p{L}&.]{1,24}(?:'s?)? (?:(?!(?:an?|on|from) )[a-z-]{2,14} ){0,2}(?:${PUBLISHES}|${RECORD}|data|report|release|index|chart|rankings?|list|survey|bulletin|tracker|statement|estimate|average|close|closing price|fix(?:ing)?|price is used|figures|count|tally|results|poll|table)\\b`,
    `\\b${BODY}(?:'s)? (?:[a-z-]{2,14} )?(?:${PUBLISHES}|${RECORD}|data|report|figures|results)\\b`,
    `\\b(?:official|its|their) ${RECORD}\\b|\\bofficial ${NOT_A_NAME}\\p{Lu}\\p{L}{1,24}`,
    String.raw`\b[\w-]{2,40}\.(?:com|org|net|gov|edu|int|io|ai|co|info|example)\b`,
    String.raw`\b(?:price|close|listed|trades?|rating|score) (?:on|at) ${NOT_A_NAME}\p{Lu}\p{L}{1,24}`,
  ].join("|"),
  "gu",
);

function namesPublisher(citation: Phrase): boolean {
  const tail = tailOf(citation, 80);
  return (
    (PROPER_PUBLISHER.test(tail) || GENERIC_PUBLISHER.test(tail)) &&
    !/\bno $/i.test(leadOf(citation))
  );
}

/** "The Bitcoin closing price" names what is measured, and not who measures it. */
const isTheSubject = ({ text }: Phrase, title?: Sentence): boolean =>
  /^\p{Lu}.{1,60} (?:close|closing price|average|count|tally|figures|results)$/u.test(text) &&
  title?.text.includes(text.split(/[ ']/, 1)[0] ?? "") === true;

const withScheme = (link: string): string => (/^www\./i.test(link) ? `https://${link}` : link);

const isUsable = (link: string): boolean =>
  !urlFormProblem(withScheme(link)) && /\w\.\w/.test(hostOf(withScheme(link)));

export const linksIn = ({ written }: Sentence): string[] =>
  findUrls(written).map(({ text }) => text);

export function onePerProvider(links: readonly string[]): string[] {
  const byProvider = Map.groupBy(links.filter(isUsable), (link) =>
    providerOf(hostOf(withScheme(link))),
  );
  return [...byProvider.values()].flatMap(([first]) => first ?? []);
}

export function readSources(
  binding: readonly Sentence[],
  rules: readonly Sentence[],
  urls: readonly string[],
): Sources {
  // Platforms copy every link in the rules into their list of sources, news stories included.
  const background = new Set(rules.filter(isFurtherReading).flatMap(linksIn));
  const cited = binding.flatMap(linksIn);
  const offered = [...urls, ...rules.flatMap(linksIn)].filter((link) => !background.has(link));
  const written = [...new Set([...cited, ...offered])];
  return {
    links: onePerProvider(written),
    malformed: written.filter((link) => !isUsable(link)),
    named:
      findPhrase(binding, CITES, namesPublisher) ??
      findPhrase(binding, SELF_EVIDENT, (phrase) => !isTheSubject(phrase, binding[0])),
    consensus: findPhrase(
      binding.filter((sentence) => !tellsHistory(sentence)),
      CONSENSUS,
      (phrase) =>
        isAffirmed(phrase) && !LISTS_THEM.test(tailOf(phrase)) && !STANDS_IN.test(leadOf(phrase)),
    ),
  };
}

export const namesSource = ({ links, named }: Sources): boolean =>
  links.length > 0 || named !== undefined;
