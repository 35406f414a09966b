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
const TYPES = [
  ["string", "A name"],
  ["number", "A number"],
] as const;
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
        label="Question"
        hint="Ask for one fact, and name its date."
        rows={2}
        look="written"
      />
      <div class="fields">
        <Select form={form} name="answer_type" label="The answer is" options={TYPES} />
        <Select
          form={form}
          name="comparison_operator"
          label="An outcome wins if it is"
          options={OPERATORS}
        />
        <Input form={form} name="min_agreement" label="Sources that must agree" type="number" />
      </div>
      <TextArea
        form={form}
        name="expected_results"
        label="Outcomes"
        hint="One to a line. For a number, the thresholds."
        rows={3}
      />
      <TextArea
        form={form}
        name="source_urls"
        label="Sources"
        hint="One URL to a line. Five unrelated sites earn full marks."
        rows={5}
        look="code"
      />
      <div class="fields times">
        <Input
          form={form}
          name="resolution_start"
          label="Read them from"
          type="datetime-local"
          step={step}
        />
        <Input form={form} name="resolution_end" label="Until" type="datetime-local" step={step} />
        <Select form={form} name="zone" label="Time zone" options={zones} />
      </div>
      <details class="field" open={Boolean(form.values.settlement_plan)}>
        <summary class="small">A plan of your own</summary>
        <TextArea
          form={form}
          name="settlement_plan"
          label="Settlement plan"
          hint="JSON that agrees with the question. Leave it empty, and a plan is made from the question."
          rows={8}
          look="code"
        />
      </details>
      <Submit note="Ratings are public.">Rate this market</Submit>
    </form>
  );
}
