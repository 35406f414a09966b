import type { CriterionRating, Evidence } from "../../../markets/rating/rating.ts";
import { Bar, Tag } from "./marks.tsx";

function EvidenceList({ evidence }: { evidence: Evidence }) {
  return (
    <ul class="evidence">
      {"checks" in evidence
        ? evidence.checks.map(({ code, target, status, detail }) => (
            <li>
              <Tag tone={status}>{code}</Tag> {target && <code>{target}</code>}{" "}
              {detail && <div>{detail}</div>}
            </li>
          ))
        : [
            <li>{evidence.reasoning}</li>,
            ...(evidence.score_breakdown ?? []).map(({ url, score }) => (
              <li>
                <code>{url}</code> scores {score}
              </li>
            )),
          ]}
    </ul>
  );
}

export const CriteriaList = ({ criteria }: { criteria: readonly CriterionRating[] }) => (
  <ul class="entries">
    {criteria.map(
      ({ name, weight = 0, score, weighted_score, status, summary, evidence, evaluation }) => (
        <li>
          <div class="entry-head">
            <h3>{name}</h3>
            {weighted_score === undefined ? (
              <Tag tone={status}>{status}</Tag>
            ) : (
              <span class="small figure">
                <strong>{weighted_score.toFixed(1)}</strong> of {weight * 100}
              </span>
            )}
          </div>
          {score !== undefined && <Bar percent={score} tone={status} />}
          {evidence ? (
            <details class="small" open={status === "fail"}>
              <summary>
                {summary}
                {evaluation === "llm" && " (Judged by a model.)"}
              </summary>
              <EvidenceList evidence={evidence} />
            </details>
          ) : (
            <p class="small">{summary}</p>
          )}
        </li>
      ),
    )}
  </ul>
);
