import { definitionSchema } from "../../../markets/definition/definition.ts";
import { isMasked } from "../../../markets/definition/secrets.ts";
import { mendDefinition } from "../../../markets/mending/mend.ts";
import { gateFailures, type Rating } from "../../../markets/rating/rating.ts";
import { getRating } from "../../../markets/rating/service/browse-ratings.ts";
import { previewRating } from "../../../markets/rating/service/preview-rating.ts";
import { rateMarket } from "../../../markets/rating/service/rate-market.ts";
import { DEFINITION_FIELDS, definitionOf, valuesOf } from "../definition-values.ts";
import { checked, formOf, type Rejection, rejectionOf, type Values } from "../form-input.ts";
import { forTheForm, inFormWords } from "../form-words.ts";
import { contextFor, type PageRequestContext, page, seeOther, visitorOf } from "../page.tsx";
import { CriteriaList } from "../parts/criteria.tsx";
import { DefinitionForm } from "../parts/definition-form.tsx";
import { FindingList } from "../parts/findings.tsx";
import { GradeSummary } from "../parts/grade-summary.tsx";
import { Improvements } from "../parts/improvements.tsx";
import { GradeBadge, Section } from "../parts/marks.tsx";
import { MendReport } from "../parts/mend.tsx";
import { Outlooks } from "../parts/outlooks.tsx";
import { Prospect } from "../parts/settlement.tsx";

const Advice = ({ rating }: { rating: Rating }) => (
  <>
    <Section title="What would raise it">
      <Improvements rating={rating} />
    </Section>
    <Section title="Findings">
      <FindingList findings={rating.findings} />
    </Section>
  </>
);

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
  const rating = forTheForm(await getRating(contextFor(visit), visit.req.param("id") ?? ""));
  const { market_definition, rating_band, final_score } = rating;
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
          <Advice rating={rating} />
        </div>
      </div>
    </>,
  );
}

const previewPage = (visit: PageRequestContext, values: Values, rating: Rating): Response =>
  page(
    visit,
    { title: "Preview" },
    <>
      <p class="kicker">Preview · Nothing has been published</p>
      <h1>The rating that it would get</h1>
      <GradeSummary rating={rating} />
      <div class="columns">
        <Section title="Definition">
          <DefinitionForm form={{ values }} />
        </Section>
        <div>
          <Advice rating={rating} />
        </div>
      </div>
      <div class="columns">
        <div>
          <Section title="How it would settle">
            <div class="settlement">
              <Prospect settlement={rating.settlement} />
            </div>
          </Section>
          <Outlooks sources={rating.settlement.sources} />
        </div>
        <Section title="Criteria">
          <CriteriaList rating={rating} />
        </Section>
      </div>
    </>,
  );

/** Rates what the form holds. Any fault leads back to the form, and a passing rating to `onward`. */
async function submit(
  visit: PageRequestContext,
  rate: typeof rateMarket,
  onward: (rating: Rating, values: Values) => Response,
): Promise<Response> {
  const values = await formOf(visit);
  try {
    const rating = await rate(contextFor(visit), await visitorOf(visit), definitionOf(values));
    const failures = gateFailures(rating);
    if (failures.length === 0) return onward(rating, values);
    const problems = {
      "": ["A source failed a gate, so this definition rates C. Replace it and rate again."],
      source_urls: failures,
    };
    return ratePage(visit, values, { problems, status: 422, headers: {} });
  } catch (error) {
    return ratePage(visit, values, rejectionOf(error, DEFINITION_FIELDS, inFormWords));
  }
}

export const submitRating = (visit: PageRequestContext): Promise<Response> =>
  submit(visit, rateMarket, ({ id }) => seeOther(`/markets/${id}`));

export const submitPreview = (visit: PageRequestContext): Promise<Response> =>
  submit(visit, previewRating, (rating, values) => previewPage(visit, values, forTheForm(rating)));
