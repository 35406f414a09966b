import {
  type BandPerformance,
  describeShare,
  ENOUGH_MARKETS,
} from "../../../markets/rating/performance.ts";
import { ratingPerformance } from "../../../markets/rating/service/rating-performance.ts";
import { count } from "../../../shared/text/strings.ts";
import { contextFor, type PageRequestContext, page } from "../page.tsx";
import { GradeBadge, Intro, Section, Tag } from "../parts/marks.tsx";

const ENDINGS = [
  ["resolved", "Resolved"],
  ["unresolved", "Unresolved"],
  ["void", "Void"],
] as const;

function BandRow({ band }: { band: BandPerformance }) {
  const { rating, markets, corrected, shares, too_few } = band;
  return (
    <tr>
      <th scope="row">
        <GradeBadge grade={rating} />
      </th>
      {shares ? (
        <>
          <td data-label="Markets">
            {markets} {too_few && <Tag tone="warning">Too few</Tag>}
          </td>
          {ENDINGS.map(([ending, label]) => (
            <td data-label={label}>
              {band[ending]} <span class="small">{describeShare(shares[ending])}</span>
            </td>
          ))}
          <td data-label="Corrected">{corrected}</td>
        </>
      ) : (
        <td colspan={5} class="small">
          No market of this grade has closed.
        </td>
      )}
    </tr>
  );
}

export async function performancePage(visit: PageRequestContext): Promise<Response> {
  const { bands, sample_markets } = await ratingPerformance(contextFor(visit));
  return page(
    visit,
    { title: "Performance" },
    <>
      <Intro title="How each grade has done">
        Every market that has closed here, under the grade that it had before its sources were read
        for the answer.
      </Intro>
      <table class="performance">
        <thead>
          <tr>
            <th class="tight">Grade</th>
            <th>Markets</th>
            {ENDINGS.map(([, label]) => (
              <th>{label}</th>
            ))}
            <th>Corrected</th>
          </tr>
        </thead>
        <tbody>
          {bands.map((band) => (
            <BandRow band={band} />
          ))}
        </tbody>
      </table>
      <Section title="How to read it">
        <ul class="prose">
          <li>
            In brackets is each share's Wilson 95% interval. Under {ENOUGH_MARKETS} markets are too
            few to judge a grade by.
          </li>
          <li>
            A market counts under its grade when its window opened or, if it was rated later, its
            first passing grade. It stays counted if it is taken down after closing.
          </li>
          <li>
            Resolved means that a quorum agreed, not that the answer was checked. No verdict can be
            corrected yet, so that column is 0. A void market was voided by its own rules.
          </li>
          <li>Left out: {count(sample_markets, "market")} with a built-in sample source.</li>
        </ul>
        <p class="small">
          The same figures as <a href="/v0/ratings/performance">JSON</a>.
        </p>
      </Section>
    </>,
  );
}
