import { type Finding, MAX_QUOTE, UNFINISHED } from "./claim.ts";
import { FINISHED, isRunningStatus } from "./cues.ts";
import { answerOf, isAskedMatch } from "./match.ts";
import type { Inquiry } from "./relevance.ts";
import { resultOf } from "./scoreline.ts";
import { isTimelyProse } from "./timing.ts";

const BOARD_LINES = 10;

/** A scoreboard whose names and scores each stand on a line of their own. It must say that it is final. */
export function* readScoreboards(inquiry: Inquiry): Generator<Finding> {
  const { page, question } = inquiry;
  const texts = page.lines.map(({ block }) => (block.kind === "table" ? "(table)" : block.text));
  const scoreAt = (at: number): number | undefined =>
    /^\d{1,3}$/.test(texts[at] ?? "") && page.lines[at]?.block.region === "main"
      ? Number(texts[at])
      : undefined;
  const nameAt = (at: number): string | undefined => {
    const text = texts[at] ?? "";
    return text.length < 50 && text.split(" ").length < 6 ? question.names.only(text) : undefined;
  };
  for (const [at, line] of page.lines.entries()) {
    const own = scoreAt(at + 1);
    const name = own === undefined || scoreAt(at - 1) !== undefined ? undefined : nameAt(at);
    if (own === undefined || !name) continue;
    const offset = texts
      .slice(at + 2, at + BOARD_LINES)
      .findIndex((_, step) => (nameAt(at + 2 + step) ?? name) !== name);
    const otherAt = at + 2 + offset;
    const other = offset < 0 ? undefined : nameAt(otherAt);
    const between = texts.slice(at + 2, otherAt).filter((text) => /^\d+$/.test(text)).length;
    const isMirrored = between === 1 && offset <= 2 && scoreAt(otherAt + 1) === undefined;
    const otherScore = isMirrored
      ? scoreAt(otherAt - 1)
      : between === 0
        ? scoreAt(otherAt + 1)
        : undefined;
    if (!other || otherScore === undefined) continue;
    const around = texts.slice(Math.max(0, at - 3), otherAt + 4).filter((text) => text.length < 40);
    const sides = [
      { name, listed: true },
      { name: other, listed: true },
    ] as const;
    const evidence = texts.slice(at, otherAt + (isMirrored ? 1 : 2)).join(" ");
    if (evidence.length > MAX_QUOTE || !isAskedMatch(sides, [line.heading, page.headline], inquiry))
      continue;
    if (!isTimelyProse("", line, page, question)) continue;
    if (around.some(isRunningStatus)) yield UNFINISHED;
    if (
      !/box score|final score|full[ -]time/i.test(page.headline) &&
      !around.some((text) => FINISHED.test(text))
    )
      continue;
    const match = { ...resultOf(own, otherScore, around.join(" ")), sides };
    yield* answerOf(match, question, { method: "scoreline", evidence });
  }
}
