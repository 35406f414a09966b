import * as z from "zod";
import type { ModelTask } from "../../../shared/model-task.ts";
import { RUBRIC } from "../../review/rule.ts";
import {
  type Aggregation,
  type Ballot,
  ballotSchema,
  concluded,
  decisionSchema,
  forEachItem,
  remark,
} from "../ballots.ts";
import { type Claim, claimSchema, type Entailment, entailmentSchema } from "../claims.ts";
import { type DraftRound, riskSchema } from "../run.ts";
import { asJson, briefing } from "./prompt.ts";

const RUBRIC_TEXT = Object.entries(RUBRIC)
  .map(([id, meaning]) => `- ${id}: ${meaning}`)
  .join("\n");

/** Reviewers often share one model, and at temperature 0 would say the same, so each looks from its own side. */
const VIEWPOINTS = [
  "a trader hunting for a reading of the rules that pays the side that should lose",
  "the clerk who must settle it from the named sources alone",
  "a lawyer who takes every word and time literally",
  "an insider wondering how cheaply the result could be steered",
  "a newcomer who reads only the title and the outcomes",
];

export const claimsTask = ({ draft }: DraftRound): ModelTask<Claim[]> => ({
  name: "claims",
  instructions: briefing(
    "Break this prediction market into claims that each assert one thing: its question, each time, each source with its URL, each threshold, each outcome's " +
      "condition and check, and each edge case. Keep dates, zones, figures and URLs exactly as written, even if they look wrong. Give ids such as " +
      "claim.question.0, claim.timestamp.end, claim.source.0, claim.outcome.1.win and claim.edge.0.",
  ),
  input: asJson("DRAFT", draft),
  answer: z
    .object({ claims: z.array(claimSchema).min(1).max(80) })
    .transform(({ claims }) => claims)
    .refine(
      (claims) => new Set(claims.map(({ id }) => id)).size === claims.length,
      "two claims share an id",
    ),
});

export const entailmentTask = ({
  draft,
  claims,
}: DraftRound): ModelTask<Record<string, Entailment>> => ({
  name: "entailment",
  instructions: briefing(
    "Hold each claim against the whole draft. Say entailed if the draft supports it, contradicted if any part of the draft says otherwise, " +
      "not_covered if the draft is silent, and not_applicable if it asserts nothing.",
  ),
  input: `${asJson("DRAFT", draft)}\n\n${asJson("CLAIMS", claims)}`,
  answer: z
    .object({
      verdicts: z
        .array(z.object({ claim_id: z.string().max(80), verdict: entailmentSchema }))
        .max(100),
    })
    .transform(({ verdicts }) =>
      Object.fromEntries(verdicts.map(({ claim_id, verdict }) => [claim_id, verdict])),
    ),
});

/** A reviewer sees the draft and its claims, and nothing that another reviewer said. */
export const reviewTask = ({ draft, claims }: DraftRound, seat: number): ModelTask<Ballot> => ({
  name: "review",
  instructions: briefing(
    `Review this prediction market as ${VIEWPOINTS[seat]}. Vote on whether each statement is true of it:\n${RUBRIC_TEXT}\n` +
      "Then list your criticisms, each against a claim. A blocker is a flaw that could pay the wrong side or leave the market unsettled.",
  ),
  input: `${asJson("DRAFT", draft)}\n\n${asJson("CLAIMS", claims)}`,
  answer: ballotSchema,
});

export const judgeTask = ({ draft, ballots }: DraftRound): ModelTask<Aggregation> => ({
  name: "judge",
  instructions: briefing(
    `Reviewers have voted on whether these statements are true of a prediction market:\n${RUBRIC_TEXT}\n` +
      "Decide each by the strength of the reasons and your own reading, not by the count: pass, fail, or escalate if a person must look.",
  ),
  input: `${asJson("DRAFT", draft)}\n\n${asJson(
    "VOTES",
    ballots.flatMap((ballot) => ballot?.votes ?? []),
  )}`,
  answer: z
    .object({ rationale: remark, decisions: forEachItem(decisionSchema) })
    .transform(({ decisions, rationale }) => concluded("judge", decisions, rationale)),
});

export const riskTask = (
  { draft }: DraftRound,
  now: string,
): ModelTask<z.infer<typeof riskSchema>> => ({
  name: "risk",
  instructions: briefing(
    "How likely is this market's result to be known well before trading closes? high: it is already known, or very probably will be. " +
      "medium: that could well happen. low: it stays open until about the close.",
  ),
  input: `Now: ${now}\n\n${asJson("DRAFT", draft)}`,
  answer: riskSchema,
});
