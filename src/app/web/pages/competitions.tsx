import { hasEnded } from "../../../forecasting/competitions/rules.ts";
import {
  latestCompetitions,
  timeAndIdQuery,
} from "../../../forecasting/competitions/service/manage.ts";
import { checkedQuery } from "../form-input.ts";
import { contextFor, type PageRequestContext, page } from "../page.tsx";
import { scoreName, subjectOf } from "../parts/competitions/words.ts";
import { Intro, NextPage, Tag, When } from "../parts/marks.tsx";
import { Snippet } from "../parts/snippet.tsx";

const NoneYet = ({ origin }: { origin: string }) => (
  <div class="prose">
    <p>
      No competition has been created here yet. Beside a self-hosted server, one command runs a
      sample from its first question to its first checkpoint, with no network.
    </p>
    <Snippet id="sample" label="Run the sample" code="npm run sample-competition" />
    <Snippet
      id="create"
      label="Or create your own"
      code={`curl ${origin}/v0/competitions -H "X-API-Key: $KEY" \\\n  -d '{"name": "My league", "min_grade": "A", "baselines": ["half"]}'`}
    />
  </div>
);

export async function competitionsPage(visit: PageRequestContext): Promise<Response> {
  const { items, next_cursor } = await latestCompetitions(
    contextFor(visit),
    checkedQuery(timeAndIdQuery, visit),
  );
  return page(
    visit,
    { title: "Competitions" },
    <>
      <Intro title="Competitions">
        Who forecasts best? Entrants answer the same questions, unseen by one another, and are
        scored as the outcomes come in.
      </Intro>
      {items.length === 0 ? (
        <NoneYet origin={new URL(visit.req.url).origin} />
      ) : (
        <table>
          <thead>
            <tr>
              <th>Competition</th>
              <th class="wide-only">Scoring</th>
              <th class="figure wide-only">Began</th>
              <th class="figure">Status</th>
            </tr>
          </thead>
          <tbody>
            {items.map(({ id, rules, created_at }) => (
              <tr>
                <td class="title-cell">
                  <a href={`/competitions/${id}`}>{rules.name}</a>
                  <div class="small">{subjectOf(rules)}</div>
                </td>
                <td class="wide-only">{scoreName(rules)}</td>
                <td class="figure wide-only small">
                  <When time={created_at} />
                </td>
                <td class="figure">
                  {hasEnded(rules, Date.now()) ? (
                    <Tag tone="not_run">ended</Tag>
                  ) : (
                    <Tag tone="pass">running</Tag>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <NextPage cursor={next_cursor} />
    </>,
  );
}
