import * as z from "zod";
import { valuesAt } from "../documents/embedded-data.ts";
import { amount, flag, identifier, optional, time, words } from "./fields.ts";
import {
  binaryPrices,
  notAMarket,
  notAMarketPage,
  type Platform,
  type PlatformMarket,
  type PlatformStatus,
  pricesOf,
  resolvedTo,
  SCALAR,
  segmentsOf,
  YES_NO,
} from "./platform.ts";
import { sourcesIn } from "./sources.ts";

const API = "https://api.manifold.markets/v0";

// `p` is a parameter of the pool, not a probability.
const priced = { probability: amount, resolution: words, resolutionProbability: amount };

const marketSchema = z.object({
  ...priced,
  id: z.string(),
  question: z.string(),
  outcomeType: z.string(),
  textDescription: words,
  description: optional(z.json()),
  createdTime: time,
  closeTime: time,
  resolutionValue: amount,
  shouldAnswersSumToOne: flag,
  answers: optional(z.array(z.object({ ...priced, id: identifier, text: z.string() }))),
});

type Market = z.infer<typeof marketSchema>;

const NOT_MARKETS = new Map([
  ["POLL", "a Manifold poll"],
  ["BOUNTIED_QUESTION", "a Manifold bounty"],
  ["QUADRATIC_FUNDING", "a Manifold funding round"],
  ["STONK", "a Manifold stock, which never resolves"],
]);

function binarySettlement({
  resolution,
  resolutionProbability,
}: z.infer<z.ZodObject<typeof priced>>): PlatformStatus {
  if (resolution === "YES" || resolution === "NO")
    return resolvedTo(resolution === "YES" ? "Yes" : "No");
  if (resolution === "MKT")
    return { status: "split", payouts: binaryPrices(resolutionProbability) };
  return { status: resolution === "CANCEL" ? "void" : "open" };
}

function choiceSettlement(
  { resolution, answers = [] }: Market,
  prices: PlatformMarket["prices"],
): PlatformStatus {
  if (!resolution) return { status: "open" };
  if (resolution === "CANCEL") return { status: "void" };
  if (resolution === "MKT" || resolution === "CHOOSE_MULTIPLE")
    return { status: "split", payouts: resolution === "MKT" ? undefined : prices };
  const winner = answers.find(({ id }) => id === resolution);
  return winner ? resolvedTo(winner.text) : { status: "closed" };
}

function fromMarket(market: Market): PlatformMarket[] {
  const { id, question: title, outcomeType, description = null, answers = [] } = market;
  const other = NOT_MARKETS.get(outcomeType);
  if (other) throw notAMarket(other, "Give a question that resolves on a fact.");
  const written = (key: string): string[] =>
    [...valuesAt(description, key)].filter((value) => typeof value === "string");
  const rules =
    market.textDescription ??
    (typeof description === "string" ? description : written("text").join(" "));
  // The plain text keeps a link's words but not its address.
  const source_urls = sourcesIn([rules, ...written("href")].join(" "));
  const listing = {
    title,
    rules,
    source_urls,
    open_time: market.createdTime,
    close_time: market.closeTime,
  };
  const notes = [
    market.textDescription === undefined &&
      !description &&
      "This is Manifold's brief form, without rules or answers; import its URL for those.",
  ];
  const binary = (part: z.infer<z.ZodObject<typeof priced>>) => ({
    prices: binaryPrices(part.probability),
    settlement: binarySettlement(part),
    notes,
  });

  if (outcomeType === "BINARY")
    return [{ external_id: id, listing: { ...listing, outcomes: YES_NO }, ...binary(market) }];
  if (outcomeType === "PSEUDO_NUMERIC") {
    const value = market.resolution === "MKT" ? market.resolutionValue : undefined;
    const settlement =
      value === undefined ? choiceSettlement(market, undefined) : resolvedTo(value);
    return [
      {
        external_id: id,
        listing,
        settlement,
        notes,
        undefinable: SCALAR,
      },
    ];
  }
  if (market.shouldAnswersSumToOne === false && answers.length > 0) {
    return answers.map((answer) => ({
      external_id: `${id}/${answer.id}`,
      listing: { ...listing, title: `${title} (${answer.text})`, outcomes: YES_NO },
      ...binary({
        ...answer,
        resolution: market.resolution === "CANCEL" ? "CANCEL" : answer.resolution,
      }),
    }));
  }
  const outcomes = answers.map(({ text }) => text);
  const prices = pricesOf(
    outcomes,
    answers.map(({ probability }) => probability),
  );
  return [
    {
      external_id: id,
      listing: { ...listing, outcomes },
      prices,
      settlement: choiceSettlement(market, prices),
      notes,
    },
  ];
}

export const manifold: Platform = {
  key: "manifold",
  name: "Manifold",
  domains: ["manifold.markets"],
  load(page, get) {
    const segments = segmentsOf(page).filter(
      (segment, at) => at > 0 || !/^(?:embed|v0)$/.test(segment),
    );
    const [user, slug] = segments;
    if (!slug || /^(?:topic|news|post|dashboard|browse|leagues)$/.test(user ?? ""))
      throw notAMarketPage("Manifold", "https://manifold.markets/{user}/{slug}");
    return get(
      `${API}/${user === "market" && page.hostname.startsWith("api.") ? "market" : "slug"}/${slug}`,
    );
  },
  recognises: (item) => "outcomeType" in item,
  read: (item) => fromMarket(marketSchema.parse(item)),
};
