import type { Context } from "../../../infra/context.ts";
import { isYesOrNo } from "../../../markets/definition/outcomes.ts";
import { maskUrl } from "../../../markets/definition/secrets.ts";
import type { PlatformMarket } from "../../../markets/platforms/platform.ts";
import { loadMarkets } from "../../../markets/platforms/service/import-markets.ts";
import { GRADES } from "../../../markets/rating/bands.ts";
import { getRating } from "../../../markets/rating/service/browse-ratings.ts";
import { getResolution } from "../../../markets/resolution/service/browse-resolutions.ts";
import { invalid } from "../../../shared/refusal.ts";
import { pricesFor } from "../markets.ts";
import type { ContestQuestion, Form } from "../question.ts";
import type { Rules } from "../rules.ts";

type Range = { min: number; max: number };

/** A market's side of a question: what it asks, and the latest that forecasts can honestly close. */
export type QuestionSubject = Pick<ContestQuestion, "title" | "origin"> & {
  key: string;
  outcomes?: string[];
  prices?: PlatformMarket["prices"];
  latestClose: number;
};

export async function ratedSubject(
  context: Context,
  { min_grade = "Ca" }: Rules,
  id: string,
  range?: Range,
): Promise<QuestionSubject> {
  const [{ rating_band, market_definition: definition }, { status }] = await Promise.all([
    getRating(context, id),
    getResolution(context, id),
  ]);
  if (GRADES.indexOf(rating_band.rating) > GRADES.indexOf(min_grade))
    throw invalid([
      `market_id: is rated ${rating_band.rating}, and this competition needs ${min_grade} or better`,
    ]);
  if (status !== "scheduled")
    throw invalid([
      `market_id: is ${status.replace("_", " ")}; only a market that is still to be read can be asked`,
    ]);
  const { prompt, answer_type, expected_results, comparison_operator } = definition;
  const base = {
    key: id,
    origin: { type: "market" as const, market_id: id },
    latestClose: Date.parse(definition.resolution_start),
  };
  if (answer_type === "string")
    return { ...base, title: prompt, outcomes: expected_results.map(String) };
  return range
    ? { ...base, title: prompt }
    : {
        ...base,
        title: `${prompt} (${comparison_operator} ${expected_results[0]})`,
        outcomes: ["Yes", "No"],
      };
}

export async function importedSubject(
  context: Context,
  url: string,
  external_id?: string,
): Promise<QuestionSubject> {
  const found = (await loadMarkets(context, url)).find(
    ({ market }) => !external_id || market.external_id === external_id,
  );
  if (!found)
    throw invalid(["external_id: is not one of this URL's markets; /v0/imports lists them"]);
  const { listing, settlement, prices } = found.market;
  if (!found.platform.load)
    throw invalid([
      `url: ${found.platform.name} does not publish outcomes there, so this could never settle`,
    ]);
  if (settlement.status !== "open")
    throw invalid([`url: this market is ${settlement.status}; only an open one can be asked`]);
  return {
    key: `${found.platform.key}:${found.market.external_id}`,
    origin: {
      type: "import",
      url: found.market.permalink ?? maskUrl(url),
      external_id: found.market.external_id,
    },
    title: listing.title,
    outcomes: listing.outcomes,
    prices,
    latestClose: Date.parse(listing.close_time ?? "") || Infinity,
  };
}

export function formOf(
  { outcomes: listed, prices }: QuestionSubject,
  range: Range | undefined,
  { rule }: Rules,
): Form {
  if (!listed?.length) {
    if (!range)
      throw invalid([
        "range: is missing; this market's answer is a number, so give the range for its CDF",
      ]);
    if (rule !== "brier")
      throw invalid(["range: a CDF can be scored only in a competition whose rule is brier"]);
    return { type: "continuous", ...range };
  }
  if (range) throw invalid(["range: is only for a market whose answer is a number"]);
  if (listed.length < 2)
    throw invalid(["market_id: lists one outcome, which leaves nothing to forecast"]);
  // A lone probability is of the first outcome, which had better be Yes.
  const startsWithNo = listed.every(isYesOrNo) && /^\s*[nf]/i.test(listed[0] ?? "");
  const outcomes = startsWithNo ? listed.toReversed() : listed;
  return { type: "choice", outcomes, prices: pricesFor(outcomes, prices) };
}
