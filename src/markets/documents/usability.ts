import { SourceFault } from "../../shared/source-fault.ts";
import { clip } from "../../shared/text/strings.ts";
import type { Parsed } from "./parse.ts";
import { apiError } from "./walls/api-error.ts";
import type { Verdict } from "./walls/check.ts";
import { hollow } from "./walls/hollow.ts";
import { missing } from "./walls/missing.ts";
import { Page } from "./walls/page.ts";
import { hintedPaywall, statedPaywall } from "./walls/paywall.ts";
import { challenge, consent, login, regionBlock } from "./walls/refusals.ts";

/** The most specific first, since most walls are also short of content. */
const PAGE_CHECKS = [
  challenge,
  regionBlock,
  missing,
  statedPaywall,
  login,
  hintedPaywall,
  consent,
  hollow,
];

function verdictOn(parsed: Parsed): Verdict {
  const { format, data, written } = parsed.document;
  if (format === "json" || format === "xml") return apiError(data[0], written[0]);
  const page = new Page(parsed.document);
  const checks = format === "html" || format === "text" ? PAGE_CHECKS : [hollow];
  return checks.reduce<Verdict>((verdict, check) => verdict || check(page, parsed), false);
}

/** Why a document is not the content that its URL promised, if it is not. */
export function findWall(parsed: Parsed): SourceFault | undefined {
  const verdict = verdictOn(parsed);
  if (!verdict) return undefined;
  const [code, message, quote] = verdict;
  return new SourceFault(code, quote ? `${message} ("${clip(quote, 100)}")` : message);
}
