// Whether a market will settle on this deployment. The first reason against it is the one given.
import { count } from "../../shared/text/strings.ts";
import type { Definition } from "../definition/definition.ts";
import { pinnedPath } from "../documents/json-path.ts";
import { PLAN_CONFLICT, type Settleable, type SettlementMethod } from "../plans/settlement.ts";
import { CEILINGS, type Circumstances } from "./ceiling.ts";
import { isPromising } from "./outlook/outlook.ts";
import type { Cap } from "./rating.ts";

const no = (reason: string): Settleable => ({ settleable: "no", reason });
export const doubtful = (reason: string): Settleable => ({ settleable: "doubtful", reason });

export const GATE_FAILED = no("A source failed a gate, so the market is not scheduled to settle.");

export const windowOver = (
  { resolution_end }: Pick<Definition, "resolution_end">,
  now: number,
): Settleable | undefined =>
  Date.parse(resolution_end) <= now
    ? no(`The window ended at ${resolution_end}, so no source will be read.`)
    : undefined;

/** With no method, sources that pin a value may still make a quorum. */
export function unreadable(
  { source_urls, min_agreement }: Pick<Definition, "source_urls" | "min_agreement">,
  { method, summary }: SettlementMethod,
): Settleable | undefined {
  if (method !== "none") return undefined;
  return source_urls.filter(pinnedPath).length >= min_agreement ? doubtful(summary) : no(summary);
}

/** What stands in the way of settling, or undefined if nothing that was seen does. */
export function obstacleTo(
  { definition, window }: Circumstances,
  method: SettlementMethod,
  caps: readonly Cap[],
  now: number,
): Settleable | undefined {
  const isFatal = ({ ceiling, code }: Cap) =>
    ceiling === CEILINGS.unresolvable || code === PLAN_CONFLICT;
  const obstacles = [
    ...caps.filter(isFatal).map(({ message }) => no(message)),
    windowOver(definition, now),
    unreadable(definition, method),
    ...caps.map(({ message }) => doubtful(message)),
    window?.kind === "may_end_too_soon" ? doubtful(window.finding.message) : undefined,
  ].filter((obstacle) => obstacle !== undefined);
  return obstacles.find(({ settleable }) => settleable === "no") ?? obstacles[0];
}

export function onItsSources({ definition, plan, sources }: Circumstances): Settleable {
  const outlooks = sources.map(({ notes }) => notes.outlook);
  const isFirstRelease = plan?.family === "series" && plan.measure.release === "first";
  const shown = outlooks.filter(({ outlook, isKnownFeed }) => outlook === "proven" || isKnownFeed);
  if (isFirstRelease && shown.length < definition.min_agreement)
    return doubtful(
      "It asks for a figure as first published, and too few sources were seen to say which release they give.",
    );
  const promising = outlooks.filter(isPromising).length;
  return {
    settleable: "yes",
    reason: `The answer can be read here, and ${promising} of ${count(sources.length, "source")} should hold it, for a quorum of ${definition.min_agreement}.`,
  };
}
