// A rehearsal that needs a request: the same address, for the latest like period that is over.
import { HOUR } from "../../../shared/calendar.ts";
import { wallTimeIn } from "../../../shared/text/times.ts";
import { isMasked } from "../../definition/secrets.ts";
import { pinnedPath } from "../../documents/json-path.ts";
import type { Source } from "../../formats/format.ts";
import { readFacts } from "../../formats/read-facts.ts";
import { saySpan } from "../../plans/describe-time.ts";
import { WIDEST_OFFSET } from "../../plans/evaluate/clock.ts";
import { evaluate } from "../../plans/evaluate/evaluate.ts";
import type { Gap } from "../../plans/evaluate/evaluation.ts";
import { instantsOf, zoneOf } from "../../plans/span.ts";
import { locateAt } from "./address.ts";
import { type DatedPlan, moveAddress, planEndingBy } from "./earlier.ts";
import { failedRehearsal, rehearsed, type SourceOutlook } from "./outlook.ts";
import { readPath } from "./pinned-path.ts";
import { tryPlan } from "./rehearse.ts";
import type { SourceView } from "./view.ts";

export interface Trial {
  url: string;
  plan: DatedPlan;
  /** The service's rules for addresses are known, so a refusal is no fault of the earlier date. */
  trustsRefusal: boolean;
}

/** A service takes a while to finish a period. */
const PUBLISHING_LAG = HOUR;

export function trialOf({ url, service, plan, now }: SourceView): Trial | undefined {
  // A masked address has lost its key, and would be refused for that.
  if (!service || plan?.family !== "series" || !plan.when || isMasked(url)) return undefined;
  const { when } = plan;
  if (instantsOf(when).end <= now) return undefined;
  const today = when.zone ? wallTimeIn(zoneOf(when.zone), now) : now - WIDEST_OFFSET;
  const earlier = planEndingBy({ ...plan, when }, today - PUBLISHING_LAG);
  const own = new URL(url);
  const isLocated = locateAt(own, service, plan)?.href === own.href;
  const moved =
    (isLocated && locateAt(own, service, earlier)?.href) || moveAddress(url, when, earlier.when);
  return moved === own.href
    ? undefined
    : { url: moved, plan: earlier, trustsRefusal: service.locate !== undefined };
}

const MISMATCHES: Partial<Record<Gap["code"], string>> = {
  other_subject: "it gave another subject's figures",
  other_measure: "it did not carry the asked measure",
  other_unit: "its figures were in a unit that cannot be converted",
};

/** Undefined where the reply shows nothing either way. */
export function judgeTrial({ plan }: Trial, reply: Source, now: number): SourceOutlook | undefined {
  const path = pinnedPath(reply.url);
  if (path) {
    const rehearsal = readPath(reply.document, path, saySpan(plan.when));
    return rehearsal && rehearsed(rehearsal);
  }
  const { facts, service } = readFacts(reply);
  if (!service) return undefined;
  const rehearsal = tryPlan(plan, { document: reply.document, facts, now });
  if (rehearsal) return rehearsed(rehearsal);
  const evaluation = evaluate(plan, facts, now);
  const mismatch = evaluation.status === "none" && MISMATCHES[evaluation.code];
  return mismatch ? failedRehearsal(mismatch) : undefined;
}
