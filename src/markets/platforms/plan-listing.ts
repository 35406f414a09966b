// From a listing as a platform writes it to a definition that can settle, with no request sent.
import * as z from "zod";
import { DAY, MINUTE, timestamp } from "../../shared/calendar.ts";
import { describeIssues } from "../../shared/fields.ts";
import {
  DEFINITION_LIMITS,
  type Definition,
  definitionFields,
  definitionSchema,
} from "../definition/definition.ts";
import type { Address } from "../formats/format.ts";
import { addressFor } from "../formats/formats.ts";
import { type Compiled, compile, compileText } from "../plans/compile.ts";
import { describePlan } from "../plans/describe.ts";
import type { Plan } from "../plans/plan.ts";
import { type Settlement, settlementSchema, undefinedSettlement } from "../plans/settlement.ts";
import { type Timing, timingOf } from "../plans/timing.ts";
import { unratedSettlement } from "../rating/unrated.ts";
import type { Listing } from "../review/listing.ts";
import { definitionOf } from "./definition.ts";
import { sourcesIn } from "./sources.ts";

export const plannedListingSchema = z
  .object({
    definition: definitionFields.nullable().describe("Null where no faithful one can be made."),
    settlement: settlementSchema,
    notes: z.array(z.string()).describe("What is missing, was assumed or stands in."),
  })
  .meta({ id: "PlannedListing" });

export interface PlannedListing {
  definition: Definition | null;
  settlement: Settlement;
  notes: string[];
}

const PUBLISHING_TIME = 5 * MINUTE;
const WINDOW = 7 * DAY;
/** A market is read for 366 days at most, and its last week must be among them. */
const LONGEST_LEAD = 350 * DAY;

function windowOf({
  earliest,
  due,
  latest,
}: Timing): Pick<Definition, "resolution_start" | "resolution_end"> {
  return {
    resolution_start: timestamp(Math.max(earliest, due - LONGEST_LEAD) + PUBLISHING_TIME),
    resolution_end: timestamp(latest + WINDOW),
  };
}

/** A date with no year is the one nearest to when trading ends. */
function referenceTime({ open_time = "", close_time = "" }: Listing, now: number): number {
  return [close_time, open_time].map(Date.parse).find(Number.isFinite) ?? now;
}

type Drafted = Pick<PlannedListing, "definition" | "notes">;

const undefinable = (why: string): Drafted => ({
  definition: null,
  notes: [`No definition can be made: ${why}.`],
});

function fromAddress(listing: Listing, prompt: string, timing: Timing, address: Address): Drafted {
  const { data, error } = definitionSchema.safeParse({
    prompt,
    answer_type: "string",
    expected_results: listing.outcomes,
    source_urls: [address.url],
    min_agreement: 1,
    ...windowOf(timing),
  });
  if (!data) return undefinable(describeIssues(error).join("; "));
  const early = "The window opens early, since the answer may be certain before the period ends.";
  return {
    definition: data,
    notes: [address.note, ...(timing.earliest < timing.due ? [early] : [])],
  };
}

function draft(listing: Listing, prompt: string, plan: Plan | null): Drafted {
  const { promptLength } = DEFINITION_LIMITS;
  if (prompt.length > promptLength)
    return undefinable(`its rules run past ${promptLength} characters, and none may be left out`);
  const [timing, address] = plan ? [timingOf(plan), addressFor(plan)] : [];
  if (timing && address) return fromAddress(listing, prompt, timing, address);
  const source_urls = [...(listing.source_urls ?? []), ...sourcesIn(listing.rules)];
  return definitionOf({ listing: { ...listing, source_urls } });
}

function withoutDefinition({ plan, unparsed }: Compiled): Settlement {
  const summary = plan
    ? `It has a plan, but no definition to settle it by. ${describePlan(plan)}`
    : "No exact plan can be made of its words, and no definition either.";
  return undefinedSettlement(summary, { plan, unparsed });
}

export function planListing(listing: Listing, now: number, hasModel = false): PlannedListing {
  const prompt = `${listing.title}\n\n${listing.rules ?? ""}`.trim();
  const compiled = compileText(prompt, listing.outcomes ?? [], referenceTime(listing, now));
  const { definition, notes } = draft(listing, prompt, compiled.plan);
  if (!definition) return { definition, settlement: withoutDefinition(compiled), notes };
  // A definition takes a missing year from its window, and that must come to the same.
  const own = compiled.plan ? compile(definition) : compiled;
  if (JSON.stringify(own.plan?.when) !== JSON.stringify(compiled.plan?.when)) {
    const refused = undefinable("its dates have no year, and its times leave that in doubt");
    return { ...refused, settlement: withoutDefinition(compiled) };
  }
  return { definition, settlement: unratedSettlement(definition, own, hasModel, now), notes };
}
