// The result that a plan asks about: a score with both sides, a winner, or places in a ranking.

import * as z from "zod";
import { termsOf } from "../../../../shared/text/measures.ts";
import { compareNames } from "../../../../shared/text/names/compare.ts";
import { DIVISION_TERMS, STAGE_TERMS } from "../../../../shared/text/names/events.ts";
import { clip, squeeze } from "../../../../shared/text/strings.ts";
import type { Entrant, Result } from "../../../formats/facts.ts";
import { figureAskedBy } from "../../../plans/evaluate/standing.ts";
import type { ContestPlan } from "../../../plans/plan.ts";
import { checkPeriod, PERIOD_FORMS, readPeriod } from "../checks/dates.ts";
import { isUnfinished } from "../checks/finality.ts";
import { couldSpell, isNamedIn, isSameName } from "../checks/names.ts";
import { checkScores, type Side } from "../checks/scores.ts";
import type { Excerpt } from "../excerpt.ts";
import { locateQuote, type Quote } from "../quote.ts";
import { type Inputs, type Reader, reasoning, replyObject } from "../reader.ts";
import { abstain, reject } from "../rejection.ts";

const INSTRUCTIONS = `Report the result of the very contest, round and edition in the plan, for code to work the answer out. For a match list both sides, with their scores if the source gives them. For a whole competition, a race, a vote or an award list the winner, and whoever else the plan names or ranks. If the plan has a "part", give the scores at the end of that part, or none.`;

const entrant = replyObject({
  quote: z.string().describe("It holds the name, and the score or the place."),
  name: z.string().describe("As the market names it, or else as the source does."),
  written: z.string().nullable().describe("The name as the quote spells it."),
  score: z.number().nullable().describe("Goals, points or votes."),
  rank: z.number().nullable().describe("1 for the winner, and for both sides of a draw."),
});

const reply = replyObject({
  reasoning,
  status: z.enum(["final", "unfinished", "postponed", "cancelled", "cannot_tell"]),
  kind: z.enum(["match", "ranking", "vote"]).nullable(),
  date: z.string().nullable().describe(`Its day, or else its edition's year: ${PERIOD_FORMS}.`),
  decided_in: z.enum(["regulation", "overtime", "shootout"]).nullable().describe("If it is said."),
  entrants: z.array(entrant),
});

type Reply = z.infer<typeof reply>;

const namesKnownTo = ({ sides, decision }: ContestPlan): string[][] => [
  ...sides,
  ...(decision.type === "names" ? decision.entrants.map(({ names }) => names) : []),
];

function checkEntrant(
  claimed: Reply["entrants"][number],
  plan: ContestPlan,
  excerpt: Excerpt,
): Entrant & Side {
  const quote = locateQuote(claimed.quote, excerpt);
  const name = clip(squeeze(claimed.name), 200).toWellFormed();
  const written = claimed.written || name;
  const isAnother = (aliases: readonly string[]): boolean =>
    aliases.some((alias) => isSameName(alias, written)) &&
    !aliases.some((alias) => isSameName(alias, name));
  const isMistaken = compareNames(name, written) !== "same" && namesKnownTo(plan).some(isAnother);
  if (!isNamedIn(written, quote.statement) || !couldSpell(written, name, excerpt) || isMistaken)
    reject("The model's quote does not name whom it says.");
  const [score, rank] = [claimed.score ?? undefined, claimed.rank ?? undefined];
  return { names: [name], score, rank, written, quote };
}

/** "Final" is left out, since a final score or whistle names no round. */
function checkRound({ statement, passage }: Quote, { event }: ContestPlan): void {
  const asked = termsOf(event);
  const isAnotherRound = (term: string): boolean =>
    term !== "final" &&
    (STAGE_TERMS.has(term) || DIVISION_TERMS.has(term)) &&
    !asked.includes(term);
  if (termsOf(`${statement} ${passage.context}`).some(isAnotherRound))
    reject("The model's quote is of another round or division.");
}

/** A lone winner is a ranking of one. */
function kindOf(claimed: Reply["kind"], sides: readonly Entrant[]): Result["kind"] {
  if (claimed && claimed !== "match") return claimed;
  return sides.length === 2 ? "match" : "ranking";
}

function partScoresOf(sides: readonly Entrant[], { part }: ContestPlan): Partial<Result> {
  const [first, second] = sides.map(({ score }) => score);
  if (part !== "regulation" && part !== "first_half") return {};
  if (first === undefined || second === undefined) return {};
  return { [part === "regulation" ? "regulation" : "firstHalf"]: [first, second] };
}

export const resultReader = (plan: ContestPlan, excerpt: Excerpt): Reader<Reply, Inputs> => ({
  instructions: INSTRUCTIONS,
  reply,
  check({ reasoning, status, kind, date, decided_in, entrants }) {
    if (status === "cannot_tell" || status === "unfinished" || entrants.length === 0)
      return abstain(reasoning);
    const sides = entrants.map((each) => checkEntrant(each, plan, excerpt));
    checkScores(sides, excerpt);
    const quotes = sides.map(({ quote }) => quote);
    const period = date ? readPeriod(date) : undefined;
    if (!period && plan.when) reject("The model does not say when its result was.");
    for (const quote of quotes) {
      checkRound(quote, plan);
      if (period) checkPeriod(period, quote, excerpt);
    }
    const result: Result = {
      method: "statement",
      labels: plan.event ? [{ role: "event", text: plan.event }] : [],
      headings: [],
      kind: kindOf(kind, sides),
      entrants: sides,
      status: quotes.some((quote) => isUnfinished(quote)) ? "provisional" : status,
      period,
      decidedIn: decided_in ?? undefined,
      gameNumber: plan.game,
      rankedBy: figureAskedBy(plan),
      ...partScoresOf(sides, plan),
      evidence: quotes[0]?.citation ?? "",
    };
    return { facts: { results: () => [result] }, quotes, restsOnWording: true };
  },
});
