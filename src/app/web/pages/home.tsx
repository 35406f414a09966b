import { definitionSchema } from "../../../markets/definition/definition.ts";
import { isMasked } from "../../../markets/definition/secrets.ts";
import { mendDefinition } from "../../../markets/mending/mend.ts";
import { gateFailures } from "../../../markets/rating/rating.ts";
import { getRating, latestRatings } from "../../../markets/rating/service/browse-ratings.ts";
import { rateMarket } from "../../../markets/rating/service/rate-market.ts";
import { SAMPLE_DEFINITIONS, SAMPLE_LISTING } from "../../../markets/samples/definitions.ts";
import { blankValues, DEFINITION_FIELDS, definitionOf, valuesOf } from "../definition-values.ts";
import { checked, formOf, type Rejection, rejectionOf, type Values } from "../form-input.ts";
import {
  contextFor,
  type PageRequestContext,
  page,
  seeOther,
  TAGLINE,
  visitorOf,
} from "../page.tsx";
import { DefinitionForm } from "../parts/definition-form.tsx";
import { FindingList } from "../parts/findings.tsx";
import { Improvements } from "../parts/improvements.tsx";
import { GradeBadge, Scale, Section } from "../parts/marks.tsx";
import { MendReport } from "../parts/mend.tsx";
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

/** The form on a page of its own, for a definition that came from elsewhere or needs correcting. */
export const ratePage = (
  visit: PageRequestContext,
  values: Values,
  rejection?: Rejection,
): Response =>
  page(
    visit,
    { title: "Rate a definition", ...rejection },
    <div class="prose">
      <h1>Rate a definition</h1>
      <DefinitionForm form={{ values, problems: rejection?.problems }} />
    </div>,
  );

export async function editPage(visit: PageRequestContext): Promise<Response> {
  const { market_definition, rating_band, final_score, improvements, findings } = await getRating(
    contextFor(visit),
    visit.req.param("id") ?? "",
  );
  const definition = checked(definitionSchema, market_definition);
  const mend = mendDefinition(definition);
  const isMended = visit.req.query("mend") !== undefined;
  return page(
    visit,
    { title: "Edit and rate again" },
    <>
      <h1>Edit and rate again</h1>
      <p>
        It stands at <GradeBadge grade={rating_band.rating} /> with {final_score.toFixed(1)}. A
        changed definition is a new market, with a rating of its own.
      </p>
      {market_definition.source_urls.some(isMasked) && (
        <p class="notice">
          A key in a source's URL is shown as REDACTED. Put it back before rating.
        </p>
      )}
      <div class="columns">
        <Section title="Definition">
          <DefinitionForm form={{ values: valuesOf(isMended ? mend.mended : definition) }} />
        </Section>
        <div>
          {mend.changes.length > 0 && (
            <Section title={isMended ? "Applied to the form" : "Mechanical fixes"}>
              <MendReport {...mend} />
              {!isMended && (
                <a class="button quiet" href="?mend">
                  Apply them
                </a>
              )}
            </Section>
          )}
          <Section title="What would raise it">
            <Improvements improvements={improvements} />
          </Section>
          <Section title="Findings">
            <FindingList findings={findings} />
          </Section>
        </div>
      </div>
    </>,
  );
}

export async function submitRating(visit: PageRequestContext): Promise<Response> {
  const values = await formOf(visit);
  try {
    const rating = await rateMarket(
      contextFor(visit),
      await visitorOf(visit),
      definitionOf(values),
    );
    const failures = gateFailures(rating);
    if (failures.length === 0) return seeOther(`/markets/${rating.id}`);
    const problems = {
      "": ["A source failed a gate, so this definition rates C. Replace it and rate again."],
      source_urls: failures,
    };
    return ratePage(visit, values, { problems, status: 422, headers: {} });
  } catch (error) {
    return ratePage(visit, values, rejectionOf(error, DEFINITION_FIELDS));
  }
}
