import { anyOf } from "../../shared/text/strings.ts";
import { rulesOut, tellsHistory } from "./clauses.ts";
import { CAPITAL, NAME } from "./names.ts";
import { NEWSROOM } from "./newsrooms.ts";
import { findPhrase, isAffirmed, leadOf, type Phrase, type Sentence, tailOf } from "./sentence.ts";

const ATTRIBUTION = /according to|per|based (?:\w{4,9} )?on|using|uses|via|going by/;
const LABEL = /sources?(?: \w{2,12}){0,4}? ?(?:is|are|will be|shall be|include|[:=–—])/;
const RELIANCE =
  /(?<=^|\b(?:I|we|will|this|it|please) |'ll )(?:use|rel(?:y|ies) on|refer to|look at|go(?:es)? (?:by|with|off)|reads? (?:\w{2,10} ){0,2}(?:off|from))|checks?|consults?|follows?/;
const PUBLISHED_BY =
  /(?:report|publish|announc|releas|confirm|certifi|list|provid|post|declar|display|stat|track|compil|calculat|issu|determin|verifi|call|quot|acknowledg)ed (?:by|on|in|at)|shown (?:by|on|in|at)|(?:recorded|measured) (?:by|at)|as \w{3,12}ed by/;
const TAKEN_FROM =
  /(?:data|figures?|information|confirmation|results?|statements?|announcements?|numbers|statistics|prices?|readings?|reports?) (?:from|by)|(?:taken|determined|verified|sourced|obtained|comes?) from|(?:resolves?|resolved|settles?|settled) (?:from|on|by|against|off)/;

/** The words that a source comes after. */
export const CITES = anyOf([ATTRIBUTION, LABEL, RELIANCE, PUBLISHED_BY, TAKEN_FROM], "gi");

const IS_THE_SOURCE =
  /(?:is|are|will be|(?:serves?|counts?) as) (?:both )?(?:the |our |an? )?(?:\w{4,10} )?(?:sources?|reference)/;
const IS_USED =
  /(?:is|are|(?:will|shall|can|may) (?:all |both |also )?be) (?:also )?(?:used|consulted|checked)|decides?|determines?|settles (?:it|this|the)/;

/** The words that a source comes before. */
export const DECIDES = anyOf([IS_THE_SOURCE, IS_USED], "gi");

const BODY =
  "(?:ministry|department|bureau|agency|commission|office|council|authority|court|league|federation|bank|exchange|government|regulator|organi[sz]ers?|institute|registry|register|gazette|service|academy|committee|company|board|administration|police|parliament|senate|congress|representatives|campaign|club|observatory|university)";
const RECORD =
  "(?:web ?site|site|page|feed|filings?|video|footage|broadcast|transcript|dashboard|leaderboard|scoreboard|scorecard|box score|api|episodes?|stream|recording)";
const PUBLICATION =
  "(?:data|report|release|index|chart|rankings?|list|survey|bulletin|tracker|statement|estimate|average|close|closing price|fix(?:ing)?|figures|count|tally|results|poll|table)";
const PUBLISHES =
  "(?:reports|publishes|lists|shows|announces|confirms|certifies|declares|records|states|says|calls|names|releases|posts|rates|ranks|classifies)";
const KNOWN_ENDING = "(?:com|org|net|gov|edu|int|io|ai|co|info|example)";

const GENERIC_PUBLISHER = new RegExp(`^[^.;,]{0,60}?\\b(?:${BODY}|${RECORD})s?\\b`, "i");
/** A capital after "in" or "of" is more often the subject than the publisher. */
const PROPER_PUBLISHER = new RegExp(
  `^ ?(?:(?!(?:in|of|for|if|whether|when) )(?:[a-z'-]{1,14}|20\\d\\d),? ){0,5}["[(]?(?:The )?${CAPITAL}`,
  "u",
);

/** An address without its scheme. An unusual ending needs "at" before it or a path after it. */
export const BARE_ADDRESS = new RegExp(
  String.raw`\b[\w-]{2,40}\.(?:${KNOWN_ENDING}\b|[a-z]{2,10}(?=/\w))|(?<=\b(?:at|on|from|[Pp]er) )(?:[a-z][\w-]{1,40}\.){1,3}[a-z]{2,10}\b`,
);

const NAME_PUBLISHES = String.raw`\b${CAPITAL}[\p{L}&.]{1,24}(?:'s?(?: \p{Lu}\p{Ll}{2,8})?(?: 20\d\d)?)? (?:(?!(?:an?|on|from) )[a-z-]{2,14} ){0,2}(?:${PUBLISHES}|${RECORD}|${PUBLICATION})\b`;
const BODY_PUBLISHES = String.raw`\b${BODY}(?:'s)? (?:[a-z-]{2,14} )?(?:${PUBLISHES}|${RECORD}|data|report|figures|results)\b`;
const OFFICIAL_RECORD = String.raw`\b(?:official|its|their) ${RECORD}\b|\b[Oo]fficial ${CAPITAL}\p{L}{1,24}`;
const FIGURE_AT_VENUE = String.raw`\b(?:price|close|listed|trades?|rating|score)(?: of \S{1,12}(?: or \w{4,6})?)? (?:on|at) ${CAPITAL}\p{L}{1,24}`;
const SELF_EVIDENT = new RegExp(
  [NAME_PUBLISHES, BODY_PUBLISHES, OFFICIAL_RECORD, BARE_ADDRESS.source, FIGURE_AT_VENUE].join("|"),
  "gu",
);

/** "Norco's share price" names what is measured, and not who measures it. */
const OWN_PRICE = new RegExp(`^ (${NAME})'s (?:share |stock )?(?:price|value|market cap)[.,]`, "u");

function precedesPublisher(citation: Phrase, title: Sentence): boolean {
  const tail = tailOf(citation, 80);
  const [, owner] = OWN_PRICE.exec(tail) ?? [];
  if (owner && title.text.includes(owner)) return false;
  return (
    (PROPER_PUBLISHER.test(tail) || GENERIC_PUBLISHER.test(tail)) &&
    !/\bno $/i.test(leadOf(citation))
  );
}

/** A sentence's first capital marks a name only with a second capital or a possessive to show it. */
const OPENS_WITH_NAME = new RegExp(
  String.raw`^(?:(?:The|Both|Only|Either) ${CAPITAL}|${CAPITAL}\p{L}{0,20}(?:\p{Lu}|'s| ${CAPITAL}))`,
  "u",
);
const NAME_ALONE = new RegExp(`^${NAME} $`, "u");
const NAME_IN_LEAD = new RegExp(`${CAPITAL}\\p{L}{1,24}`, "u");

function followsPublisher({ sentence, index, text }: Phrase, title: Sentence): boolean {
  if (index > 80) return false;
  const subject = sentence.text.slice(0, index);
  if (IS_THE_SOURCE.test(text) && NAME_ALONE.test(subject)) return true;
  const [name] = NAME_IN_LEAD.exec(subject) ?? [];
  return name !== undefined && OPENS_WITH_NAME.test(subject) && !title.text.includes(name);
}

/** "The Bitcoin closing price" names what is measured, and not who measures it. */
const isTheSubject = ({ text }: Phrase, title: Sentence): boolean =>
  /^\p{Lu}.{1,60} (?:close|closing price|average|count|tally|figures|results)$/u.test(text) &&
  title.text.includes(text.split(/[ ']/, 1)[0] ?? "");

/** "The U.S. Secret Service" is the subject of a title that says "Secret Service". */
const isAskedAbout = ({ text }: Phrase, title: Sentence): boolean =>
  title.text.includes(text.split(" ").slice(-2).join(" "));

/** The first mention of a publisher in words. */
export function findPublisher(title: Sentence, terms: readonly Sentence[]): Phrase | undefined {
  const binding = [title, ...terms];
  return (
    findPhrase(binding, CITES, (phrase) => precedesPublisher(phrase, title)) ??
    findPhrase(terms, DECIDES, (phrase) => followsPublisher(phrase, title)) ??
    findPhrase(
      binding.filter((sentence) => !rulesOut(sentence)),
      SELF_EVIDENT,
      (phrase) => !isTheSubject(phrase, title),
    ) ??
    findPhrase(
      terms.filter((sentence) => !tellsHistory(sentence)),
      NEWSROOM,
      (phrase) => isAffirmed(phrase) && !isAskedAbout(phrase, title),
    )
  );
}
