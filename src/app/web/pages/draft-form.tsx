import { type Idea, ideaRequestSchema } from "../../../markets/drafting/ideas.ts";
import { draftRequestSchema } from "../../../markets/drafting/request.ts";
import { startDraft } from "../../../markets/drafting/service/draft-market.ts";
import { suggestMarkets } from "../../../markets/drafting/service/suggest-markets.ts";
import { GRADES } from "../../../markets/rating/bands.ts";
import { linesOf } from "../definition-values.ts";
import { checked, formOf, type Rejection, rejectionOf, type Values } from "../form-input.ts";
import { contextFor, keyHolderOf, type PageRequestContext, page, seeOther } from "../page.tsx";
import { Alert, Input, KeyInput, Select, Submit, TextArea } from "../parts/fields.tsx";
import { Intro, Section } from "../parts/marks.tsx";

const FIELDS = ["idea", "source_urls", "end", "target_grade", "key"];

const Ideas = ({ ideas }: { ideas: readonly Idea[] }) => (
  <ul class="entries">
    {ideas.map(({ idea, end, why }) => (
      <li>
        <a href={`/drafts?${new URLSearchParams({ idea, end })}`}>{idea}</a>
        <p class="small">{why}</p>
      </li>
    ))}
  </ul>
);

function formPage(
  visit: PageRequestContext,
  values: Values,
  extra: { rejection?: Rejection; ideas?: Idea[] } = {},
): Response {
  const { rejection, ideas } = extra;
  const form = { values: { target_grade: "A", ...values }, problems: rejection?.problems };
  return page(
    visit,
    { title: "Draft a market", ...rejection },
    <>
      <Intro title="Draft a market">
        From an idea to a market that passes: drafted, checked claim by claim, reviewed, rated and
        revised.
      </Intro>
      {!contextFor(visit).model && (
        <p class="notice">
          Drafting from an idea needs a language model, and this service has none. A market that you{" "}
          <a href="/">rate or review</a> can still be mended.
        </p>
      )}
      <div class="columns">
        <Section title="Your idea">
          <form method="post" action="/drafts" data-progress="Working…" aria-label="Draft a market">
            <Alert problems={form.problems} />
            <TextArea
              form={form}
              name="idea"
              label="Idea"
              hint="A question to draft; or a topic, an article or its URL, for suggestions."
              rows={4}
              look="written"
            />
            <TextArea
              form={form}
              name="source_urls"
              label="Sources that it must use"
              hint="Optional. One URL to a line."
              rows={3}
              look="code"
            />
            <div class="fields">
              <Input form={form} name="end" label="Last day of trading, UTC" type="date" />
              <Select
                form={form}
                name="target_grade"
                label="Grade to aim for"
                options={GRADES.slice(0, 5).map((grade) => [grade, grade] as const)}
              />
              <KeyInput form={form} />
            </div>
            <Submit other={{ label: "Suggest markets", action: "/drafts/ideas" }}>Draft it</Submit>
          </form>
        </Section>
        {ideas && (
          <Section title="Suggestions">
            <Ideas ideas={ideas} />
          </Section>
        )}
      </div>
    </>,
  );
}

export const draftFormPage = (visit: PageRequestContext): Response =>
  formPage(visit, visit.req.query());

export async function submitDraft(visit: PageRequestContext): Promise<Response> {
  const values = await formOf(visit);
  try {
    const { idea, end, target_grade } = values;
    const request = checked(draftRequestSchema, {
      idea,
      end: end || undefined,
      target_grade,
      source_urls: linesOf(values.source_urls),
    });
    return seeOther(
      `/drafts/${await startDraft(contextFor(visit), await keyHolderOf(visit, values), request)}`,
    );
  } catch (error) {
    return formPage(visit, values, { rejection: rejectionOf(error, FIELDS) });
  }
}

export async function submitTopic(visit: PageRequestContext): Promise<Response> {
  const values = await formOf(visit);
  try {
    const given = values.idea?.trim() ?? "";
    const request = checked(
      ideaRequestSchema,
      /^https?:\/\/\S+$/.test(given) ? { url: given } : { topic: given },
    );
    return formPage(visit, values, {
      ideas: await suggestMarkets(contextFor(visit), await keyHolderOf(visit, values), request),
    });
  } catch (error) {
    return formPage(visit, values, { rejection: rejectionOf(error, FIELDS) });
  }
}
