import { latestRatings } from "../../../markets/rating/service/browse-ratings.ts";
import { SAMPLE_DEFINITIONS, SAMPLE_LISTING } from "../../../markets/samples/definitions.ts";
import { blankValues, valuesOf } from "../definition-values.ts";
import { contextFor, type PageRequestContext, page, TAGLINE } from "../page.tsx";
import { DefinitionForm } from "../parts/definition-form.tsx";
import { Scale, Section } from "../parts/marks.tsx";
import { RatingTable } from "../parts/rating-table.tsx";
import { ReviewForm } from "../parts/review-form.tsx";

export async function homePage(visit: PageRequestContext): Promise<Response> {
  const wanted = visit.req.query("sample");
  const sample = SAMPLE_DEFINITIONS.find(({ key }) => key === wanted);
  const market = wanted === "rules" ? `${SAMPLE_LISTING.title}\n\n${SAMPLE_LISTING.rules}` : "";
  const { items } = await latestRatings(contextFor(visit), { limit: 8 });
  return page(
    visit,
    { title: "Credit ratings for prediction markets" },
    <>
      <div class="hero">
        <h1>Will this market resolve cleanly?</h1>
        <p class="lede">{TAGLINE}</p>
      </div>
      <Scale />
      <div class="columns">
        <Section title="Rate a definition" id="rate">
          <p class="small samples">
            Load a sample:
            {SAMPLE_DEFINITIONS.map(({ key, label }) => (
              <a href={`/?sample=${key}#rate`}>{label}</a>
            ))}
          </p>
          <DefinitionForm
            form={{ values: sample ? valuesOf(sample.definition) : blankValues(Date.now()) }}
          />
        </Section>
        <Section title="Review a listed market" id="review">
          <p class="small samples">
            Load a sample: <a href="/?sample=rules#review">Vague rules</a>
          </p>
          <ReviewForm form={{ values: { market } }} rows={12} />
        </Section>
      </div>
      <Section title="Latest ratings">
        <RatingTable ratings={items} />
      </Section>
    </>,
  );
}
