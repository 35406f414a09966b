import { findQuantities } from "../../../shared/text/quantities.ts";
import { type Finding, UNFINISHED } from "./claim.ts";
import { competitorOf, isWinnerMark } from "./competitor.ts";
import { FINISHED } from "./cues.ts";
import { isFinalStandings, isStandings, progressOf, shareCounted } from "./entry-progress.ts";
import { isAnonymous, isOtherPart, textsOf } from "./entry-subject.ts";
import { isTimelyEntry } from "./entry-time.ts";
import { occasionOf } from "./occasion.ts";
import type { Page } from "./page.ts";
import type { Inquiry } from "./relevance.ts";
import { type Cell, citing, type Entry, type Sheet } from "./sheets.ts";
import { SPORT } from "./vocabulary.ts";

const PLACE_LABEL = /^(?:pos(?:ition)?\.?|rank|rnk|rk|place|pl\.?|finish|#)$/i;

function votesOf({ cells }: Entry): number | undefined {
  const [cell, other] = cells.filter(({ label }) => /^(?:total )?votes?(?: count)?$/i.test(label));
  return cell && !other ? findQuantities(cell.text.replaceAll(" ", ""))[0]?.value : undefined;
}

interface Holder {
  entry: Entry;
  proof?: Cell;
}

/** A chart has a number one at any time. */
const RANKED = /\brank|number |no\. ?\d|#\d/i;
const MOST_VOTES = /most votes/i;
/** Contests in which the most votes need not win. */
const INDIRECT = /president|electoral|general election|parliament|seats/i;

function byVotes(list: readonly Entry[], sheet: Sheet, { question }: Inquiry): Holder[] {
  const counts = list.map((entry) =>
    /^total/i.test(entry.cells[0]?.text ?? "") ? 0 : (votesOf(entry) ?? 0),
  );
  const most = counts.reduce((top, count) => Math.max(top, count), 0);
  const leaders = list.filter((_, at) => most > 0 && counts[at] === most && list.length > 1);
  const [leader] = leaders;
  const counted = leader && shareCounted(leader, sheet);
  if (!leader || (counted ?? 100) < 100) return [];
  const isCertain =
    2 * most > counts.reduce((sum, count) => sum + count, 0) &&
    !INDIRECT.test(question.text) &&
    (counted === 100 ||
      progressOf(leader) === "over" ||
      /\b(?:final|official|certified) results?\b/i.test(sheet.context.join(" ")));
  return isCertain || MOST_VOTES.test(question.text) ? leaders.map((entry) => ({ entry })) : [];
}

const saysFinal = ({ lines }: Page): boolean =>
  lines.some(
    ({ block, isLead }) =>
      isLead && block.kind === "paragraph" && /^(?:final|official)$/i.test(block.text),
  );

function byPosition(list: readonly Entry[], sheet: Sheet, inquiry: Inquiry): Holder[] {
  const { place, isStanding, text } = inquiry.question;
  return list.flatMap((entry) => {
    // Further along a row, "#" is a shirt's or a car's number, and "Pl" counts games played.
    const proof = entry.cells.find(
      ({ label, scope }, at) =>
        !scope && PLACE_LABEL.test(label) && (at === 0 || !/^(?:#|pl\.?)$/i.test(label)),
    );
    if (!proof || !/^\d+(?:st|nd|rd|th|\.)?$/.test(proof.text)) return [];
    if (Number.parseInt(proof.text, 10) !== place) return [];
    const around = [entry.trail, ...sheet.context].join(" ");
    if (isStanding)
      return isStandings(entry, sheet) || (/topped/.test(text) && /^rank$/i.test(proof.label))
        ? { entry, proof }
        : [];
    const isOver =
      isStandings(entry, sheet) || /table|after/i.test(around)
        ? isFinalStandings(entry, sheet, inquiry)
        : FINISHED.test(around) || /qualifying/i.test(around) || saysFinal(inquiry.page);
    return isOver || RANKED.test(text) ? { entry, proof } : [];
  });
}

/** The entries of a list that hold the asked place: by a winner's mark, a position, or the most votes. */
function placed(list: readonly Entry[], sheet: Sheet, inquiry: Inquiry): Holder[] {
  const { place, text } = inquiry.question;
  if (place > 1) return byPosition(list, sheet, inquiry);
  if (MOST_VOTES.test(text)) return byVotes(list, sheet, inquiry);
  const marked = list.flatMap((entry) => {
    const proof = entry.cells.find(isWinnerMark);
    return proof && !proof.scope ? { entry, proof } : [];
  });
  if (marked.length > 0) return marked;
  return [...byPosition(list, sheet, inquiry), ...byVotes(list, sheet, inquiry)];
}

const SIDE_RANKING =
  /\b(?:points?|mountains?|teams?|young|rookies?|constructors?|manufacturers?|owners?|scorers?|class|amateurs?|wheelchair|age)\b/gi;

/** A caption of its own, such as "Points classification", makes a table another ranking. */
function isOtherRanking({ context: [caption = ""], isSequel }: Sheet, inquiry: Inquiry): boolean {
  const { question, unexplained, keysIn } = inquiry;
  if (isSequel) return true;
  // A line that gives a table's day or stage goes on to name its place.
  const isDateline =
    inquiry.page.datesOf(caption).some(({ precision }) => precision === "day") ||
    occasionOf(caption).has("stage");
  // One that names the contest in full may add its sponsors.
  const isFullTitle =
    question.subject.length > 1 && question.subject.every((key) => keysIn(caption).has(key));
  const telling =
    isFullTitle || isDateline
      ? (caption.match(SIDE_RANKING) ?? []).join(" ")
      : caption.replace(/standings|table|classification|ranking|leaderboard/gi, "");
  return unexplained(telling).length > 0;
}

/** Reads who holds the asked place in a list of competitors. */
export function* readRanking(
  list: readonly Entry[],
  sheet: Sheet,
  inquiry: Inquiry,
): Generator<Finding> {
  const { question } = inquiry;
  if (isOtherRanking(sheet, inquiry)) return;
  for (const { entry, proof } of placed(list, sheet, inquiry)) {
    const holder = competitorOf(entry.cells, inquiry);
    if (!holder || isOtherPart(entry, sheet, inquiry) || !isTimelyEntry(entry, sheet, inquiry))
      continue;
    const texts = textsOf(entry, sheet, inquiry);
    const isBare = inquiry.page.isSmall && isAnonymous(entry, holder.nameCell, sheet, inquiry);
    const missing = inquiry.missingFrom([...texts, proof ? "" : "most votes"]);
    const isExcused = (key: string): boolean =>
      question.subject.includes(key) ? isBare : SPORT.has(key);
    if (!missing.every(isExcused)) continue;
    if (!inquiry.isSameOccasion(isBare ? [...texts, question.text] : texts)) continue;
    // A list with none of the outcomes ranks something else, such as the riders' teams.
    if (
      !holder.listed &&
      question.names.listed.length > 1 &&
      !list.some(({ cells }) => competitorOf(cells, inquiry)?.listed)
    )
      continue;
    if (progressOf(entry) === "running") yield UNFINISHED;
    else if (holder.listed || !question.names.resembles(holder.name))
      yield { ...citing(sheet, [holder.nameCell, proof ?? holder.nameCell]), value: holder.name };
    else yield { doubt: "The source's winner is not clearly one of the outcomes." };
  }
}
