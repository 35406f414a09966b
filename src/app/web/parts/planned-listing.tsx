import { maskUrl } from "../../../markets/definition/secrets.ts";
import type { ImportedPlan } from "../../../markets/platforms/imported.ts";
import { Facts, When } from "./marks.tsx";
import { Prospect } from "./settlement.tsx";

/** How a listing would settle, and the way on to the rating form. */
export const PlannedReport = ({ definition, settlement, notes }: ImportedPlan) => (
  <section class="settlement planned">
    <h3>How it would settle</h3>
    <Prospect settlement={settlement} Heading="h4" />
    {definition && (
      <Facts
        facts={{
          Outcomes: definition.expected_results.join(" · "),
          Sources: definition.source_urls.map((url) => (
            <div>
              <code>{maskUrl(url)}</code>
            </div>
          )),
          "Read from": <When time={definition.resolution_start} />,
          Until: <When time={definition.resolution_end} />,
        }}
      />
    )}
    {notes.map((note) => (
      <p class="small">{note}</p>
    ))}
    {definition && (
      <form method="post" action="/review">
        <input type="hidden" name="market" value={JSON.stringify(definition)} />
        <button class="button quiet" type="submit">
          Rate it as a definition
        </button>
      </form>
    )}
  </section>
);
