import { blank, endOf, fold } from "../../text/strings.ts";
import { type Finding, quoteAround } from "./claim.ts";
import { isHedged, isPreviewHeading, PART_OF_GAME, TIEBREAK } from "./cues.ts";
import { answerOf, isAskedMatch, type Match } from "./match.ts";
import type { Mention } from "./names.ts";
import { numberOf, ORDINAL } from "./occasion.ts";
import type { Line } from "./page.ts";
import type { Inquiry } from "./relevance.ts";
import { sidesIn } from "./scoreline.ts";
import { isTimelyProse } from "./timing.ts";
import { SPORT } from "./vocabulary.ts";

const SCORE = String.raw`\d{1,3} ?[-–:] ?\d{1,3}`;
const TITLES = String.raw`(?:(?:the|visiting|hosts?|rivals?|holders|underdogs?|incumbent|democrat|republican|president|senator|(?:defending |reigning )?champions?|no\. \d+|\w+-(?:seeded|ranked|man)) ){0,3}`;
/** From a subject's name to its verb. */
const TO_VERB = String.raw`^["”'’]?(?: \([^()]{1,30}\))?(?:,["”]? [^,]{1,80},)? (?:ha(?:ve|s) )?(?:\w{3,12}ly )?(?:(?:came|come|comes) (?:from behind|back) to |(?:held on|rallied|fought back) to )?`;
const BEAT =
  "beat(?:s|en)?|defeat(?:s|ed)?|edged?s?(?: out| past)?|downed|topped|routed|thrashed|crushed|overcame|outlasted|upset|stunned|saw off|held off|blanked|knocked out";
const WIN = "(?:win|victory|triumph)";

const link = (source: string): RegExp => new RegExp(`${source} ${TITLES}["“]?$`);
/** What stands between two names, and which of them it makes the winner. */
const LINKS: readonly [RegExp, Match["winner"]][] = [
  [link(`${TO_VERB}(?:${BEAT})`), 0],
  [link(`${TO_VERB}(?:won|wins?|triumphed|prevailed)(?: ${SCORE})? (?:against|over|at)`), 0],
  [
    link(
      `${TO_VERB}(?:claimed|earned|secured|sealed|took|(?:cruised|eased|rolled) to) (?:an? )?(?:\\S+ ){0,2}${WIN} (?:over|against)`,
    ),
    0,
  ],
  [
    link(
      `${TO_VERB}(?:won|wins?) the [^,;]{1,60}?,? (?:(?:by |after )?(?:beating|defeating)|against|over|with an? \\S+ ${WIN} over)`,
    ),
    0,
  ],
  [link(`${TO_VERB}(?:lost|loses?|fell)(?: the [^,;]{1,50}?)?(?: ${SCORE})? (?:to|against)`), 1],
  [link(`${TO_VERB}(?:was|were|been) (?:beaten|defeated|edged|knocked out)(?: ${SCORE})? by`), 1],
  [link(`${TO_VERB}(?:drew|draws?|tied)(?: ${SCORE})? (?:with|against|at)`), null],
  [link(`${TO_VERB}(?:were|was) held to an? (?:\\S+ )?draw by`), null],
];
const LIFTS = /\b(?:lift(?:s|ed)?|le[a]?ds?|power(?:s|ed)?|carr(?:y|ies|ied)) (?:the )?$/;
const LIFTED_OVER = link(`^ (?:over|past|to an? (?:\\S+ ){0,2}${WIN} (?:over|against))`);
const BOTH_DREW =
  /^ (?:drew|tied|(?:played (?:out|to)|ended in|finished in) an? (?:\S+ )?(?:draw|tie))\b/;
const STARTS_CLAUSE = new RegExp(`(?:^|[,:;—–] ?|- |\\b(?:as|and|but|while) )${TITLES}["“'‘]?$`);

function winnerOfPair(before: string, gap: string, after: string): Match["winner"] | undefined {
  if (/^['’]s?(?: |$)/.test(after) && !/['‘]$/.test(gap)) return undefined;
  if (LIFTS.test(before) && LIFTED_OVER.test(gap)) return 0;
  if (/^ (?:and|vs?\.?) (?:the )?$/.test(gap) && BOTH_DREW.test(after)) return null;
  return STARTS_CLAUSE.test(before) ? LINKS.find(([pattern]) => pattern.test(gap))?.[1] : undefined;
}

const WON = new RegExp(
  `${TO_VERB}(?:won|wins?|clinch(?:ed|es)|claimed|captured|lifted|(?:was|were|is|are|been)(?: (?:re-?elected|elected|crowned|named|awarded|declared|voted)|(?= (?:the )?(?:\\S+ ){0,3}(?:winners?|champions?)\\b)))(?![a-z])`,
);
const FINISHED_IN = new RegExp(
  `${TO_VERB}(?:finished|came|placed|was|were) (?:in )?(?:the )?(${ORDINAL}|runners?-up)(?: place)?(?= (?:in|at)\\b|\\.?$)`,
);
const WON_BY = new RegExp(
  `^(.{3,120}?) (?:was won by|went to|goes to|(?:was|is|has been) awarded to) ${TITLES}["“]?$|^(.{0,60}\\b(?:winners?|champions?)\\b.{0,80}?) (?:is|was|are|were) ${TITLES}["“]?$`,
);
const OBJECT_END =
  /[,;:(—–]|\.$| (?:after|by|with|against|over|on|as|and|to|thanks|despite|this|ahead|when|before|from) /;

/** What a lone name is said to have won, and in which place. */
function prizeOf(before: string, after: string): { prize: string; place: number } | undefined {
  const passive = WON_BY.exec(before);
  if (passive && !/^(?:['’]s| and | or )/.test(after))
    return { prize: passive[1] ?? passive[2] ?? "", place: 1 };
  if (!STARTS_CLAUSE.test(before) || /\S and (?:the )?$/.test(before)) return undefined;
  const placed = FINISHED_IN.exec(after);
  const verb = placed ?? WON.exec(after);
  if (!verb) return undefined;
  const prize =
    after
      .slice(verb[0].length)
      .replace(/^ as /, " ")
      .replace(new RegExp(SCORE, "g"), "")
      .split(OBJECT_END)[0] ?? "";
  const isNamed = /\b(?:named|awarded|declared|voted|claimed|captured|lifted)$/.test(verb[0]);
  if (isNamed && !/[a-z]/.test(prize)) return undefined;
  return {
    prize: `${/elected/.test(verb[0]) ? "elected " : ""}${prize}`,
    place: placed ? numberOf(placed[1] ?? "") || 2 : 1,
  };
}

/** Whether the prize in a sentence is the asked one, and nothing more or less. */
function isAskedPrize(prize: string, sentence: string, line: Line, inquiry: Inquiry): boolean {
  const { page, question, unexplained, missingFrom } = inquiry;
  const isOwnWords = (text: string): boolean =>
    unexplained(text).every(
      (key) => SPORT.has(key) || key === "first" || key === "second" || key === "third",
    );
  // A place after the whole name of a prize is its venue; after an election it is a district.
  const head = prize.split(/ (?:in|at) /)[0] ?? "";
  const hasVenue =
    missingFrom([head]).length === 0 && !/elect|vote|primary|award|prize/i.test(question.text);
  if (!isOwnWords(hasVenue ? head : prize)) return false;
  const texts = [sentence, line.heading, page.headline];
  const isBare = page.isSmall && texts.slice(1).every((text) => unexplained(text).length === 0);
  const isSaid = /[a-z]{3}/.test(prize.replace(/\b(?:the|it)\b/g, ""));
  if (!isSaid && !page.isSmall) return false;
  if (
    /\b(?:match|game|race|stage|round|vote)\b/
      .exec(prize)
      ?.some((word) => !fold(question.text).includes(word)) &&
    !question.occasion.has("phase") &&
    question.sides.length === 0
  )
    return false;
  const missing = missingFrom(page.isSmall || line.isLead ? texts : [sentence]);
  // Whoever won the cup won its final.
  const implied =
    question.occasion.get("phase")?.has("final") && (isBare || missingFrom([prize]).length === 0)
      ? ["final"]
      : [];
  return (
    (missing.length === 0 || (isBare && missing.every((key) => question.subject.includes(key)))) &&
    inquiry.isSameOccasion([...texts, ...implied])
  );
}

/** "In the league" makes a result another match's, unless the sides and the day already say which. */
function isElsewhere(after: string, { question, unexplained }: Inquiry): boolean {
  if (question.sides.length > 0 && question.asked?.mention.precision === "day") return false;
  const occasion =
    /^[^,;]{0,12} in (?:the|a|their) (.*)/.exec(after)?.[1]?.split(OBJECT_END)[0] ?? "";
  return unexplained(occasion.split(/ (?:in|at) /)[0] ?? "").length > 0;
}

function totalIn(text: string): number | undefined {
  const [score, other] = text.match(/(?<![\d-–])\d{1,3}[-–]\d{1,3}(?![\d-–])/g) ?? [];
  return score && !other
    ? score.split(/[-–]/).reduce((sum, part) => sum + Number(part), 0)
    : undefined;
}

/** "Lakeside beat Hillcrest", "Lakeside won the cup" and their kin. */
export function* readResultStatement(
  sentence: string,
  line: Line,
  inquiry: Inquiry,
): Generator<Finding> {
  const { page, question } = inquiry;
  if (/^["“].*\b(?:said|says|told)\b/.test(sentence) || isPreviewHeading(line.heading)) return;
  const dates = page.datesOf(sentence);
  // Deep in an article, a result with no date of its own is as likely to be history as news.
  const isPlaced =
    page.isSmall ||
    line.isLead ||
    dates.length > 0 ||
    /[a-z]day\b/.test(sentence) ||
    !question.asked;
  if (!isPlaced) return;
  const undated = blank(sentence, dates);
  const part = (start: number, end?: number): string =>
    fold(undated.slice(start, end)).replace(/ +/g, " ");
  const mentions = sidesIn(sentence, inquiry);
  const blockText = line.block.kind === "table" ? "" : line.block.text.slice(0, 2000);
  const hadTiebreak = TIEBREAK.test(
    page.isSmall
      ? page.lines.map(({ block }) => (block.kind === "table" ? "" : block.text)).join(" ")
      : blockText,
  );
  const counts = (last: Mention): boolean => {
    const claim =
      (part(0, endOf(last))
        .split(/, but |; /)
        .at(-1) ?? "") + (part(endOf(last)).split(/[,;]| (?:after|despite|and) /)[0] ?? "");
    return (
      !isHedged(sentence, claim) &&
      !PART_OF_GAME.test(claim) &&
      isTimelyProse(sentence, line, page, question)
    );
  };
  for (const [at, first] of mentions.entries()) {
    const [before, after] = [part(0, first.index), part(endOf(first))];
    const second = mentions[at + 1];
    const cited = {
      method: "statement",
      evidence: quoteAround(
        sentence,
        first.index,
        Math.min(first.index + 300, endOf(second ?? first) + 12),
      ),
    } as const;
    const winner =
      second && second.name !== first.name
        ? winnerOfPair(before, part(endOf(first), second.index), part(endOf(second)))
        : undefined;
    if (second && winner !== undefined) {
      const sides = [first, second] as const;
      const isKnown =
        (page.isSmall || sides[winner ?? 0].listed) && !isElsewhere(part(endOf(second)), inquiry);
      const match = {
        sides,
        winner,
        hadTiebreak,
        total: hadTiebreak ? undefined : totalIn(undated),
      };
      if (
        isKnown &&
        isAskedMatch(sides, [sentence, line.heading, page.headline], inquiry) &&
        counts(second)
      )
        yield* answerOf(match, question, cited);
    }
    const won = question.kind === "number" ? undefined : prizeOf(before, after);
    if (!won || won.place !== question.place || !counts(first)) continue;
    if (
      question.kind === "label" &&
      inquiry.missingFrom([won.prize]).some((key) => question.topic.includes(key))
    )
      continue;
    const isCredible =
      first.listed ||
      (!question.names.resembles(first.name) &&
        question.sides.length === 0 &&
        (page.isSmall || (first.name.includes(" ") && !/the $/.test(before))));
    const isAmongSides = question.sides.every(
      (name) =>
        question.sides.includes(first.name) &&
        (page.isSmall
          ? page.lines.some(
              ({ block }) =>
                block.kind !== "table" &&
                question.names.find(block.text).some((it) => it.name === name),
            ) && !(second && !second.listed)
          : mentions.some((it) => it.name === name)),
    );
    if (!isCredible || !isAmongSides || !isAskedPrize(won.prize, sentence, line, inquiry)) continue;
    if (
      hadTiebreak &&
      (question.tiebreaks === "ignored" || (question.draw && question.tiebreaks === "unsaid"))
    )
      continue;
    yield { ...cited, value: first.name };
  }
}
