import { findQuantities } from "../../text/quantities.ts";
import { type Finding, UNFINISHED } from "./claim.ts";
import { competitorOf, isWinnerMark } from "./competitor.ts";
import { FINISHED } from "./cues.ts";
import { isAnonymous, isOtherPart, isTimelyEntry, progressOf, textsOf } from "./entry-facts.ts";
import type { Inquiry } from "./relevance.ts";
import { type Cell, citing, type Entry, type Sheet } from "./sheets.ts";

const PLACE_LABEL = /^(?:pos(?:ition)?\.?|rank|rnk|rk|place|pl\.?|finish)$/i;

function votesOf({ cells }: Entry): number | undefined {
  const [cell, other] = cells.filter(({ label }) => /^(?:total )?votes?(?: count)?$/i.test(label));
  return cell && !other ? findQuantities(cell.text.replaceAll(" ", ""))[0]?.value : undefined;
}

/** The entries of a list that hold the asked place: by a winner's mark, a position, or the most votes. */
function placed(
  list: readonly Entry[],
  sheet: Sheet,
  inquiry: Inquiry,
): { entry: Entry; proof?: Cell }[] {
  const { place, text } = inquiry.question;
  const marked = list.flatMap((entry) => {
    const proof = entry.cells.find(isWinnerMark);
    return proof && place === 1 && !proof.scope ? { entry, proof } : [];
  });
  if (/most votes/i.test(text)) {
    const most = list.reduce((top, entry) => Math.max(top, votesOf(entry) ?? 0), 0);
    return list
      .filter((entry) => most > 0 && votesOf(entry) === most && list.length > 1)
      .map((entry) => ({ entry }));
  }
  if (marked.length > 0) return marked;
  // A table of standings has a leader long before it has a winner.
  const around = [list[0]?.trail ?? "", ...sheet.context].join(" ");
  const isOver = /standings|table|leaderboard|ranking|after/i.test(around)
    ? /\bfinal\b/i.test(around)
    : FINISHED.test(around);
  if (!isOver && !/\brank|number |no\. ?\d|#\d/i.test(text)) return [];
  return list.flatMap((entry) => {
    const proof = entry.cells.find(({ label, scope }) => !scope && PLACE_LABEL.test(label));
    return proof &&
      /^\d+(?:st|nd|rd|th|\.)?$/.test(proof.text) &&
      Number.parseInt(proof.text, 10) === place
      ? { entry, proof }
      : [];
  });
}

/** Reads who holds the asked place in a list of competitors. */
export function* readRanking(
  list: readonly Entry[],
  sheet: Sheet,
  inquiry: Inquiry,
): Generator<Finding> {
  const { question } = inquiry;
  for (const { entry, proof } of placed(list, sheet, inquiry)) {
    const holder = competitorOf(entry.cells, inquiry);
    if (!holder || isOtherPart(entry, inquiry) || !isTimelyEntry(entry, sheet, inquiry)) continue;
    const texts = textsOf(entry, sheet, inquiry);
    const isBare = inquiry.page.isSmall && isAnonymous(entry, holder.nameCell, sheet, inquiry);
    const missing = inquiry.missingFrom([
      ...texts,
      /most votes/i.test(question.text) ? "most votes" : "",
    ]);
    if (!missing.every((key) => isBare && question.subject.includes(key))) continue;
    if (!inquiry.isSameOccasion(isBare ? [...texts, question.text] : texts)) continue;
    // A caption of its own, such as "Points classification", makes it another ranking.
    if (
      inquiry.unexplained(
        (sheet.context[0] ?? "").replace(
          /standings|table|classification|ranking|leaderboard/gi,
          "",
        ),
      ).length > 0
    )
      continue;
    if (progressOf(entry) === "running") yield UNFINISHED;
    else if (holder.listed || !question.names.resembles(holder.name))
      yield { ...citing(sheet, [holder.nameCell, proof ?? holder.nameCell]), value: holder.name };
    else yield { doubt: "The source's winner is not clearly one of the outcomes." };
  }
}
