import { diversityOf } from "../../../forecasting/competitions/maths/diversity.ts";
import { METRIC_KEYS, METRICS } from "../../../forecasting/competitions/maths/metrics.ts";
import { SAMPLE_SIZE } from "../../../forecasting/competitions/round.ts";
import { WINDOWS } from "../../../forecasting/competitions/rules.ts";
import type { PublicEntrant } from "../../../forecasting/competitions/service/enter.ts";
import { type EntrantView, viewEntrant } from "../../../forecasting/competitions/service/views.ts";
import type { Standing } from "../../../forecasting/competitions/standings.ts";
import { count } from "../../../shared/text/strings.ts";
import { contextFor, type PageRequestContext, page } from "../page.tsx";
import { ForecastTable } from "../parts/competitions/questions.tsx";
import { ScoreChart } from "../parts/competitions/score-chart.tsx";
import {
  capitalised,
  duration,
  figure,
  metricName,
  percent,
  rankingName,
  scoreName,
} from "../parts/competitions/words.ts";
import { Bar, Facts, Section, Tag, When } from "../parts/marks.tsx";

const KINDS: Record<Standing["kind"], string> = {
  push: "Sends its own forecasts.",
  endpoint: "Called by Assay for each question.",
  baseline: "A built-in baseline, which takes no share.",
  ensemble: "A blend of the entrants' forecasts, which takes no share.",
};

const Headline = ({ competition: { rules }, placing, ranked }: EntrantView) => (
  <dl class="headline-figures">
    <div>
      <dt class="kicker">Rank</dt>
      <dd class="score">{placing.rank ?? "None"}</dd>
      <dd class="small">
        {placing.rank
          ? `of ${ranked}, by ${rankingName(rules, rules.rank_by)}`
          : "Too few scored forecasts"}
      </dd>
    </div>
    {WINDOWS.map((window) => (
      <div>
        <dt class="kicker">{capitalised(window)}</dt>
        <dd class="score">{figure(placing.windows[window].score)}</dd>
        <dd class="small">
          {count(placing.windows[window].count, "forecast")} in {duration(rules.windows[window])},{" "}
          {percent(placing.windows[window].coverage)} coverage
        </dd>
      </div>
    ))}
  </dl>
);

function Diversity({ metrics }: Standing) {
  const { diversity_score, guidance } = diversityOf(metrics);
  if (diversity_score === null) return <p>Feedback follows the first scored forecast.</p>;
  return (
    <>
      <p>
        <span class="score">{figure(diversity_score)}</span> <span class="small">out of 1</span>
        <Bar percent={100 * diversity_score} />
      </p>
      <p class="small">
        1 means that on average its forecasts move neither with the others' nor against them.
      </p>
      {guidance.map(({ text }) => (
        <p>{text}</p>
      ))}
    </>
  );
}

const MetricTable = ({ metrics }: Standing) => (
  <table>
    <thead>
      <tr>
        <th>Over the ranking window, up to {SAMPLE_SIZE} questions</th>
        <th class="figure">Value</th>
      </tr>
    </thead>
    <tbody>
      {METRIC_KEYS.map((key) => (
        <tr>
          <th scope="row" class="title-cell">
            {metricName(key)}
            <div class="small">{METRICS[key].description}</div>
          </th>
          <td class="figure">{figure(metrics[key])}</td>
        </tr>
      ))}
    </tbody>
  </table>
);

function CallStatus({ suspended, failures_in_a_row, latency_ms }: PublicEntrant) {
  if (suspended) return <Tag tone="fail">suspended</Tag>;
  if (failures_in_a_row > 0) return <Tag tone="warning">failing</Tag>;
  return latency_ms === null ? (
    <Tag tone="not_run">not yet called</Tag>
  ) : (
    <Tag tone="pass">answering</Tag>
  );
}

export async function entrantPage(visit: PageRequestContext): Promise<Response> {
  const { id = "", entrant: entrantId = "" } = visit.req.param();
  const view = await viewEntrant(contextFor(visit), id, entrantId);
  const { competition, placing, entrant, forecasts } = view;
  const { rules, direction } = competition;
  return page(
    visit,
    { title: `${placing.name} in ${rules.name}` },
    <>
      <p class="kicker">
        Entrant · <a href={`/competitions/${id}`}>{rules.name}</a>
      </p>
      <h1>{placing.name}</h1>
      <p class="lede">{KINDS[placing.kind]}</p>
      <Headline {...view} />
      <p class="small">
        {scoreName(rules)}; {direction} is better. As of <When time={view.tallied_at} />.
      </p>
      <div class="columns">
        <div>
          <Section title="Against the community">
            <ScoreChart competition={competition} lines={view.lines} window={rules.rank_window} />
          </Section>
          <Section title="Recent forecasts">
            {forecasts.length > 0 ? (
              <ForecastTable forecasts={forecasts} />
            ) : (
              <p>
                None on the latest closed questions. A forecast is shown once its question closes.
              </p>
            )}
          </Section>
        </div>
        <div>
          {entrant?.kind === "endpoint" && (
            <Section title="Calls">
              <Facts
                facts={{
                  Status: <CallStatus {...entrant} />,
                  "Failures in a row": `${entrant.failures_in_a_row}; ${rules.max_failures} suspend it`,
                  "Last latency":
                    entrant.latency_ms !== null &&
                    `${entrant.latency_ms} ms, of ${rules.deadline_ms} allowed`,
                  Deployment: entrant.deployment_id,
                }}
              />
            </Section>
          )}
          <Section title="Diversity">
            <Diversity {...placing} />
          </Section>
          <Section title="Metrics">
            <MetricTable {...placing} />
          </Section>
        </div>
      </div>
    </>,
  );
}
