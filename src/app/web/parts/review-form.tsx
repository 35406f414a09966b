import { Alert, type FormState, Submit, TextArea } from "./fields.tsx";

export const ReviewForm = ({ form, rows }: { form: FormState; rows: number }) => (
  <form method="post" action="/review" data-progress="Reviewing…" aria-label="Review a market">
    <Alert problems={form.problems} />
    <TextArea
      form={form}
      name="market"
      label="A market's URL, JSON or rules"
      hint="From Polymarket, Kalshi, Metaculus, Manifold and others. For rules, put the question on the first line."
      rows={rows}
      look="written"
    />
    <Submit note="Nothing is stored.">Review it</Submit>
  </form>
);
