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
import { SERVICE_FORMATS } from "../formats/formats.ts";
import { type Compiled, compile, compileText } from "../plans/compile.ts";
import { describePlan } from "../plans/describe.ts";
import type { Plan } from "../plans/plan.ts";
import { planMarket, settlementOf } from "../plans/planning.ts";
import { type Settlement, settlementSchema } from "../plans/settlement.ts";
import { type Timing, timingOf } from "../plans/timing.ts";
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

function fromAddresses(
  listing: Listing,
  prompt: string,
  timing: Timing,
  addresses: readonly Address[],
): Drafted {
  const { data, error } = definitionSchema.safeParse({
    prompt,
    answer_type: "string",
    expected_results: listing.outcomes,
    source_urls: addresses.map(({ url }) => url),
    min_agreement: 1,
    ...windowOf(timing),
  });
  if (!data)
    return {
      definition: null,
      notes: [`No definition can be made: ${describeIssues(error).join("; ")}.`],
    };
  const notes = addresses.map(({ note }) => note);
  if (addresses.length > 1) notes.push("One source is enough, but two that differ settle nothing.");
  if (timing.earliest < timing.due)
    notes.push("The window opens early, since the answer may be certain before the period ends.");
  return { definition: data, notes };
}

function draft(listing: Listing, prompt: string, plan: Plan | null): Drafted {
  if (prompt.length > DEFINITION_LIMITS.promptLength) {
    const note = `No definition can be made: its rules run past ${DEFINITION_LIMITS.promptLength} characters, and none may be left out.`;
    return { definition: null, notes: [note] };
  }
  const timing = plan && timingOf(plan);
  const addresses = plan ? SERVICE_FORMATS.flatMap((format) => format.locate?.(plan) ?? []) : [];
  if (timing && addresses.length > 0) return fromAddresses(listing, prompt, timing, addresses);
  const source_urls = [...(listing.source_urls ?? []), ...sourcesIn(listing.rules)];
  return definitionOf({ listing: { ...listing, source_urls } });
}

/** The definition's window may put a date with no year in another year than the listing does. */
function withPlanKept(definition: Definition, plan: Plan | null): Definition {
  if (!plan) return definition;
  const own = compile(definition).plan;
  return JSON.stringify(own?.when) === JSON.stringify(plan.when)
    ? definition
    : { ...definition, settlement_plan: plan };
}

function withoutDefinition({ plan, unparsed }: Compiled): Settlement {
  const summary = plan
    ? `It has a plan, but no definition to settle it by. ${describePlan(plan)}`
    : "No exact plan can be made of its words, and no definition either.";
  return { method: "none", summary, plan, unparsed };
}

export function planListing(listing: Listing, now: number, hasModel = false): PlannedListing {
  const prompt = `${listing.title}\n\n${listing.rules ?? ""}`.trim();
  const compiled = compileText(prompt, listing.outcomes ?? [], referenceTime(listing, now));
  const { definition: drafted, notes } = draft(listing, prompt, compiled.plan);
  if (!drafted) return { definition: null, settlement: withoutDefinition(compiled), notes };
  const definition = withPlanKept(drafted, compiled.plan);
  return {
    definition,
    settlement: settlementOf(definition, planMarket(definition), hasModel),
    notes,
  };
}
