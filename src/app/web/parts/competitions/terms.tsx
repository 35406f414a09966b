import type { Rules } from "../../../../forecasting/competitions/rules.ts";
import type { PublicCompetition } from "../../../../forecasting/competitions/service/manage.ts";
import { count } from "../../../../shared/text/strings.ts";
import { Facts, When } from "../marks.tsx";
import { Snippet } from "../snippet.tsx";
import { duration, rankingName, scoreName, subjectOf } from "./words.ts";

export const Terms = ({ id, created_at, direction, rules }: PublicCompetition) => (
  <Facts
    facts={{
      Asks: subjectOf(rules),
      Feed:
        rules.feed &&
        `${rules.feed.source}, a question every ${duration(rules.feed.every_seconds)}`,
      Markets: rules.min_grade && `Rated ${rules.min_grade} or better`,
      Scoring: `${scoreName(rules)}; ${direction} is better`,
      Ranking: `${rankingName(rules, rules.rank_by)}, over ${duration(rules.windows[rules.rank_window])}`,
      Shares: `${rules.emission === "tiers" ? "By rank" : "By rank, contribution and diversity"}, every ${duration(rules.checkpoint_seconds)}`,
      Endpoints: `${rules.deadline_ms} ms to answer; suspended after ${count(rules.max_failures, "failure")} in a row`,
      Began: <When time={created_at} />,
      "Last question": rules.ends_at && (
        <>
          By <When time={rules.ends_at} />
        </>
      ),
      Record: (
        <>
          <a href={`/v0/competitions/${id}`}>Rules</a> and{" "}
          <a href={`/v0/competitions/${id}/reports/leaderboard`}>leaderboard</a> as JSON
        </>
      ),
    }}
  />
);

const ANSWERS: Record<Rules["asks"], string> = {
  probability: '{"probability": 0.7}',
  return: '{"value": 0.001}',
  density: '{"densities": {…}}',
};

export function HowToEnter({
  origin,
  competition: { id, rules },
}: {
  origin: string;
  competition: PublicCompetition;
}) {
  const base = `${origin}/v0/competitions/${id}`;
  const key = '-H "X-API-Key: $KEY"';
  return (
    <>
      <p>
        Ask the operator for an API key
        {rules.self_service && (
          <>
            , or get one by signing a challenge from <code>/v0/auth/challenge</code> with a wallet
          </>
        )}
        . Nobody else sees a forecast until its question closes.
      </p>
      <Snippet
        id="enter"
        label="1. Enter"
        code={`curl ${base}/entrants \\\n  ${key} -d '{"name": "my-model"}'`}
      />
      <Snippet
        id="list"
        label="2. Find the open questions"
        code={`curl "${base}/questions?status=open"`}
      />
      <Snippet
        id="forecast"
        label="3. Forecast"
        code={`curl -X PUT ${base}/questions/$ID/forecast \\\n  ${key} -d '${ANSWERS[rules.asks]}'`}
      />
      <p class="small">
        Or enter with a <code>url</code>, and Assay calls it with each question. The{" "}
        <a href="/api">API reference</a> has the rest.
      </p>
    </>
  );
}
