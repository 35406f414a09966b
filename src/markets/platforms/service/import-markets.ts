import * as z from "zod";
import { admit, type Caller } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import { outboundPolicyOf } from "../../../infra/context.ts";
import { describeIssues, expected } from "../../../shared/fields.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { webUrl } from "../../../shared/url.ts";
import { type Found, type ImportedMarket, readGivenPayload, readPayload } from "../imported.ts";
import type { Get, Platform } from "../platform.ts";
import { loadMarketData } from "../polymarket-book.ts";
import { PLATFORMS, platformAt, unknownPlatform } from "../registry.ts";
import { platformApi, shapeChanged } from "./platform-api.ts";

const MAX_ORDER_BOOKS = 10;
/** Planning more than this many takes seconds, so it counts against the limit for ratings too. */
const MAX_CHEAP_MARKETS = 200;
const withScheme = (url: unknown): unknown =>
  typeof url === "string" && !url.includes("://") ? `https://${url.trim()}` : url;

export const importRequestSchema = z
  .looseObject(
    {
      url: z
        .preprocess(withScheme, webUrl())
        .nullish()
        .describe("A market's page, or a JSON file on GitHub."),
      payload: z
        .unknown()
        .optional()
        .describe("What the platform's API returned, in place of url."),
      platform: z
        .string()
        .trim()
        .nullish()
        .describe(`Detected if left out: ${PLATFORMS.map(({ key }) => key).join(", ")}.`),
      market_data: z
        .boolean(expected("true or false"))
        .default(false)
        .describe("Adds Polymarket's midpoint, spread and price history."),
    },
    expected('a JSON object with "url" or "payload"'),
  )
  .superRefine((body, context) => {
    // A platform's own reply often has a url too, which must not be fetched in its place.
    const platform = !body.payload && PLATFORMS.find(({ recognises }) => recognises(body));
    if (platform) context.addIssue(`is a payload of ${platform.name}; send it as {"payload": …}`);
    else if (Boolean(body.url) === Boolean(body.payload))
      context.addIssue('give either "url" or "payload"');
  });

function apiOf(context: Context, { name, credential }: Platform): Get {
  const secret = credential && context.settings[credential.setting];
  const get = platformApi(name, outboundPolicyOf(context), secret ? credential.header(secret) : {});
  return (url) => {
    if (!credential || secret) return get(url);
    throw new Refusal(
      "PLATFORM_TOKEN_MISSING",
      `${name} needs a token, and the operator has not set ${credential.setting}. Send the market as a payload instead.`,
    );
  };
}

/** Some platforms publish their markets only as files in a repository. */
function rawFileUrl({ hostname, pathname }: URL): string | undefined {
  if (!/^(?:github|raw\.githubusercontent)\.com$/.test(hostname) || !pathname.endsWith(".json"))
    return undefined;
  return `https://raw.githubusercontent.com${pathname.replace(/^(\/[^/]+\/[^/]+)\/(?:blob|raw)\//, "$1/")}`;
}

/** The markets behind a page's URL, as its platform has them now. */
export async function loadMarkets(context: Context, url: string): Promise<Found[]> {
  const page = new URL(url);
  const platform = platformAt(url);
  const file = rawFileUrl(page);
  if (!platform?.load && !file)
    throw unknownPlatform(`url: ${page.hostname} is not a platform that can be imported by URL.`);
  const name = platform?.name ?? "GitHub";
  const payload = await (file
    ? platformApi(name, outboundPolicyOf(context))(file)
    : platform?.load?.(page, apiOf(context, platform)));
  if (payload === undefined)
    throw new Refusal(
      "PLATFORM_NOT_FOUND",
      `${name} has no market at this URL. Check it, or send the market as a payload.`,
    );
  try {
    return readPayload(payload, platform);
  } catch (error) {
    throw platform && error instanceof Refusal && error.code === "INVALID_REQUEST"
      ? shapeChanged(name, error.details ?? [])
      : error;
  }
}

/** A book that cannot be had is only a note: the import stands without it. */
async function addMarketData(
  context: Context,
  found: Found,
  imported: ImportedMarket,
): Promise<void> {
  try {
    imported.market_data = await loadMarketData(
      found.market.bookToken ?? "",
      apiOf(context, found.platform),
    );
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof z.ZodError)) throw error;
    imported.notes.push(
      `No market data: ${error instanceof Refusal ? error.message : describeIssues(error, "reply")[0]}`,
    );
  }
}

export async function importMarkets(
  context: Context,
  caller: Caller,
  request: z.infer<typeof importRequestSchema>,
): Promise<ImportedMarket[]> {
  const { url, payload, platform, market_data } = request;
  const fetches = Boolean(url || market_data);
  await admit(context, caller, fetches ? "costly" : "cheap");
  const found = url ? await loadMarkets(context, url) : readGivenPayload(payload, platform);
  if (!fetches && found.length > MAX_CHEAP_MARKETS) await admit(context, caller, "costly");
  // Loaded on first use, so that the website and competitions start without the grammars.
  const { planImport } = await import("../plan-import.ts");
  const [now, hasModel] = [Date.now(), Boolean(context.model)];
  const pairs = found.map((each) => [each, planImport(each, now, hasModel)] as const);
  const traded = market_data ? pairs.filter(([{ market }]) => market.bookToken) : [];
  for (const [, imported] of traded.slice(MAX_ORDER_BOOKS))
    imported.notes.push(
      `Market data is fetched for the first ${MAX_ORDER_BOOKS} open markets only.`,
    );
  await Promise.all(
    traded.slice(0, MAX_ORDER_BOOKS).map((pair) => addMarketData(context, ...pair)),
  );
  return pairs.map(([, imported]) => imported);
}
