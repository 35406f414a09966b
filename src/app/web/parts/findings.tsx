import type { Child } from "hono/jsx";
import type { Finding } from "../../../markets/review/finding.ts";
import { Tag } from "./marks.tsx";

const TONES = { blocker: "fail", major: "warning", minor: "not_run" } as const;

/** Text with each finding's quote marked and numbered. Where two overlap, the shorter is marked. */
function Marked({ text, findings }: { text: string; findings: readonly Finding[] }) {
  const found = findings
    .map(({ quote = "", severity }, at) => ({
      start: quote ? text.indexOf(quote) : -1,
      length: quote.length,
      severity,
      number: at + 1,
    }))
    .filter(({ start }) => start >= 0)
    .sort((a, b) => a.length - b.length);
  const marks: typeof found = [];
  for (const mark of found) {
    if (
      marks.every(
        ({ start, length }) => mark.start >= start + length || start >= mark.start + mark.length,
      )
    )
      marks.push(mark);
  }
  const parts: Child[] = [];
  let done = 0;
  for (const { start, length, severity, number } of marks.sort((a, b) => a.start - b.start)) {
    parts.push(
      text.slice(done, start),
      <mark data-tone={TONES[severity]}>
        {text.slice(start, start + length)}
        <sup>{number}</sup>
      </mark>,
    );
    done = start + length;
  }
  return <>{[...parts, text.slice(done)]}</>;
}

export function MarkedText({
  title,
  rules,
  outcomes = [],
  findings,
}: {
  title: string;
  rules?: string;
  outcomes?: readonly (string | number)[];
  findings: readonly Finding[];
}) {
  return (
    <div class="marked-text">
      <p>
        <Marked text={rules ? `${title}\n\n${rules}` : title} findings={findings} />
      </p>
      {outcomes.length > 0 && (
        <p class="small">
          Outcomes:{" "}
          <Marked
            text={outcomes.join("  ·  ")}
            findings={findings.map((finding) => ({
              ...finding,
              quote: outcomes.includes(finding.quote ?? "") ? finding.quote : undefined,
            }))}
          />
        </p>
      )}
    </div>
  );
}

export function FindingList({ findings }: { findings: readonly Finding[] }) {
  if (findings.length === 0) return <p>No flaw was found in the wording.</p>;
  return (
    <ol class="entries">
      {findings.map(({ code, severity, message, fix }, at) => (
        <li>
          <Tag tone={TONES[severity]}>{`${at + 1}. ${severity}`}</Tag>{" "}
          <a class="small" href={`/method#${code}`}>
            {code.toLowerCase().replaceAll("_", " ")}
          </a>
          <p>{message}</p>
          {fix && <p class="small">{fix}</p>}
        </li>
      ))}
    </ol>
  );
}
