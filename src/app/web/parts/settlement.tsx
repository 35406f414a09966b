import type { Definition } from "../../../markets/definition/definition.ts";
import type { Settlement } from "../../../markets/plans/settlement.ts";
import { groupByAnswer } from "../../../markets/resolution/quorum.ts";
import type { Reading, Resolution } from "../../../markets/resolution/resolution.ts";
import { Section, Tag } from "./marks.tsx";
import { Citations } from "./resolution.tsx";

interface Market {
  definition: Definition;
  settlement: Settlement;
  resolution: Resolution;
}

const METHODS = {
  exact: { tone: "pass", label: "Exact" },
  model: { tone: "warning", label: "By a model" },
  none: { tone: "fail", label: "Cannot settle" },
} as const;

export function Prospect({
  settlement: { method, summary, unparsed },
  Heading = "h3",
}: {
  settlement: Settlement;
  Heading?: "h3" | "h4";
}) {
  const { tone, label } = METHODS[method];
  return (
    <>
      {summary && (
        <p>
          <Tag tone={tone}>{label}</Tag> {summary}
        </p>
      )}
      {unparsed.length > 0 && (
        <>
          <Heading>Not understood</Heading>
          <ul class="entries">
            {unparsed.map(({ clause, reason }) => (
              <li>
                <blockquote>{clause}</blockquote>
                <p class="small">{reason}</p>
              </li>
            ))}
          </ul>
        </>
      )}
    </>
  );
}

function outcomeOf({ resolution, definition }: Market): string {
  const { value, results } = resolution;
  const { comparison_operator: operator } = definition;
  if (resolution.void) return "The market is void, so no outcome won.";
  if (value === null) return "It did not resolve, so no outcome won.";
  const won = results
    .filter(({ holds }) => holds)
    .map(({ expected }) => (typeof expected === "number" ? `${operator} ${expected}` : expected));
  if (won.length === 0) return `The answer was ${value}, so no listed outcome won.`;
  const winners = `${new Intl.ListFormat("en-GB").format(won.map((each) => `“${each}”`))} won.`;
  return won.includes(String(value)) ? winners : `The answer was ${value}, so ${winners}`;
}

/** One of the readings that made the quorum: if it can be, one that gives the very value. */
function decidingReading({ resolution, definition }: Market): Reading | undefined {
  if (resolution.void) return resolution.readings.find((reading) => reading.void);
  if (resolution.value === null) return undefined;
  const [agreeing = []] = groupByAnswer(resolution.readings, definition);
  return agreeing.find(({ value }) => value === resolution.value) ?? agreeing[0];
}

function Outcome(market: Market) {
  const { settlement, resolution } = market;
  const reading = decidingReading(market);
  return (
    <>
      <p>
        <strong>{outcomeOf(market)}</strong> {resolution.reason ?? reading?.working}
      </p>
      {reading && (
        <>
          <Citations reading={reading} />
          <p class="small">
            From{" "}
            <a href={reading.url} rel="nofollow ugc">
              {reading.provider}
            </a>
            . See <a href="#resolution">every source's reading</a>.
          </p>
        </>
      )}
      {settlement.plan && <p class="small">{settlement.summary}</p>}
    </>
  );
}

/** How a market will settle or, once it has closed, how it did. */
export function SettlementReport(market: Market) {
  const isClosed = market.resolution.closed_at !== undefined;
  const tense = market.settlement.settleable === "yes" ? "will" : "would";
  return (
    <Section title={isClosed ? "How it settled" : `How it ${tense} settle`} id="settlement">
      <div class="settlement">
        {isClosed ? <Outcome {...market} /> : <Prospect settlement={market.settlement} />}
      </div>
    </Section>
  );
}
