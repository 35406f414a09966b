import * as z from "zod";
import { definitionSchema } from "../../../markets/definition/definition.ts";
import { mendListing } from "../../../markets/mending/mend.ts";
import type { ImportedMarket, ImportedPlan } from "../../../markets/platforms/imported.ts";
import { itemsOf, platformOf } from "../../../markets/platforms/registry.ts";
import {
  importMarkets,
  importRequestSchema,
} from "../../../markets/platforms/service/import-markets.ts";
import { withStatedOutcomes } from "../../../markets/platforms/stated-outcomes.ts";
import { type Listing, listingSchema } from "../../../markets/review/listing.ts";
import { listingFromText } from "../../../markets/review/pasted.ts";
import type { Review } from "../../../markets/review/review.ts";
import { RUBRIC } from "../../../markets/review/rule.ts";
import { review } from "../../../markets/review/service/review-listings.ts";
import { parseJsonInput } from "../../../shared/json-input.ts";
import { invalid } from "../../../shared/refusal.ts";
import { count } from "../../../shared/text/strings.ts";
import { valuesOf } from "../definition-values.ts";
import { checked, formOf, rejectionOf } from "../form-input.ts";
import { contextFor, type PageRequestContext, page, visitorOf } from "../page.tsx";
import { FindingList, MarkedText } from "../parts/findings.tsx";
import { Bar, Facts, Section, Tag } from "../parts/marks.tsx";
import { MendReport } from "../parts/mend.tsx";
import { PlannedReport } from "../parts/planned-listing.tsx";
import { ReviewForm } from "../parts/review-form.tsx";
import { ratePage } from "./rate.tsx";

type Reviewed = { listing: Listing; review: Review } & ImportedPlan & Partial<ImportedMarket>;

const MAX_SHOWN = 20;
const RISK_TONES = { low: "pass", medium: "warning", high: "fail" } as const;
const VERDICT_TONES = { yes: "pass", unsure: "warning", no: "fail" } as const;

function Risk({ review: { dispute_risk: risk, rubric } }: Reviewed) {
  const score = Math.round(risk.score * 100);
  return (
    <>
      <div class="entry-head">
        <p>
          <span class="score">{score}</span> <span class="small">dispute risk, out of 100</span>
        </p>
        <Tag tone={RISK_TONES[risk.level]}>{risk.level}</Tag>
      </div>
      <Bar percent={score} tone={RISK_TONES[risk.level]} />
      <p class="small">It ranks markets, and is not a probability.</p>
      {risk.drivers.length > 0 && (
        <ul class="small">
          {risk.drivers.map((driver) => (
            <li>{driver}</li>
          ))}
        </ul>
      )}
      <table>
        <tbody>
          {rubric.map(({ id, verdict }) => (
            <tr>
              <th scope="row">{RUBRIC[id]}</th>
              <td class="figure">
                <Tag tone={VERDICT_TONES[verdict]}>{verdict}</Tag>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

function Origin({ platform, status, outcome, prices, notes, planned }: Reviewed) {
  const shown = Object.entries(prices ?? {})
    .slice(0, 12)
    .map(([name, price]) => (
      <div>
        {name}: {(price * 100).toFixed(1)}%
      </div>
    ));
  return (
    <section>
      <Facts
        facts={{
          Platform: platform,
          Status: status,
          Outcome: status === "resolved" && String(outcome),
          Prices: shown.length > 0 && shown,
        }}
      />
      {planned && notes.map((note) => <p class="small">{note}</p>)}
    </section>
  );
}

const Report = (market: Reviewed) => (
  <article class="imported">
    <h2 class="market-title">{market.listing.title}</h2>
    <div class="columns">
      <div>
        <MarkedText {...market.listing} findings={market.review.findings} />
        <FindingList findings={market.review.findings} />
        <details>
          <summary>Mechanical fixes</summary>
          <MendReport {...mendListing(market.listing)} />
        </details>
        <PlannedReport {...(market.planned ?? market)} />
      </div>
      <div>
        <Risk {...market} />
        {market.platform && <Origin {...market} />}
      </div>
    </div>
  </article>
);

/** Works out what was pasted. A definition is not reviewed but opened in the rating form. */
async function interpret(
  visit: PageRequestContext,
  pasted: string,
): Promise<Reviewed[] | Response> {
  const [context, caller] = [contextFor(visit), await visitorOf(visit)];
  const importing = (request: object) =>
    importMarkets(context, caller, checked(importRequestSchema, request));
  const reviewing = async (input: unknown): Promise<Reviewed[]> => {
    const listing = checked(listingSchema, input);
    const reviewed = await review(context, caller, listing);
    // Loaded on first use, so that the website starts without the grammars.
    const { planListing } = await import("../../../markets/platforms/plan-listing.ts");
    const planned = planListing(withStatedOutcomes(listing), Date.now(), Boolean(context.model));
    return [{ listing, review: reviewed, ...planned }];
  };
  if (!pasted) throw invalid(["market: is empty; paste a URL, JSON or a market's rules"]);
  if (/^(?:https?:\/\/|[\w.-]+\.[a-z]+\/)\S*$/i.test(pasted)) return importing({ url: pasted });
  if (!/^(?:\{|\[\s*\{)/.test(pasted)) return reviewing(listingFromText(pasted));
  const payload = z.json().parse(parseJsonInput(pasted, "market"));
  const fields = Object(payload);
  if ("prompt" in fields) return ratePage(visit, valuesOf(checked(definitionSchema, payload)));
  return "title" in fields && !itemsOf(payload).some(platformOf)
    ? reviewing(payload)
    : importing({ payload });
}

export async function submitReview(visit: PageRequestContext): Promise<Response> {
  const values = await formOf(visit);
  try {
    const markets = await interpret(visit, values.market?.trim() ?? "");
    if (markets instanceof Response) return markets;
    return page(
      visit,
      { title: "Review" },
      <>
        <h1 class="kicker">Review of {count(markets.length, "market")}</h1>
        {markets.length > MAX_SHOWN && (
          <p class="notice">
            The first {MAX_SHOWN} are shown. The API and the command line give them all.
          </p>
        )}
        {markets.slice(0, MAX_SHOWN).map((market) => (
          <Report {...market} />
        ))}
        <Section title="Mend it and review again">
          <div class="prose">
            <ReviewForm form={{ values }} rows={8} />
          </div>
        </Section>
      </>,
    );
  } catch (error) {
    const { problems, ...head } = rejectionOf(error, ["market"]);
    // The form has one field, so whatever is wrong is wrong with that.
    const form = {
      values,
      problems: { market: Object.values(problems).flatMap((each) => each ?? []) },
    };
    return page(
      visit,
      { title: "Review a market", ...head },
      <div class="prose">
        <h1>Review a market</h1>
        <ReviewForm form={form} rows={12} />
      </div>,
    );
  }
}
