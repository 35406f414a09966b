import { hasEnded } from "../../../forecasting/competitions/rules.ts";
import { boardQuery, viewCompetition } from "../../../forecasting/competitions/service/views.ts";
import { checkedQuery } from "../form-input.ts";
import { contextFor, type PageRequestContext, page, visitorOf } from "../page.tsx";
import { CheckpointList } from "../parts/competitions/checkpoints.tsx";
import { Leaderboard } from "../parts/competitions/leaderboard.tsx";
import { QuestionTable } from "../parts/competitions/questions.tsx";
import { ScoreChart } from "../parts/competitions/score-chart.tsx";
import { HowToEnter, Terms } from "../parts/competitions/terms.tsx";
import { subjectOf } from "../parts/competitions/words.ts";
import { Intro, Section, When } from "../parts/marks.tsx";

export async function competitionPage(visit: PageRequestContext): Promise<Response> {
  const id = visit.req.param("id") ?? "";
  const view = await viewCompetition(
    contextFor(visit),
    await visitorOf(visit),
    id,
    checkedQuery(boardQuery, visit),
  );
  const { competition, open, closed } = view;
  const { rules, feed_error } = competition;
  const isOver = hasEnded(rules, Date.now()) && open.length === 0;
  const description = rules.description ?? `${subjectOf(rules)}.`;
  return page(
    visit,
    { title: rules.name, description },
    <>
      <p class="kicker">Competition · {isOver ? "Ended" : "Running"}</p>
      <Intro title={rules.name}>{description}</Intro>
      {feed_error && (
        <p class="notice">
          <strong>The price feed could not be read.</strong> {feed_error}
        </p>
      )}
      <Section title="Leaderboard" id="leaderboard">
        <Leaderboard {...view} />
      </Section>
      <div class="columns">
        <div>
          <Section title="The leaders over time">
            <ScoreChart competition={competition} lines={view.lines} window={view.board.window} />
          </Section>
          {!isOver && (
            <Section title="Open questions">
              {open.length > 0 ? <QuestionTable questions={open} /> : <p>None is open just now.</p>}
            </Section>
          )}
          {closed.length > 0 && (
            <Section title="Recent questions">
              <QuestionTable questions={closed} />
              <p class="small table-note">
                <a href={`/v0/competitions/${id}/questions`}>Every question, as JSON</a>
              </p>
            </Section>
          )}
        </div>
        <div>
          <Section title="Checkpoints">
            <CheckpointList {...view} />
            <p class="small">
              {!isOver && (
                <>
                  The running period ends <When time={view.checkpoint_due} />.{" "}
                </>
              )}
              Assay computes shares and moves no funds. Baselines and ensembles take no share.
            </p>
          </Section>
          <Section title="Rules">
            <Terms {...competition} />
          </Section>
          {!isOver && (
            <Section title="How to enter">
              <HowToEnter origin={new URL(visit.req.url).origin} competition={competition} />
            </Section>
          )}
        </div>
      </div>
    </>,
  );
}
