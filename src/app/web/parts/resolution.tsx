import type { Reading, Resolution } from "../../../markets/resolution/resolution.ts";
import { Facts, Tag, When } from "./marks.tsx";

const TONES = { answer: "pass", no_answer: "not_run", unusable: "fail" } as const;
const HEADLINES = {
  not_scheduled: "Not scheduled",
  scheduled: "Scheduled",
  resolving: "Waiting for a quorum",
  resolved: "Resolved",
  unresolved: "Unresolved",
};

export const Citations = ({ reading }: { reading: Reading }) => (
  <>
    {reading.citations.map(({ quote, locator }) => (
      <blockquote>
        {quote}
        {locator && <span class="small"> at {locator}</span>}
      </blockquote>
    ))}
  </>
);

export function ResolutionReport({
  resolution,
  operator,
}: {
  resolution: Resolution;
  operator?: string;
}) {
  const { status, value, results, reason, readings, next_attempt_at, deadline, closed_at } =
    resolution;
  const comparisons =
    typeof value === "number" &&
    results
      .map(({ expected, holds }) => `${operator} ${expected}: ${holds ? "yes" : "no"}`)
      .join("; ");
  return (
    <>
      <h3>
        {resolution.void ? "Void" : HEADLINES[status]}
        {value !== null && `: ${value}`}
      </h3>
      {reason && <p>{reason}</p>}
      <Facts
        facts={{
          Results: comparisons,
          Closed: closed_at && <When time={closed_at} />,
          "Next reading": next_attempt_at && <When time={next_attempt_at} />,
          Deadline: !closed_at && deadline && <When time={deadline} />,
        }}
      />
      <ul class="entries">
        {readings.map((reading) => (
          <li>
            <div class="entry-head">
              <a class="small" href={reading.url} rel="nofollow ugc">
                {reading.provider}
              </a>
              <Tag tone={TONES[reading.status]}>{reading.void ? "void" : reading.status}</Tag>
            </div>
            <Citations reading={reading} />
            <p class="small">
              {reading.reason ?? `Read as ${reading.value}, by ${reading.method}.`}{" "}
              {reading.working}
            </p>
          </li>
        ))}
      </ul>
    </>
  );
}
