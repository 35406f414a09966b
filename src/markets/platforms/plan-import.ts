// How an imported market would settle. Apart from reading payloads, which needs no grammars.
import { hostOf } from "../../shared/url.ts";
import type { Definition } from "../definition/definition.ts";
import { addressFor } from "../formats/formats.ts";
import { planMarket } from "../plans/planning.ts";
import { type Settlement, undefinedSettlement } from "../plans/settlement.ts";
import { unratedSettlement } from "../rating/unrated.ts";
import {
  type DescribedMarket,
  describeMarket,
  type Found,
  type ImportedMarket,
  whyUndefinable,
} from "./imported.ts";
import { type PlannedListing, planListing } from "./plan-listing.ts";

type Located = PlannedListing & { definition: Definition };
type Planned = Pick<ImportedMarket, "settlement"> & Partial<ImportedMarket>;

const USE_PLANNED =
  "Its own links are pages that cannot be read exactly. Use the planned definition, which has the address of the data.";

const unsettled = (unparsed: Settlement["unparsed"] = []): Settlement =>
  undefinedSettlement("It has no definition, so nothing settles it.", { plan: null, unparsed });

/** Whether there is an exact plan, and a known service has its data. */
const hasAddress = ({ plan }: Settlement): boolean => Boolean(plan && addressFor(plan));

const isLocated = (planned: PlannedListing): planned is Located =>
  planned.definition !== null && hasAddress(planned.settlement);

const sharesHost = (one: Definition, other: Definition): boolean =>
  one.source_urls.some((url) => other.source_urls.map(hostOf).includes(hostOf(url)));

/** A definition's id is a promise, so a better one goes beside it and not in its place. */
function besideDefinition(
  { listing, notes }: DescribedMarket,
  definition: Definition,
  now: number,
  hasModel: boolean,
): Planned {
  const settlement = unratedSettlement(definition, planMarket(definition), hasModel, now);
  // The listing has the same words, so they are compiled again only where that can succeed.
  if (!hasAddress(settlement)) return { settlement };
  const planned = planListing(listing, now, hasModel);
  return isLocated(planned) && !sharesHost(definition, planned.definition)
    ? { settlement, planned, notes: [...notes, USE_PLANNED] }
    : { settlement };
}

function inPlaceOfNone({ market }: Found, planned: PlannedListing): Planned {
  const ownNotes = market.notes?.filter((note) => typeof note === "string") ?? [];
  if (isLocated(planned)) return { ...planned, notes: [...ownNotes, ...planned.notes] };
  const { definition, settlement } = planned;
  return { settlement: definition ? unsettled(settlement.unparsed) : settlement };
}

export function planImport(found: Found, now: number, hasModel = false): ImportedMarket {
  const market = describeMarket(found);
  const { definition, listing } = market;
  if (definition) return { ...market, ...besideDefinition(market, definition, now, hasModel) };
  if (whyUndefinable(found.market)) return { ...market, settlement: unsettled() };
  return { ...market, ...inPlaceOfNone(found, planListing(listing, now, hasModel)) };
}
