import { sentencesOf } from "../../../shared/text/sentences.ts";
import { clip } from "../../../shared/text/strings.ts";
import type { Source } from "../extraction.ts";
import { readBallotStatement } from "./ballot-statement.ts";
import { type Claim, type Doubt, type Finding, SILENT, UNFINISHED } from "./claim.ts";
import { isPreviewHeading, isUnsettled } from "./cues.ts";
import { footprintOf } from "./footprint.ts";
import { lookupReader } from "./lookup.ts";
import { numberStatementReader } from "./number-statement.ts";
import { pageOf } from "./page.ts";
import { pageSheets } from "./page-sheets.ts";
import type { Question } from "./question.ts";
import { dataSheets } from "./records.ts";
import { type Inquiry, inquiryOf } from "./relevance.ts";
import { readResultStatement } from "./result-statement.ts";
import { readScoreboards } from "./scoreboard.ts";
import { readScoreline } from "./scoreline.ts";
import type { Entry, Sheet } from "./sheets.ts";
import { readStandings } from "./standings.ts";

/** Longer than this it is a list or a dump, and reading it would cost more than linear time. */
const MAX_SENTENCE = 600;

/** Bounds on work. A source beyond them is not read in part, since the rest might disagree. */
const LIMITS = { bytes: 35e6, prose: 500_000, cellVisits: 2_000_000 };
const TOO_MUCH: Doubt = {
  doubt: "The source is too large to be read without a model or a JSONPath.",
};

const visitsOf = ({ cells, parent }: Entry): number =>
  cells.length + (parent ? visitsOf(parent) : 0);
const cellVisits = ({ entries }: Sheet): number =>
  entries.reduce((sum, entry) => sum + visitsOf(entry), 0);

function* findingsOf(inquiry: Inquiry): Generator<Finding> {
  const { page, question } = inquiry;
  const isContest = question.kind === "place" || question.isScore;
  if (
    isContest ? isUnsettled(inquiry) : question.kind === "label" && isPreviewHeading(page.headline)
  )
    yield UNFINISHED;
  const lookUp = lookupReader(inquiry);
  for (const sheets of [pageSheets(inquiry), dataSheets(inquiry)]) {
    for (const sheet of sheets) {
      if (cellVisits(sheet) > LIMITS.cellVisits) return yield TOO_MUCH;
      if (!question.isScore) yield* lookUp(sheet);
      if (isContest) yield* readStandings(sheet, inquiry);
    }
  }
  if (isContest) yield* readScoreboards(inquiry);
  const readNumberStatement = numberStatementReader(inquiry);
  let prose = 0;
  for (const line of page.lines) {
    const { block } = line;
    if (block.region !== "main") continue;
    // A row with no header over it often reads as a scoreline.
    const texts =
      block.kind === "table"
        ? isContest && block.header.length === 0
          ? block.rows.map((row) => row.text)
          : []
        : sentencesOf(block.text).map((sentence) => sentence.text);
    for (const text of texts.filter(({ length }) => length <= MAX_SENTENCE)) {
      prose += text.length;
      if (prose > LIMITS.prose) return yield TOO_MUCH;
      if (isContest) yield* readScoreline(text, line, inquiry);
      if (block.kind === "table") continue;
      if (question.isBallot) yield* readBallotStatement(text, line, inquiry);
      else if (question.kind !== "number" || question.isScore)
        yield* readResultStatement(text, line, inquiry);
      else yield* readNumberStatement(text, line);
    }
  }
}

/** A figure agrees with a more exact one of which it is a rounding. */
function agree(a: Claim, b: Claim): boolean {
  if (typeof a.value !== "number" || typeof b.value !== "number" || a.step === b.step)
    return a.value === b.value;
  return Math.abs(a.value - b.value) <= Math.max(a.step ?? 0, b.step ?? 0) / 2;
}

/** What a source says: the most exact of its claims if all agree and nothing casts doubt on them. */
export function weighFindings(source: Source, question: Question): Finding {
  if (question.hasIndirectTime || question.isTwisted)
    return { doubt: "The question is too indirect to be read without a model." };
  if (footprintOf(source.document) > LIMITS.bytes) return TOO_MUCH;
  let best: Claim | undefined;
  for (const finding of findingsOf(inquiryOf(pageOf(source, question), question))) {
    if ("doubt" in finding) return finding;
    if (best && !agree(best, finding)) {
      const [a, b] = [best, finding].map(({ value }) => clip(String(value), 60));
      return { doubt: `The source could mean either ${a} or ${b}.` };
    }
    if (!best || (finding.step ?? 0) < (best.step ?? 0)) best = finding;
  }
  return best ?? SILENT;
}
