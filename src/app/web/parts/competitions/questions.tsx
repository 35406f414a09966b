import type { Child } from "hono/jsx";
import type {
  ClosedForecast,
  GradedQuestion,
} from "../../../../forecasting/competitions/service/views.ts";
import { GradeBadge, Tag, When } from "../marks.tsx";
import { headlineOf } from "../rating-table.tsx";
import { figure, gistOf, NONE, outcomeOf } from "./words.ts";

function Title({ title, origin }: GradedQuestion) {
  const headline = headlineOf(title);
  if (origin.type === "feed") return <>{headline}</>;
  return origin.type === "market" ? (
    <a href={`/markets/${origin.market_id}`}>{headline}</a>
  ) : (
    <a href={origin.url} rel="nofollow ugc">
      {headline}
    </a>
  );
}

/** `questions` are either all open or all closed. */
export function QuestionTable({ questions }: { questions: readonly GradedQuestion[] }) {
  const isGraded = questions.some(({ grade }) => grade);
  const isOpen = questions[0]?.status === "open";
  const stateOf = (question: GradedQuestion): Child =>
    isOpen ? <When time={question.closes_at} /> : outcomeOf(question);
  return (
    <table class="questions">
      <thead>
        <tr>
          {isGraded && <th class="tight">Grade</th>}
          <th>Question</th>
          <th class="aside wide-only">{isOpen ? "Closes" : "Outcome"}</th>
        </tr>
      </thead>
      <tbody>
        {questions.map((question) => (
          <tr>
            {isGraded && <td>{question.grade ? <GradeBadge grade={question.grade} /> : NONE}</td>}
            <td class="title-cell">
              <Title {...question} />
              <div class="small narrow-only">
                {isOpen ? "Closes" : "Outcome:"} {stateOf(question)}
              </div>
            </td>
            <td class="aside wide-only">{stateOf(question)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Said({ submission }: ClosedForecast) {
  if (!submission) return <>Blended</>;
  const { forecast, status, error, latency_ms } = submission;
  const remarks = [error, latency_ms !== null && `${latency_ms} ms`].filter(Boolean).join(" · ");
  return (
    <>
      {forecast ? gistOf(forecast) : <Tag tone="fail">{status}</Tag>}
      {remarks && <div class="small">{remarks}</div>}
    </>
  );
}

export const ForecastTable = ({ forecasts }: { forecasts: readonly ClosedForecast[] }) => (
  <table class="questions">
    <thead>
      <tr>
        <th>Question and outcome</th>
        <th class="aside">Forecast</th>
        <th class="figure">Score</th>
      </tr>
    </thead>
    <tbody>
      {forecasts.map((forecast) => (
        <tr>
          <td class="title-cell">
            <Title {...forecast.question} />
            <div class="small">{outcomeOf(forecast.question)}</div>
          </td>
          <td class="aside">
            <Said {...forecast} />
          </td>
          <td class="figure">{figure(forecast.score)}</td>
        </tr>
      ))}
    </tbody>
  </table>
);
