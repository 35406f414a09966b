import * as z from "zod";
import { listingOfDraft } from "../../../markets/drafting/draft.ts";
import { feedbackText } from "../../../markets/drafting/request.ts";
import { type DraftRound, isFinished, type Run } from "../../../markets/drafting/run.ts";
import { addFeedback, getDraft } from "../../../markets/drafting/service/draft-market.ts";
import { count } from "../../../shared/text/strings.ts";
import { checked, formOf, type Rejection, rejectionOf, type Values } from "../form-input.ts";
import { contextFor, keyHolderOf, type PageRequestContext, page, seeOther } from "../page.tsx";
import { Alert, KeyInput, Submit, TextArea } from "../parts/fields.tsx";
import { FindingList, MarkedText } from "../parts/findings.tsx";
import { GradeBadge, Section, Tag } from "../parts/marks.tsx";
import { MendReport } from "../parts/mend.tsx";
import { Outlooks } from "../parts/outlooks.tsx";
import { Prospect } from "../parts/settlement.tsx";
import { Snippet } from "../parts/snippet.tsx";

const STAGE_TONES = { done: "pass", retrying: "warning", failed: "fail" } as const;
const EXPORT_NAMES: Record<string, string> = {
  caliber: "Caliber definition",
  fortytwo: "42.space",
  polypump: "Polypump",
  afp: "AFP products",
};

const Stages = ({ stages }: Run) => (
  <table>
    <thead>
      <tr>
        <th class="tight">Round</th>
        <th>Stage</th>
        <th class="figure">Tokens</th>
        <th class="figure">Result</th>
      </tr>
    </thead>
    <tbody>
      {stages.map(({ round, name, status, error, usage }) => (
        <tr>
          <td>{round || ""}</td>
          <td>
            {name}
            {error && <div class="small">{error}</div>}
          </td>
          <td class="figure">{usage.input_tokens + usage.output_tokens || ""}</td>
          <td class="figure">
            <Tag tone={STAGE_TONES[status]}>{status}</Tag>
          </td>
        </tr>
      ))}
    </tbody>
  </table>
);

function RoundReport({
  round: { draft, assessment, blocked_by = [], ballots },
  number,
}: {
  round: DraftRound;
  number: number;
}) {
  const findings = assessment?.review.findings ?? [];
  return (
    <Section title={`Round ${number}`}>
      {assessment && (
        <p>
          <GradeBadge grade={assessment.grade} /> {assessment.final_score.toFixed(1)} out of 100
        </p>
      )}
      <MarkedText {...listingOfDraft(draft)} findings={findings} />
      {blocked_by.map((reason) => (
        <p class="notice">{reason}</p>
      ))}
      {assessment?.settlement && <Prospect settlement={assessment.settlement} />}
      {assessment && <FindingList findings={findings} />}
      {ballots.map((ballot) => ballot && <blockquote>{ballot.prose}</blockquote>)}
    </Section>
  );
}

async function runPage(
  visit: PageRequestContext,
  values: Values,
  rejection?: Rejection,
): Promise<Response> {
  const run = await getDraft(contextFor(visit), visit.req.param("id") ?? "");
  const number = run.best_round ?? run.rounds.length;
  const round = run.rounds[number - 1];
  const title = run.title ?? round?.draft.title ?? run.request.idea ?? "Mended market";
  const form = { values, problems: rejection?.problems };
  return page(
    visit,
    { title, headers: isFinished(run) ? {} : { refresh: "2" }, ...rejection },
    <>
      <p class="kicker">
        Draft · {run.status} · {count(run.usage.calls, "model call")}
      </p>
      <h1>{title}</h1>
      {!isFinished(run) && (
        <p role="status">At work. This page refreshes as each stage finishes.</p>
      )}
      {run.status === "failed" && <p class="notice">{run.reason}</p>}
      {run.reached_target === false && (
        <p class="notice">The best round is below the target of {run.request.target_grade}.</p>
      )}
      {run.mend && (
        <Section title="Changes">
          <MendReport {...run.mend} />
          <FindingList findings={run.mend.remaining} />
        </Section>
      )}
      <div class="columns">
        <div>
          {round && <RoundReport round={round} number={number} />}
          <Outlooks sources={round?.assessment?.settlement?.sources ?? []} />
          {run.exports && (
            <Section title="Exports">
              {Object.entries(run.exports).map(
                ([key, value]) =>
                  value && (
                    <details>
                      <summary>{EXPORT_NAMES[key]}</summary>
                      <Snippet
                        id={key}
                        label={`${EXPORT_NAMES[key]} JSON`}
                        code={JSON.stringify(value, null, 2)}
                      />
                    </details>
                  ),
              )}
            </Section>
          )}
          {round && isFinished(run) && (
            <Section title="Ask for changes">
              <form method="post" action={`/drafts/${run.id}`} aria-label="Ask for changes">
                <Alert problems={form.problems} />
                <TextArea
                  form={form}
                  name="feedback"
                  label="What should change"
                  rows={3}
                  look="written"
                />
                <KeyInput form={form} />
                <Submit>Revise it</Submit>
              </form>
            </Section>
          )}
        </div>
        {!run.mend && (
          <Section title="Stages">
            <Stages {...run} />
            <p class="pager">
              <a href={`/v0/drafts/${run.id}`}>The whole record</a>
            </p>
          </Section>
        )}
      </div>
    </>,
  );
}

export const draftRunPage = (visit: PageRequestContext): Promise<Response> => runPage(visit, {});

export async function submitFeedback(visit: PageRequestContext): Promise<Response> {
  const values = await formOf(visit);
  try {
    const { feedback } = checked(z.object({ feedback: feedbackText }), values);
    await addFeedback(
      contextFor(visit),
      await keyHolderOf(visit, values),
      visit.req.param("id") ?? "",
      feedback,
    );
    return seeOther(visit.req.path);
  } catch (error) {
    return runPage(visit, values, rejectionOf(error, ["feedback", "key"]));
  }
}
