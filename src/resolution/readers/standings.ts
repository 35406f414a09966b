import { findQuantities } from "../../text/quantities.ts";
import { type Finding, UNFINISHED } from "./claim.ts";
import { FINISHED, isPreviewHeading, PART_OF_GAME, TIEBREAK } from "./cues.ts";
import {
  isAnonymous,
  isOtherPart,
  isStatus,
  isTimelyEntry,
  progressOf,
  textsOf,
} from "./entry-facts.ts";
import { answerOf, isAskedMatch, type Match, type Side } from "./match.ts";
import type { Inquiry } from "./relevance.ts";
import { resultInCell, resultOf } from "./scoreline.ts";
import { type Cell, citing, type Entry, lineageOf, type Sheet } from "./sheets.ts";

/** One competitor's cells. */
interface Competitor extends Side {
  nameCell: Cell;
  score?: Cell;
  flag?: Cell;
}

const NAME_LABEL =
  /^(?:|(?:full |display |team )?name|team|club|side|player|driver|rider|athlete|candidate|nominee|competitor|title|film|country)$/i;
const SCORE_LABEL = /^(?:(?:final |total )?(?:score|goals|runs)|final|total|ft|t|f|r|result)$/i;
const FLAG_LABEL = /^(?:is )?(?:winner|won|elected)$/i;
const PLACE_LABEL = /^(?:pos(?:ition)?\.?|rank|rnk|rk|place|pl\.?|finish)$/i;
const ROLES = [
  /\b(?:home|(?:team|player|score) ?(?:1|a))\b/i,
  /\b(?:away|visit(?:or|ing)|(?:team|player|score) ?(?:2|b))\b/i,
];

const isWhole = ({ text }: Cell): boolean => /^\d{1,3}$/.test(text);

function competitorOf(
  cells: readonly Cell[],
  { question }: Inquiry,
  isBareNumber = false,
): Competitor | undefined {
  const texts = cells
    .slice(0, 100)
    .filter(
      ({ text, label, scope }) =>
        text.length < 80 && /\p{L}/u.test(text) && !/opp|venue|against/i.test(`${scope} ${label}`),
    );
  const named = texts.filter(({ text }) => question.names.only(text));
  const [listed, other] = new Set(named.map(({ text }) => question.names.only(text)));
  const nameCell =
    named.toSorted((a, b) => b.text.length - a.text.length)[0] ??
    texts.find(({ label }) => NAME_LABEL.test(label));
  if (!nameCell || other) return undefined;
  const scores = cells.filter(
    (cell) =>
      isWhole(cell) &&
      (SCORE_LABEL.test(cell.label) || isBareNumber) &&
      !/half|period|\bht\b|pen/i.test(cell.scope),
  );
  const score = new Set(scores.map(({ text }) => text)).size === 1 ? scores[0] : undefined;
  const flag = cells.find(
    ({ label, text }) => FLAG_LABEL.test(label) && /^(?:true|yes|x|✓|✔)$/i.test(text),
  );
  return { name: listed ?? nameCell.text, listed: listed !== undefined, nameCell, score, flag };
}

/** The two sides of an entry with fields such as "home", "home score" and "away.name". */
function sidesByRole({ cells }: Entry, inquiry: Inquiry): (Competitor | undefined)[] {
  return ROLES.map((role) => {
    const own = cells.flatMap((cell) => {
      if (!role.test(`${cell.scope} ${cell.label}`)) return [];
      const label = cell.label.replace(role, "").trim();
      const isScore =
        !label && isWhole(cell) && /score|goals|full ?time/i.test(`${cell.scope} ${cell.label}`);
      return { ...cell, label: isScore ? "score" : label };
    });
    return own.length > 0 ? competitorOf(own, inquiry) : undefined;
  });
}

function* readMatch(
  entry: Entry,
  [a, b]: (Competitor | undefined)[],
  sheet: Sheet,
  inquiry: Inquiry,
): Generator<Finding> {
  if (
    !a ||
    !b ||
    a.name === b.name ||
    (inquiry.question.sides.length === 0 && isOtherPart(entry, inquiry))
  )
    return;
  const holder =
    entry.cells.some((cell) => cell.source === a.nameCell.source) &&
    entry.cells.some((cell) => cell.source === b.nameCell.source)
      ? entry
      : { ...entry, cells: [] };
  if (
    !isAskedMatch([a, b], textsOf(holder, sheet, inquiry), inquiry) ||
    !isTimelyEntry(holder, sheet, inquiry, a.score?.label)
  )
    return;
  const progress = progressOf(entry);
  const hasGap = entry.cells.some(
    ({ label, text }) => /^Q?[1-4]$/.test(label) && /^[-–]?$/.test(text),
  );
  if (progress === "running" || hasGap) return yield UNFINISHED;
  const cells = lineageOf(entry)
    .slice(0, 2)
    .flatMap((each) => each.cells);
  const hadTiebreak = cells.some(
    (cell) =>
      (isStatus(cell) && TIEBREAK.test(cell.text.replaceAll("_", " "))) ||
      (/pen(?:alt|s\b)|shootout|extra time|^(?:ot|so|et|p)$/i.test(cell.label + cell.scope) &&
        isWhole(cell)),
  );
  const joint = holder.cells.find(
    ({ label, text }) =>
      /^(?:|score|result|ft|final(?: score)?|full[ -]?time)$/i.test(label) && resultInCell(text),
  );
  const listedScores = holder.cells.filter(
    (cell) =>
      /^(?:ft|score|full ?time)$/i.test(cell.label) &&
      isWhole(cell) &&
      typeof cell.source.at(-1) === "number",
  );
  const [first, second] = a.score && b.score ? [a.score, b.score] : listedScores;
  const scored =
    first && second
      ? resultOf(Number(first.text), Number(second.text), "")
      : joint && resultInCell(joint.text);
  const flagged: Match["winner"] | undefined =
    a.flag && !b.flag ? 0 : b.flag && !a.flag ? 1 : undefined;
  // Fixtures are often listed as 0-0 until they are played.
  if (flagged === undefined && (!scored || (scored.total === 0 && progress !== "over" && !joint)))
    return;
  const winner = flagged ?? scored?.winner ?? null;
  if (scored && scored.winner !== null && scored.winner !== winner)
    return yield { doubt: "The source's score and its winner disagree." };
  const lead = winner === 1 ? b : a;
  const scores = [first, second, joint].filter((cell) => cell !== undefined);
  const isLevel = winner === null || inquiry.question.isTotal;
  const shown =
    typeof lead.nameCell.source === "string"
      ? [a.nameCell, b.nameCell]
      : isLevel
        ? scores
        : [lead.nameCell, lead.flag ?? lead.score ?? lead.nameCell];
  const match = {
    sides: [a, b] as const,
    winner,
    total: scored?.total,
    hadTiebreak: hadTiebreak || Boolean(scored?.hadTiebreak),
  };
  yield* answerOf(match, inquiry.question, citing(sheet, shown));
}

/** A name and one number, under no header that would make it anything but a score. */
function hasBareScore(cells: readonly Cell[], { page }: Inquiry): boolean {
  const [number, other] = cells.filter(isWhole);
  if (!number || other || typeof number.source !== "string" || cells.indexOf(number) !== 1)
    return false;
  return (
    number.label === "" ||
    (cells.length === 2 && /^points$/i.test(number.label)) ||
    page.datesOf(number.label)[0]?.text === number.label
  );
}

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
    const proof = entry.cells.find(
      ({ label, text: mark }) => FLAG_LABEL.test(label) && /^(?:true|yes|x|✓|✔)$/i.test(mark),
    );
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

function* readRanking(list: readonly Entry[], sheet: Sheet, inquiry: Inquiry): Generator<Finding> {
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

/** Reads matches, line scores and rankings from the rows of a table or the records of a file. */
export function* readStandings(sheet: Sheet, inquiry: Inquiry): Generator<Finding> {
  const { question } = inquiry;
  if (sheet.context.slice(0, 2).some((text) => isPreviewHeading(text) || PART_OF_GAME.test(text)))
    return;
  for (const entry of sheet.entries) {
    const [first, second, third] = entry.siblings;
    if (
      entry.cells.some(
        ({ text }) => text.length < 80 && /\p{L}/u.test(text) && question.names.only(text),
      )
    )
      yield* readMatch(entry, sidesByRole(entry, inquiry), sheet, inquiry);
    if (entry !== first) continue;
    if (second && !third) {
      const sides = [first, second].map(({ cells }) =>
        competitorOf(cells, inquiry, hasBareScore(cells, inquiry)),
      );
      yield* readMatch(entry, sides, sheet, inquiry);
    }
    if (question.kind === "place" && question.sides.length === 0)
      yield* readRanking(entry.siblings, sheet, inquiry);
  }
}
