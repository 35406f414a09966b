import { maskDefinition } from "../../../markets/definition/secrets.ts";
import type { ImportedMarket } from "../../../markets/platforms/imported.ts";
import { findingSchema, type Severity } from "../../../markets/review/finding.ts";
import { type Listing, listingOf } from "../../../markets/review/listing.ts";
import type { Review } from "../../../markets/review/review.ts";
import { invalid } from "../../../shared/refusal.ts";
import { count } from "../../../shared/text/strings.ts";
import {
  importPayload,
  parseDefinition,
  parseListing,
  reviewListing,
} from "../../client/offline.ts";
import type { Entry } from "../input/entries.ts";
import { readInputs } from "../input/inputs.ts";
import { listingOfProse } from "../input/listing.ts";
import { choiceOption, type MarketOptions, marketCommand, titleOption } from "../options.ts";
import { renderReview } from "../output/review.ts";
import { runTasks, type TaskResult } from "../run.ts";
import { type Ask, serviceOf } from "../service.ts";

const HELP = `
Examples:
  assay review rules.txt
  assay review listings.jsonl --fail-on major
  pbpaste | assay review --title "Will it snow in Oslo on 1 May 2027?"
  assay review https://polymarket.com/event/some-market

Exits with 1 if a finding is as severe as --fail-on.`;

const WORST_FIRST = findingSchema.shape.severity.options;

interface Options extends MarketOptions {
  failOn?: Severity;
  title?: string;
}

function shortfallOf(reviews: readonly Review[], failOn?: Severity): string | undefined {
  if (!failOn) return undefined;
  const severe = reviews
    .flatMap(({ findings }) => findings)
    .filter(({ severity }) => WORST_FIRST.indexOf(severity) <= WORST_FIRST.indexOf(failOn));
  return severe.length > 0
    ? `${count(severe.length, "finding")} at ${failOn} or worse.`
    : undefined;
}

async function reviewEntry(entry: Entry, ask: Ask, options: Options): Promise<TaskResult> {
  const { server, failOn, title } = options;
  const ofListing = async (listing: Listing): Promise<TaskResult> => {
    const reply = server ? await ask((client) => client.review(listing)) : reviewListing(listing);
    return {
      reply,
      render: () => renderReview(reply, listing.title, entry.where),
      shortfall: shortfallOf([reply], failOn),
    };
  };
  const ofImport = (reply: { markets: ImportedMarket[] }): TaskResult => ({
    reply,
    render: () =>
      reply.markets
        .flatMap(({ review, listing, platform, external_id }) => [
          "",
          ...renderReview(review, listing.title, `${entry.where} · ${platform} ${external_id}`),
        ])
        .slice(1),
    shortfall: shortfallOf(
      reply.markets.map(({ review }) => review),
      failOn,
    ),
  });

  switch (entry.kind) {
    case "unreadable":
      throw entry.error;
    case "id":
      throw invalid(["is a market's id; assay rate shows its findings"]);
    case "prose":
      return ofListing(listingOfProse(entry.text, title));
    case "listing":
      return ofListing(parseListing(entry.value));
    case "definition":
      return ofListing(listingOf(maskDefinition(parseDefinition(entry.value))));
    case "url":
      return ofImport(await ask((client) => client.importMarkets({ url: entry.url })));
    case "payload":
      return ofImport(
        server
          ? await ask((client) => client.importMarkets({ payload: entry.value }))
          : { markets: importPayload(entry.value) },
      );
  }
}

export const review = marketCommand("review", "files of listings or rule text, or markets' URLs")
  .summary("find the flaws in a market's wording")
  .description("Find the flaws in a market written as prose, and its risk of a dispute.")
  .addOption(choiceOption("--fail-on <severity>", "fail on a finding this severe", WORST_FIRST))
  .addOption(titleOption())
  .addHelpText("after", HELP)
  .action(async (inputs: string[], options: Options) => {
    const ask = serviceOf(options);
    const tasks = (await readInputs(inputs, options)).map((entry) => ({
      where: entry.where,
      run: () => reviewEntry(entry, ask, options),
    }));
    await runTasks("Reviewing", tasks, options);
  });
