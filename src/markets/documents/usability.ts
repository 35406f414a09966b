import { SourceFault } from "../../shared/source-fault.ts";
import { clip } from "../../shared/text/strings.ts";
import type { Parsed } from "./parse.ts";
import { detectApiError } from "./walls/api-error.ts";
import type { WallResult } from "./walls/check.ts";
import { detectEmptyPage } from "./walls/empty.ts";
import { detectMissingPage } from "./walls/missing.ts";
import { InspectedPage } from "./walls/page.ts";
import { detectHintedPaywall, detectStatedPaywall } from "./walls/paywall.ts";
import {
  detectBotChallenge,
  detectConsentWall,
  detectLoginWall,
  detectRegionBlock,
} from "./walls/refusals.ts";

/** The most specific first, since most walls are also short of content. */
const PAGE_CHECKS = [
  detectBotChallenge,
  detectRegionBlock,
  detectMissingPage,
  detectStatedPaywall,
  detectLoginWall,
  detectHintedPaywall,
  detectConsentWall,
  detectEmptyPage,
];

function verdictOn(parsed: Parsed): WallResult {
  const { format, data, written } = parsed.document;
  if (format === "json" || format === "xml") return detectApiError(data[0], written[0]);
  const page = new InspectedPage(parsed.document);
  const checks = format === "html" || format === "text" ? PAGE_CHECKS : [detectEmptyPage];
  return checks.reduce<WallResult>((verdict, check) => verdict || check(page, parsed), false);
}

/** Why a document is not the content that its URL promised, if it is not. */
export function findWall(parsed: Parsed): SourceFault | undefined {
  const verdict = verdictOn(parsed);
  if (!verdict) return undefined;
  const [code, message, quote] = verdict;
  return new SourceFault(code, quote ? `${message} ("${clip(quote, 100)}")` : message);
}
