import * as z from "zod";
import { fence, type ModelTask } from "../../../shared/model-task.ts";
import { squeeze } from "../../../shared/text/strings.ts";
import { DEFAULT_BLOCKLIST } from "../../sources/blocklist.ts";
import { type Draft, draftFaults, draftSchema } from "../draft.ts";
import { titleFault } from "../exports.ts";
import type { DraftRequest } from "../request.ts";
import { type DraftRound, latestTimeOf, type Run } from "../run.ts";
import { asJson, briefing } from "./prompt.ts";

const CRAFT = `Exactly one outcome must win, whatever happens: list three to ten where you can, make numbers into ranges that
meet without overlapping, and add "Other" unless nothing else is possible. Say what a cancellation, a delay, a tie and a
lost source each resolve to. Write every time with its date, year and UTC. Name up to five unrelated sources that anyone
can read without a key or payment and that will state the fact itself; each will be fetched, and one that does not exist
sinks the draft. Never use: ${DEFAULT_BLOCKLIST.join(", ")}.`;

/** What the creator fixed is put in by code, or else checked, so that it does not rest on the model's obedience. */
const answerFor = ({ start, end, outcomes, source_urls }: DraftRequest): z.ZodType<Draft> =>
  z
    .object(draftSchema.shape)
    .transform((draft) => ({
      ...draft,
      start: start ?? draft.start,
      end: end ?? draft.end,
      source_urls: [...new Set([...source_urls, ...draft.source_urls])].slice(0, 10),
    }))
    .superRefine((draft, context) => {
      for (const fault of draftFaults(draft)) context.addIssue(fault);
      const names = draft.outcomes.map(({ name }) => name);
      if (outcomes && names.join("\n") !== outcomes.join("\n"))
        context.addIssue("the outcomes are not the creator's, in the creator's order");
    });

function commission(run: Run): string {
  const { request, references = [] } = run;
  const { idea, definition, listing, start, end, outcomes, source_urls, feedback } = request;
  const wanted = {
    idea,
    starting_point: definition ?? listing,
    start,
    end,
    outcomes,
    required_sources: source_urls,
    wishes: feedback,
  };
  const pages = references.flatMap(({ url, excerpt }) =>
    excerpt ? fence("REFERENCE", `${url}\n${excerpt}`) : [],
  );
  return [`Now: ${latestTimeOf(run)}`, asJson("COMMISSION", wanted), ...pages].join("\n\n");
}

export const draftTask = (run: Run): ModelTask<Draft> => ({
  name: "draft",
  instructions: briefing(
    `Write the prediction market that the commission describes, so that a program can settle it from web pages. ${CRAFT}`,
  ),
  input: commission(run),
  answer: answerFor(run.request),
});

export function updateTask(run: Run, base: DraftRound): ModelTask<Draft> {
  const { draft, blocked_by, routing, claims, ballots, aggregation, assessment, risk } = base;
  const report = {
    must_fix: blocked_by,
    creator_asks: run.feedback.map(({ text }) => text),
    doubtful_claims: routing?.items
      .filter(({ severity }) => severity !== "ok")
      .map(({ claim_id, reasons }) => ({
        claim: claims?.find(({ id }) => id === claim_id)?.text,
        reasons,
      })),
    rubric: aggregation?.decisions,
    reviewers: ballots.flatMap((ballot) =>
      ballot
        ? { view: ballot.prose, criticisms: ballot.criticisms.map(({ rationale }) => rationale) }
        : [],
    ),
    findings: assessment?.review.findings,
    grade: assessment?.grade,
    weak_sources: assessment?.settlement?.sources.filter(
      ({ outlook }) => outlook === "doubtful" || outlook === "never",
    ),
    would_raise_grade: assessment?.improvements.filter(
      ({ criterion }) => criterion !== "source_history",
    ),
    early_resolution: risk,
  };
  return {
    name: "update",
    instructions: briefing(
      `Revise this prediction market so that it answers the report on it. Change only what the report calls for, and return the whole draft. ${CRAFT}`,
    ),
    input: [commission(run), asJson("DRAFT", draft), asJson("REPORT", report)].join("\n\n"),
    answer: answerFor(run.request),
  };
}

export const titleTask = ({ title }: Draft, fault: string): ModelTask<string> => ({
  name: "title",
  instructions: briefing(
    "Rewrite this market's title as one short, plain question with the same meaning. Leave out sources, times of day and the mechanics of settling.",
  ),
  input: asJson("TITLE", { title, problem: fault }),
  answer: z
    .object({ title: z.string() })
    .transform((answer) => squeeze(answer.title))
    .superRefine((rewritten, context) => {
      const remaining = titleFault(rewritten);
      if (remaining) context.addIssue(remaining);
    }),
});
