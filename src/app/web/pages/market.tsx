import { withOperator } from "../../../markets/definition/definition.ts";
import { bandMeaningHolds, meaningOf } from "../../../markets/rating/display.ts";
import type { Rating } from "../../../markets/rating/rating.ts";
import { getRating, ratingHistory } from "../../../markets/rating/service/browse-ratings.ts";
import { getResolution } from "../../../markets/resolution/service/browse-resolutions.ts";
import { forTheForm } from "../form-words.ts";
import { contextFor, type PageRequestContext, page } from "../page.tsx";
import { CriteriaList } from "../parts/criteria.tsx";
import { FindingList, MarkedText } from "../parts/findings.tsx";
import { GradeSummary } from "../parts/grade-summary.tsx";
import { Improvements } from "../parts/improvements.tsx";
import { Facts, GradeBadge, Scale, Section, When } from "../parts/marks.tsx";
import { Outlooks } from "../parts/outlooks.tsx";
import { headlineOf } from "../parts/rating-table.tsx";
import { ResolutionReport } from "../parts/resolution.tsx";
import { SettlementReport } from "../parts/settlement.tsx";
import { Snippet } from "../parts/snippet.tsx";

function BadgeSnippets({ origin, rating }: { origin: string; rating: Rating }) {
  const path = `/v0/ratings/markets/${rating.id}/badge.svg`;
  const link = `${origin}/markets/${rating.id}`;
  return (
    <>
      <img
        class="badge-preview"
        src={path}
        alt={`Assay rating: ${rating.rating_band.rating}`}
        width="200"
        height="45"
      />
      <Snippet
        id="markdown"
        label="Markdown"
        code={`[![Assay rating](${origin}${path})](${link})`}
      />
      <Snippet
        id="html"
        label="HTML"
        code={`<a href="${link}"><img src="${origin}${path}" alt="Assay rating" width="200" height="45"></a>`}
      />
    </>
  );
}

const History = ({ ratings }: { ratings: readonly (Rating & { took_effect: boolean })[] }) => (
  <table>
    <thead>
      <tr>
        <th class="tight">Grade</th>
        <th>Rated</th>
        <th class="figure">Score</th>
      </tr>
    </thead>
    <tbody>
      {ratings.map(({ rating_band, final_score, rated_at, took_effect }) => (
        <tr>
          <td>{took_effect ? <GradeBadge grade={rating_band.rating} /> : "Watch"}</td>
          <td>
            <When time={rated_at} />
          </td>
          <td class="figure">{took_effect ? final_score.toFixed(1) : "unchanged"}</td>
        </tr>
      ))}
    </tbody>
  </table>
);

export async function marketPage(visit: PageRequestContext): Promise<Response> {
  const context = contextFor(visit);
  const id = (visit.req.param("id") ?? "").toLowerCase();
  const [current, history, resolution] = await Promise.all([
    getRating(context, id),
    ratingHistory(context, id, { limit: 10 }),
    getResolution(context, id),
  ]);
  const rating = forTheForm(current);
  const { rating_band: band, final_score, findings, settlement, watch } = rating;
  const definition = withOperator(rating.market_definition);
  const headline = headlineOf(definition.prompt);
  const score = final_score.toFixed(1);
  return page(
    visit,
    {
      title: `${band.rating}: ${headline}`,
      description: `Rated ${band.rating}, ${score} out of 100. ${meaningOf(rating)}`,
      // A grade's card spells out the band's meaning.
      grade: bandMeaningHolds(rating) ? band.rating : undefined,
    },
    <>
      <p class="kicker">
        Market rating · <When time={rating.rated_at} />
      </p>
      <h1>{headline}</h1>
      <GradeSummary rating={rating} resolution={resolution} />
      <Scale grade={band.rating} />
      {watch && (
        <p class="notice">
          <strong>On watch</strong> since <When time={watch.since} />. {watch.reason}
        </p>
      )}
      <SettlementReport definition={definition} settlement={settlement} resolution={resolution} />
      <div class="columns">
        <Section title="The wording">
          <MarkedText
            title={definition.prompt}
            outcomes={definition.expected_results}
            findings={findings}
          />
          <FindingList findings={findings} />
        </Section>
        <Section title="What would raise it">
          <Improvements rating={rating} />
          <p>
            <a class="button" href={`/markets/${id}/edit`}>
              Edit and rate again
            </a>
          </p>
        </Section>
      </div>
      <Outlooks sources={settlement.sources} />
      <div class="columns">
        <div>
          <Section title="Criteria">
            <CriteriaList rating={rating} />
          </Section>
          <Section title="Resolution" id="resolution">
            <ResolutionReport resolution={resolution} operator={definition.comparison_operator} />
          </Section>
        </div>
        <div>
          <Section title="Terms">
            <Facts
              facts={{
                Comparison:
                  definition.answer_type === "number" &&
                  `${definition.comparison_operator} ${definition.expected_results.join(", ")}`,
                Quorum: `${definition.min_agreement} of ${definition.source_urls.length}`,
                From: <When time={definition.resolution_start} />,
                Until: <When time={definition.resolution_end} />,
                Sources: definition.source_urls.map((url) => (
                  <div>
                    <a href={url} rel="nofollow ugc">
                      {url.replace(/^https:\/\//, "")}
                    </a>
                  </div>
                )),
                Record: (
                  <a href={`/v0/ratings/markets/${id}`}>JSON, method {rating.rating_version}</a>
                ),
              }}
            />
            {rating.warnings.map(({ message }) => (
              <p class="small">{message}</p>
            ))}
          </Section>
          <Section title="Grade history">
            <History ratings={history.items} />
          </Section>
          <Section title="Badge">
            <BadgeSnippets origin={new URL(visit.req.url).origin} rating={rating} />
          </Section>
        </div>
      </div>
    </>,
  );
}
