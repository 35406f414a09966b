import { pointsShown } from "../../../markets/rating/display.ts";
import type { CriterionRating, Evidence, Rating } from "../../../markets/rating/rating.ts";
import { inFormWords } from "../form-words.ts";
import { Ceilings } from "./grade-summary.tsx";
import { Bar, Tag } from "./marks.tsx";

function EvidenceList({ evidence, summary }: { evidence: Evidence; summary: string }) {
  return (
    <ul class="evidence">
      {"checks" in evidence
        ? evidence.checks.map(({ code, target, status, detail }) => (
            <li>
              <Tag tone={status}>{code}</Tag> {target && <code>{inFormWords(target)}</code>}{" "}
              {detail && detail !== summary && <div>{inFormWords(detail)}</div>}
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

function CriterionEntry({ criterion, points }: { criterion: CriterionRating; points?: number }) {
  const { name, weight = 0, status, summary, evidence, evaluation } = criterion;
  return (
    <li>
      <div class="entry-head">
        <h3>{name}</h3>
        {points === undefined ? (
          <Tag tone={status}>{status}</Tag>
        ) : (
          <span class="small figure">
            <strong class="points">{points.toFixed(1)}</strong> of {weight * 100}
          </span>
        )}
      </div>
      {points !== undefined && <Bar percent={points / weight} tone={status} />}
      {evidence ? (
        <details class="small" open={status === "fail"}>
          <summary>
            {inFormWords(summary)}
            {evaluation === "llm" && " (Judged by a model.)"}
          </summary>
          <EvidenceList evidence={evidence} summary={summary} />
        </details>
      ) : (
        <p class="small">{summary}</p>
      )}
    </li>
  );
}

/** The parts as they were earned, their total, and then any ceiling on it. */
export function CriteriaList({ rating }: { rating: Rating }) {
  const points = pointsShown(rating);
  return (
    <>
      <ul class="entries">
        {rating.criteria.map((criterion) => (
          <CriterionEntry criterion={criterion} points={points.get(criterion.key)} />
        ))}
        <li class="entry-head">
          <h3>Total</h3>
          <span class="small figure">
            <strong class="total">{rating.uncapped_score.toFixed(1)}</strong> of 100
          </span>
        </li>
      </ul>
      <Ceilings rating={rating} />
    </>
  );
}
