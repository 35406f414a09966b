import { ANSWER_TYPES, LABELS } from "../form-words.ts";
import { Alert, type FormState, Input, Select, Submit, TextArea } from "./fields.tsx";

const ZONES = [
  "UTC",
  "America/Los_Angeles",
  "America/Chicago",
  "America/New_York",
  "America/Sao_Paulo",
  "Europe/London",
  "Europe/Berlin",
  "Asia/Dubai",
  "Asia/Kolkata",
  "Asia/Singapore",
  "Asia/Tokyo",
  "Australia/Sydney",
];
const OPERATORS = [
  ["==", "Equal to"],
  ["!=", "Not equal to"],
  [">", "Above"],
  [">=", "At least"],
  ["<", "Below"],
  ["<=", "At most"],
] as const;

export function DefinitionForm({ form }: { form: FormState }) {
  const { zone, resolution_start = "", resolution_end = "" } = form.values;
  const zones = [...new Set([...ZONES, zone || "UTC"])].map(
    (name) => [name, name.replaceAll("_", " ")] as const,
  );
  const step = resolution_start.length > 16 || resolution_end.length > 16 ? "any" : undefined;
  return (
    <form
      method="post"
      action="/rate"
      novalidate
      data-progress="Reading the sources…"
      aria-label="Rate a definition"
    >
      <Alert problems={form.problems} />
      <TextArea
        form={form}
        name="prompt"
        label={LABELS.prompt}
        hint="Ask for one fact, and name its date."
        rows={2}
        look="written"
      />
      <div class="fields">
        <Select
          form={form}
          name="answer_type"
          label={LABELS.answer_type}
          options={Object.entries(ANSWER_TYPES)}
        />
        <Select
          form={form}
          name="comparison_operator"
          label={LABELS.comparison_operator}
          options={OPERATORS}
        />
        <Input form={form} name="min_agreement" label={LABELS.min_agreement} type="number" />
      </div>
      <TextArea
        form={form}
        name="expected_results"
        label={LABELS.expected_results}
        hint="One to a line. For a number, the thresholds."
        rows={3}
      />
      <TextArea
        form={form}
        name="source_urls"
        label={LABELS.source_urls}
        hint="One URL to a line. Five unrelated sites earn full marks."
        rows={5}
        look="code"
      />
      <div class="fields times">
        <Input
          form={form}
          name="resolution_start"
          label={LABELS.resolution_start}
          type="datetime-local"
          step={step}
        />
        <Input
          form={form}
          name="resolution_end"
          label={LABELS.resolution_end}
          type="datetime-local"
          step={step}
        />
        <Select form={form} name="zone" label="Time zone" options={zones} />
      </div>
      <details class="field" open={Boolean(form.values.settlement_plan)}>
        <summary class="small">A plan of your own</summary>
        <TextArea
          form={form}
          name="settlement_plan"
          label={LABELS.settlement_plan}
          hint="JSON that agrees with the question. Leave it empty, and a plan is made from the question."
          rows={8}
          look="code"
        />
      </details>
      <Submit
        note="A rating is public; a preview is not."
        other={{ label: "Preview", action: "/preview" }}
      >
        Rate this market
      </Submit>
    </form>
  );
}
