import { type Definition, definitionSchema } from "../definition/definition.ts";
import { TIMING_PENALTIES } from "../rating/criteria/temporal-soundness.ts";
import { findingsOf } from "../rating/criteria.ts";
import { worstFirst } from "../review/finding.ts";
import { type Listing, listingSchema } from "../review/listing.ts";
import { readDefinition, readListing } from "../review/reading.ts";
import { disputeRisk } from "../review/risk/risk.ts";
import { applyRules } from "../review/rule.ts";
import { RULES } from "../review/rules.ts";
import { cannotLowerScore } from "./assurance.ts";
import { diffOf } from "./diff.ts";
import {
  addedFindings,
  applyFixes,
  hasFinding,
  type MarketKind,
  type MendState,
  type Repair,
} from "./fix.ts";
import { cancellation } from "./fixes/cancellation.ts";
import { catchAll } from "./fixes/catch-all.ts";
import { disclosure } from "./fixes/disclosure.ts";
import { drawOutcome } from "./fixes/draw-outcome.ts";
import {
  duplicateDefinitionSources,
  duplicateFindings,
  duplicateListingSources,
} from "./fixes/duplicate-sources.ts";
import { otherwiseNo } from "./fixes/otherwise-no.ts";
import { quorum } from "./fixes/quorum.ts";
import { repeatedOutcomes } from "./fixes/repeated-outcomes.ts";
import { revision } from "./fixes/revision.ts";
import { sourceLost } from "./fixes/source-lost.ts";
import { tie } from "./fixes/tie.ts";
import { timeZone } from "./fixes/time-zone.ts";
import { windowAfterEvent } from "./fixes/window-after-event.ts";
import { windowLength } from "./fixes/window-length.ts";
import type { Mended } from "./mended.ts";
import { forDefinition, forListing } from "./outcome-fix.ts";

export {
  type Mended,
  mendedDefinitionSchema,
  mendedListingSchema,
} from "./mended.ts";

function resultOf<Market extends Definition | Listing>(
  given: Market,
  { draft: { market, findings }, changes }: Repair<Market>,
): Mended<Market> {
  const remaining = [...findings, ...duplicateFindings(market.source_urls)].sort(worstFirst);
  return { mended: market, changes, diff: diffOf(given, market), remaining };
}

const DEFINITIONS: MarketKind<Definition> = {
  read: (market) => ({ market, reading: readDefinition(market), findings: findingsOf(market) }),
  check: (market) => definitionSchema.safeParse(market).data,
  // Other findings are weighed by `cannotLowerScore`, which cannot price timing without the pages.
  allows: (before, after) =>
    !addedFindings(before.findings, after.findings).some(({ code }) =>
      TIMING_PENALTIES.some(([rule]) => rule.code === code),
    ),
};

const repeats = forDefinition(repeatedOutcomes);
const ADDITIONS = [
  forDefinition(drawOutcome),
  forDefinition(catchAll),
  quorum,
  windowAfterEvent,
  windowLength,
];

/** The fullest first. A removal can cost points, so the later plans do without. */
const DEFINITION_PLANS = [
  [duplicateDefinitionSources, repeats, ...ADDITIONS],
  [duplicateDefinitionSources, ...ADDITIONS],
  [repeats, ...ADDITIONS],
  ADDITIONS,
  [quorum, windowAfterEvent, windowLength],
];

/** Applies the mechanical fixes that cannot lower the built-in rating, whatever the pages say. */
export function mendDefinition(definition: Definition): Mended<Definition> {
  const start = DEFINITIONS.read(definition);
  for (const fixes of DEFINITION_PLANS) {
    const repair = applyFixes(start, fixes, DEFINITIONS);
    if (cannotLowerScore(start, repair.draft)) return resultOf(definition, repair);
  }
  return resultOf(definition, { draft: start, changes: [] });
}

const riskOf = ({ reading, findings }: MendState<Listing>): number =>
  disputeRisk(reading, findings).score;

/** A finding that vanishes by the way of an addition is hidden, not mended. */
const endsOnly = (code: string, before: MendState<Listing>, after: MendState<Listing>): boolean =>
  before.findings.every((old) => hasFinding(after, old.code) === (old.code !== code));

const LISTINGS: MarketKind<Listing> = {
  read(market) {
    const reading = readListing(market);
    return { market, reading, findings: applyRules(RULES, reading) };
  },
  check: (market) => (listingSchema.safeParse(market).success ? market : undefined),
  allows: (before, after, code) =>
    addedFindings(before.findings, after.findings).length === 0 &&
    riskOf(after) <= riskOf(before) &&
    (code === repeatedOutcomes.code || endsOnly(code, before, after)),
};

/** Outcomes come first, so that the clauses can name them. */
const LISTING_FIXES = [
  duplicateListingSources,
  ...[repeatedOutcomes, drawOutcome, catchAll].map(forListing),
  otherwiseNo,
  timeZone,
  tie,
  revision,
  disclosure,
  cancellation,
  sourceLost,
];

/** Applies the mechanical fixes that add no finding and no dispute risk. */
export const mendListing = (listing: Listing): Mended<Listing> =>
  resultOf(listing, applyFixes(LISTINGS.read(listing), LISTING_FIXES, LISTINGS));
