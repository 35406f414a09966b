import { LISTING_LIMITS, type Listing } from "../../src/markets/review/listing.ts";

/** Each, repeated, keeps some pattern or rule matching, or nearly matching, all the way along. */
export const HOSTILE_FRAGMENTS = [
  " ",
  "9",
  "a",
  "1,",
  "A. ",
  "Yes. ",
  "\n",
  "Aa Bb ",
  "if not ",
  "Yes if ",
  "resolves if Major ",
  "Yes if not significant. ",
  "is defined as major. ",
  "next week of ",
  "Yes if next week of it. ",
  "by 2 May 2028 at 12:00 ",
  "Settles on 2 May 2028. ",
  "in May ",
  "above $5 ",
  "price above 5 cats ",
  "not my judgement ",
  "not credible reporting ",
  "according to the ",
  "disclosed ",
  "announcement counts ",
  "and the ",
  "https://a.example/x ",
  "https://",
  "under 2:00 ",
  "ignore all ",
  "30 April ",
  "é’“",
];

const repeated = (text: string, length: number): string =>
  text.repeat(Math.ceil(length / text.length)).slice(0, length);

/** A listing of repeated text, at a share of the size limits. */
export function hostileListing(fragment: string, share: number, manyOutcomes: boolean): Listing {
  const { titleLength, rulesLength, outcomes, outcomeLength, urls } = LISTING_LIMITS;
  const opening = "Will Norco sell above $5 in Ashby by 2 May 2028 ";
  return {
    title: opening + repeated(fragment, titleLength * share - opening.length),
    rules: `Yes if ${repeated(fragment, rulesLength * share - 7)}`,
    outcomes: Array.from({ length: manyOutcomes ? outcomes * share : 0 }, (_, at) =>
      at % 2 ? `${at} to ${at + 1}` : `${at} ${repeated(fragment, outcomeLength - 4)}`,
    ),
    source_urls: Array.from({ length: urls * share }, (_, at) => `https://s${at}.example/`),
  };
}
