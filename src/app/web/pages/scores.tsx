import { raw } from "hono/html";
import { METHODS } from "../../../forecasting/scoring/methods.ts";
import { renderReport } from "../../../forecasting/scoring/report/render.ts";
import { sampleFiles } from "../../../forecasting/scoring/report/sample.ts";
import {
  reportOnUpload,
  type Upload,
} from "../../../forecasting/scoring/service/score-forecasts.ts";
import { invalid } from "../../../shared/refusal.ts";
import { drain } from "../../api/body.ts";
import { readUpload } from "../../api/routes/scores-upload.ts";
import { rejectionOf, type Values } from "../form-input.ts";
import { contextFor, type PageRequestContext, page, visitorOf } from "../page.tsx";
import { Alert, type FormState, Select, Submit } from "../parts/fields.tsx";
import { Facts, Intro, Section } from "../parts/marks.tsx";
import { carriedFiles, carry } from "./scores-carry.ts";

const FORM_ID = "scoring";
/** A browser lays out this many rows in a few seconds. */
const MAX_ROWS = 5000;
const LEDE =
  "Rank the forecasters in a contest, with intervals, and see where the scoring methods disagree.";
const SCALES = [
  ["", "Tell from the file"],
  ["fraction", "Fractions: 1 is certain"],
  ["percent", "Percentages: 1 is 1%"],
] as const;
const ENCODINGS = [
  ["", "Unicode"],
  ...["windows-1252", "windows-1250", "windows-1251", "shift_jis", "gbk", "big5", "euc-kr"].map(
    (name) => [name, name] as const,
  ),
] as const;
const EXAMPLE = `forecaster,question,probability,outcome
heron,ferry-sails,0.9,yes
heron,cup-upset,0.2,no
marten,ferry-sails,0.7,yes`;

function ScoreForm({ form, carried }: { form: FormState; carried?: string }) {
  const mentions = (setting: string): boolean =>
    Boolean(
      form.values[setting] ?? form.problems?.[""]?.some((text) => text.includes(`set ${setting}`)),
    );
  return (
    <form
      id={FORM_ID}
      method="post"
      action="/scores"
      enctype="multipart/form-data"
      data-progress="Scoring…"
      aria-label="Score forecasts"
    >
      <Alert problems={form.problems} />
      {carried && <input type="hidden" name="carried" value={carried} />}
      <div class="field drop">
        <label for="files">Files of forecasts</label>
        <p class="small" id="files-hint">
          {carried
            ? "Leave this empty to use the same files again."
            : "Choose or drop CSV, JSON or ZIP files, up to 16 MiB in all."}
        </p>
        <input
          id="files"
          name="files"
          type="file"
          multiple
          required={!carried}
          aria-describedby="files-hint"
        />
      </div>
      <div class="fields">
        <Select
          form={form}
          name="method"
          label="Rank by"
          options={METHODS.map(({ key, name }) => [key, name])}
        />
        <Select form={form} name="scale" label="Scale" options={SCALES} />
        {mentions("price_scale") && (
          <Select form={form} name="price_scale" label="Price scale" options={SCALES} />
        )}
        {mentions("encoding") && (
          <Select form={form} name="encoding" label="Encoding" options={ENCODINGS} />
        )}
      </div>
      <Submit note="Nothing is stored.">Score them</Submit>
    </form>
  );
}

const StartPage = (props: Parameters<typeof ScoreForm>[0]) => (
  <>
    <Intro title="Score forecasters">{LEDE}</Intro>
    <div class="columns">
      <Section title="Your forecasts">
        <ScoreForm {...props} />
        <p class="pager">
          No file to hand? <a href="/scores/sample">See an invented contest</a>.
        </p>
      </Section>
      <Section title="What it reads">
        <pre>{EXAMPLE}</pre>
        <Facts
          facts={{
            "A table":
              "One row for each forecast, as above. It may add time, category and market_price.",
            "A matrix": "Forecasters down, questions across, with a second file of outcomes.",
            Metaculus: "A download's ZIP, or the CSV files in it.",
            ForecastBench: "Forecast sets, with their resolution sets.",
          }}
        />
      </Section>
    </div>
  </>
);

const HEAD = { title: "Score forecasters", description: LEDE };

export const scoresPage = (visit: PageRequestContext): Response =>
  page(visit, HEAD, <StartPage form={{ values: {} }} />);

async function reportPage(
  visit: PageRequestContext,
  receive: () => Promise<Upload>,
  preface?: string,
): Promise<Response> {
  let values: Values = {};
  let carried: string | undefined;
  try {
    const { files: sent, settings: fields } = await receive();
    const { carried: earlier, sort, search, ...settings } = fields;
    values = settings;
    const files = sent.length === 0 && earlier ? carriedFiles(earlier) : sent;
    if (files.length === 0) throw invalid(["Choose a file of forecasts first."]);
    carried = files === sent ? carry(files) : earlier;
    const report = await reportOnUpload(contextFor(visit), await visitorOf(visit), {
      files,
      settings,
    });
    const view = { form: carried && FORM_ID, sort, search, maxRows: MAX_ROWS };
    return page(
      visit,
      { ...HEAD, title: "Leaderboard" },
      <>
        {preface && <p class="notice">{preface}</p>}
        {raw(renderReport(report, view))}
        <Section title="Score again">
          <div class="prose">
            <ScoreForm form={{ values }} carried={carried} />
          </div>
        </Section>
      </>,
    );
  } catch (error) {
    await drain(visit.req.raw);
    const { problems, ...head } = rejectionOf(error, []);
    return page(
      visit,
      { ...HEAD, ...head },
      <StartPage form={{ values, problems }} carried={carried} />,
    );
  }
}

export const submitScores = (visit: PageRequestContext): Promise<Response> =>
  reportPage(visit, () => readUpload(visit.req.raw));

export const samplePage = (visit: PageRequestContext): Promise<Response> =>
  reportPage(
    visit,
    async () => ({ files: sampleFiles(), settings: {} }),
    "This contest and its forecasters are invented.",
  );
