import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Outbound } from "../../src/app/cli/runtime.ts";
import type { PlannedListing } from "../../src/markets/platforms/plan-listing.ts";
import type { Resolution } from "../../src/markets/resolution/resolution.ts";
import type { Listing } from "../../src/markets/review/listing.ts";
import type { Review } from "../../src/markets/review/review.ts";
import { readJsonLines } from "../support/files.ts";
import { median, report, reportShare } from "../support/report.ts";
import { noWeb, type Service, withService } from "../support/service.ts";

export interface PaidMarket {
  listing: Listing;
  /** The outcome that its platform paid. */
  settled: string;
}

export interface Reply {
  status: number;
  type: string;
  body: string;
}

/** The findings that say that a market's title and rules are at odds. */
const OBJECTIONS = ["TITLE_MISMATCH", "DATE_CONFLICT"];

/** The recorded services. `edit` may change each reply before it is sent. */
export async function recordedWeb(
  folder: string,
  edit = (reply: Reply, _url: URL): Reply => reply,
): Promise<Outbound> {
  const { world } = await import(pathToFileURL(resolve(folder, "world.mjs")).href);
  const replyTo: (url: URL) => Reply | undefined = world(join(folder, "data"));
  return (request) => {
    const url = new URL(request.url);
    const recorded = replyTo(url);
    if (!recorded) return noWeb(request);
    const reply = edit(recorded, url);
    return new Response(reply.body, {
      status: reply.status,
      headers: { "content-type": reply.type },
    });
  };
}

/** Undefined where it does not settle. Only one provider is recorded, so one is the quorum. */
async function verdictOn(listing: Listing, { call }: Service): Promise<unknown> {
  const { definition } = await call<PlannedListing>("/v0/plans", listing);
  if (!definition) return undefined;
  const resolution = await call<Resolution>("/v0/resolutions/preview", {
    ...definition,
    min_agreement: 1,
  });
  return resolution.void ? "a void" : (resolution.value ?? undefined);
}

async function reportObjections(markets: readonly PaidMarket[], { call }: Service): Promise<void> {
  const reviews = await Promise.all(
    markets.map(({ listing }) => call<Review>("/v0/reviews", listing)),
  );
  const objected = reviews.filter(({ findings }) =>
    findings.some(({ code }) => OBJECTIONS.includes(code)),
  );
  reportShare(
    "markets paid against their own rules that a review objects to",
    objected.length,
    markets.length,
    { atLeast: 1 },
  );
}

/** Takes real markets from their words alone to a verdict, on recorded data, through the API. */
export async function evaluateReplay(data: string): Promise<void> {
  const folder = join(data, "replay");
  const markets = readJsonLines<PaidMarket>(join(folder, "markets.jsonl"));
  const web = await recordedWeb(folder);
  let sent = 0;
  const outbound: Outbound = (request) => {
    sent++;
    return web(request);
  };
  await withService({ outbound }, async (service) => {
    const requests: number[] = [];
    let [right, wrong] = [0, 0];
    for (const { listing, settled } of markets) {
      sent = 0;
      const verdict = await verdictOn(listing, service);
      requests.push(sent);
      if (verdict === settled) right++;
      else if (verdict !== undefined)
        console.log(`    ${++wrong}. ${listing.title}: gave ${verdict}, but it paid ${settled}`);
    }
    reportShare("markets settled as they were paid", right, markets.length, { atLeast: 0.92 });
    report("markets settled otherwise", wrong, String, { atMost: 0 });
    report("requests for a market, at the median", median(requests), String, { atMost: 2 });
    report("requests for a market, at most", Math.max(...requests), String);
    await reportObjections(readJsonLines(join(folder, "disagreements.jsonl")), service);
  });
}
