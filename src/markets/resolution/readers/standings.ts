import { type Finding, UNFINISHED } from "./claim.ts";
import { type Competitor, competitorOf, isWhole } from "./competitor.ts";
import { isPreviewHeading, PART_OF_GAME, TIEBREAK } from "./cues.ts";
import { isStatus, progressOf } from "./entry-progress.ts";
import { isOtherPart, textsOf } from "./entry-subject.ts";
import { distantEntryTest, isTimelyEntry } from "./entry-time.ts";
import { answerOf, isAskedMatch, type Match } from "./match.ts";
import { readRanking } from "./ranking.ts";
import type { Inquiry } from "./relevance.ts";
import { resultInCell, resultOf } from "./scoreline.ts";
import { type Cell, citing, type Entry, lineageOf, type Sheet } from "./sheets.ts";

const ROLES = [
  /\b(?:home|(?:team|player|score) ?(?:1|a))\b/i,
  /\b(?:away|visit(?:or|ing)|(?:team|player|score) ?(?:2|b))\b/i,
];

/** The two sides of an entry with fields such as "home", "home score" and "away.name". */
function sidesByRole({ cells }: Entry, inquiry: Inquiry): (Competitor | undefined)[] {
  return ROLES.map((role) => {
    const own = cells.flatMap((cell) => {
      if (!role.test(`${cell.scope} ${cell.label}`)) return [];
      const label = cell.label
        .replace(role, "")
        .trim()
        .replace(/^team (?=score|points)/i, "");
      const isScore =
        isWhole(cell) &&
        (/^(?:points|pts)$/i.test(label) ||
          (!label && /score|goals|full ?time/i.test(`${cell.scope} ${cell.label}`)));
      return { ...cell, label: isScore ? "score" : label };
    });
    return own.length > 0 ? competitorOf(own, inquiry) : undefined;
  });
}

/** The two sides of the likes of `"scores": { "Lakeside": 2, "Hillcrest": 1 }`. */
function sidesByKey({ cells }: Entry, { question }: Inquiry): Competitor[] {
  const scores = cells.filter((cell) => /(?:scores?|goals)$/i.test(cell.scope) && isWhole(cell));
  return scores.flatMap((score) => {
    const name = scores.length === 2 && question.names.only(score.label);
    return name ? { name, listed: true, nameCell: score, score } : [];
  });
}

/** The two sides of an entry with a field such as "Lakeside vs Hillcrest". */
function sidesByTitle({ cells }: Entry, { question }: Inquiry): Competitor[] {
  const title = cells.find(({ label }) => /^(?:match|fixture|game|teams)$/i.test(label));
  return (title?.text.split(/ (?:vs?\.?|[-–]) /) ?? []).flatMap((side, _, both) => {
    const name = both.length === 2 && question.names.only(side);
    return title && name ? { name, listed: true, nameCell: title } : [];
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
    (inquiry.question.sides.length === 0 && isOtherPart(entry, sheet, inquiry))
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
  if (
    flagged === undefined &&
    (!scored || (scored.scores?.every((score) => score === 0) && progress !== "over" && !joint))
  )
    return;
  const winner = flagged ?? scored?.winner ?? null;
  if (scored && scored.winner !== null && scored.winner !== winner)
    return yield { doubt: "The source's score and its winner disagree." };
  const lead = winner === 1 ? b : a;
  const scores = [first, second, joint].filter((cell) => cell !== undefined);
  const isLevel = winner === null || inquiry.question.isScore;
  const shown =
    typeof lead.nameCell.source === "string"
      ? [a.nameCell, b.nameCell, ...scores]
      : isLevel
        ? scores
        : [lead.nameCell, lead.flag ?? lead.score ?? joint ?? lead.nameCell];
  const match = {
    sides: [a, b] as const,
    winner,
    scores: scored?.scores,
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

/** Reads matches, line scores and rankings from the rows of a table or the records of a file. */
export function* readStandings(sheet: Sheet, inquiry: Inquiry): Generator<Finding> {
  const { question } = inquiry;
  if (sheet.context.slice(0, 2).some((text) => isPreviewHeading(text) || PART_OF_GAME.test(text)))
    return;
  const isDistant = distantEntryTest(inquiry);
  for (const entry of sheet.entries) {
    const [first, second, third] = entry.siblings;
    if (
      !isDistant(entry) &&
      entry.cells.some(
        ({ text }) => text.length < 80 && /\p{L}/u.test(text) && question.names.only(text),
      )
    )
      yield* readMatch(entry, sidesByRole(entry, inquiry), sheet, inquiry);
    yield* readMatch(entry, sidesByKey(entry, inquiry), sheet, inquiry);
    yield* readMatch(entry, sidesByTitle(entry, inquiry), sheet, inquiry);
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
