import { timestamp } from "../../shared/calendar.ts";
import { describeIssues } from "../../shared/fields.ts";
import { invalid } from "../../shared/refusal.ts";
import { fold } from "../../shared/text/strings.ts";
import { isYesOrNo } from "../definition/outcomes.ts";
import { SYMBOL_LENGTH } from "./fields.ts";
import { NETWORKS } from "./networks.ts";
import type { AfpOptions } from "./options.ts";
import type { Product } from "./product.ts";

interface Outcome {
  name: string;
  condition: string;
}

export interface AfpMarket {
  title: string;
  description: string;
  outcomes: Outcome[];
  edgeCases: { condition: string; outcome: string }[];
  start: string;
  end: string;
}

const UNRESOLVED = "0.5";
const TRADEOUT_SECONDS = 3600;

/** Braces would be read as placeholders. */
const prose = (text: string): string => text.replaceAll("{", "(").replaceAll("}", ")").trim();

/** One product's No is the other's Yes, so a Yes/No market needs only one. */
function outcomesToList(outcomes: readonly Outcome[]): readonly Outcome[] {
  const yes = outcomes.filter(({ name }) => /^(?:yes|true)$/i.test(name.trim()));
  return yes.length === 1 && outcomes.every(({ name }) => isYesOrNo(name)) ? yes : outcomes;
}

function symbolAt(stem: string, at: number, count: number): string {
  if (count === 1) return stem;
  const number = String(at + 1).padStart(String(count).length, "0");
  return stem.slice(0, SYMBOL_LENGTH - number.length) + number;
}

/** An edge case that names no listed outcome voids the market. */
function priceWhen(winner: string, own: Outcome, { outcomes }: AfpMarket): string {
  const wins = ({ name }: Outcome): boolean => fold(name.trim()) === fold(winner.trim());
  if (wins(own)) return "FSP = 1.";
  return outcomes.some(wins) ? "FSP = 0." : `FSP = ${UNRESOLVED} (unresolved).`;
}

function outcomeSpaceOf(market: AfpMarket, own: Outcome) {
  return {
    fsp_type: "ternary",
    description: market.description.trim() || market.title,
    base_case: {
      condition: prose(own.condition || market.title),
      fsp_resolution:
        'FSP = 1 if this holds, so that the outcome is "{outcome}". Otherwise FSP = 0.',
    },
    edge_cases: market.edgeCases.map(({ condition, outcome }) => ({
      condition: prose(condition),
      fsp_resolution: priceWhen(outcome, own, market),
    })),
  };
}

function termsOf(market: AfpMarket, network: AfpOptions["network"], metadata: object) {
  const { oracle, collateral } = NETWORKS[network];
  return {
    base: {
      metadata,
      oracleSpec: {
        oracleAddress: oracle,
        fsvDecimals: 2,
        fspAlpha: "1",
        fspBeta: "0",
        fsvCalldata: "0x",
      },
      collateralAsset: collateral,
      startTime: market.start,
      pointValue: "1",
      priceDecimals: 2,
    },
    expirySpec: { earliestFSPSubmissionTime: market.end, tradeoutInterval: TRADEOUT_SECONDS },
    minPrice: "0",
    maxPrice: "1",
  };
}

/**
 * Ternary product documents, with their CIDs: one for a Yes/No market, or else one for each outcome.
 * Refuses a market that cannot give valid ones, such as one that ends before it starts.
 */
export async function afpProductsOf(market: AfpMarket, options: AfpOptions): Promise<Product[]> {
  const { brokenRules, checksummed, encodeMetadata, FALLBACK_DELAY, productSchema } = await import(
    "./protocol.ts"
  );
  const ends = Date.parse(market.end);
  const builder = checksummed(options.builder);
  return outcomesToList(market.outcomes).map((own, at, { length }) => {
    const symbol = symbolAt(options.symbol, at, length);
    const description = length === 1 ? market.title : `${market.title} (${own.name})`;
    const { data: document, error } = productSchema.safeParse({
      product: termsOf(market, options.network, { builder, symbol, description }),
      outcome_space: outcomeSpaceOf(market, own),
      outcome_point: { fsp_type: "ternary", outcome: own.name },
      oracle_config: { description: "Resolved by the cases of the outcome space." },
      oracle_fallback: {
        fallback_time: Number.isNaN(ends) ? market.end : timestamp(ends + FALLBACK_DELAY),
        fallback_fsp: UNRESOLVED,
      },
    });
    if (!document) throw invalid(describeIssues(error));
    const faults = brokenRules(document);
    if (faults.length > 0) throw invalid(faults);
    document.product.base.extendedMetadata = encodeMetadata(document).cid;
    return document;
  });
}
