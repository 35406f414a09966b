import type { Clause } from "../../../shared/text/clause.ts";
import type { Plan } from "../plan.ts";
import type { Mentions } from "./boilerplate.ts";
import type { Outcomes, Payout } from "./outcomes.ts";

/** What a grammar knows of a market, beside its words. */
export interface Setting {
  /** Empty where the answer is a number. */
  outcomes: Outcomes;
  /** A date with no year takes the one nearest to this time. */
  near: number;
}

/** Builds one family's plan from a market's clauses. Any step throws `Unparsed` at what it cannot account for. */
export interface PlanBuilder {
  /** Takes a sentence that only this family knows, before the common grammars see it. */
  takes?(sentence: Clause): boolean;
  /** A condition, and what the market pays if it holds. */
  rule(condition: Clause, payout: Payout): void;
  /** Any other sentence. */
  statement(sentence: Clause): void;
  boilerplate(mentions: Mentions): void;
  finish(otherwise: string | undefined): Plan;
}

/** Starts a plan from the market's question. */
export type Family = (question: Clause, setting: Setting) => PlanBuilder;
