import * as z from "zod";
import { findDates } from "../../shared/text/dates.ts";
import { findZones } from "../../shared/text/times.ts";
import { findUrls } from "../../shared/text/urls.ts";
import { canonicalUrl, withoutFragment } from "../../shared/url.ts";

export const claimSchema = z.object({
  id: z
    .string()
    .max(80)
    .regex(/^claim\.[a-z_]+(?:\.\w+)+$/, "must be like claim.outcome.0.win"),
  category: z.enum([
    "question",
    "timestamp",
    "source",
    "threshold",
    "outcome_win",
    "outcome_criterion",
    "edge_case",
    "other",
  ]),
  text: z.string().max(800),
});

export const entailmentSchema = z.enum([
  "entailed",
  "contradicted",
  "not_covered",
  "not_applicable",
]);

export const verificationSchema = z.object({
  claim_id: z.string(),
  verdict: z.enum(["pass", "soft_fail", "hard_fail"]),
  entailment: entailmentSchema,
  citation_resolves: z.boolean(),
  reason: z.string().optional(),
});

export type Claim = z.infer<typeof claimSchema>;
export type Entailment = z.infer<typeof entailmentSchema>;
export type Verification = z.infer<typeof verificationSchema>;
type ClaimCheck = [verdict: Verification["verdict"], reason?: string];

function checkStructure({ category, text }: Claim): ClaimCheck {
  if (text.trim() === "") return ["hard_fail", "It is blank."];
  if (category === "source" && findUrls(text).length === 0)
    return ["hard_fail", "It gives no URL."];
  if (category === "threshold" && !/\d/.test(text)) return ["soft_fail", "It gives no figure."];
  if (category !== "timestamp") return ["pass"];
  const isDated = findDates(text).some(
    ({ precision, from, order }) => precision === "day" && from.year !== null && !order,
  );
  if (!isDated) return ["hard_fail", "It gives no real calendar date with a year."];
  return findZones(text).some(({ zone }) => zone !== null)
    ? ["pass"]
    : ["soft_fail", "It gives no time zone."];
}

/** A model's opinion can worsen what code found, but never improve it. */
export function verify(
  claim: Claim,
  entailment: Entailment,
  readable: readonly string[],
): Verification {
  let [verdict, reason] = checkStructure(claim);
  const pages = readable.map(withoutFragment);
  const citation_resolves =
    claim.category !== "source" ||
    findUrls(claim.text).some(({ text }) => pages.includes(withoutFragment(canonicalUrl(text))));
  if (entailment === "contradicted") [verdict, reason] = ["hard_fail", "The draft contradicts it."];
  if (verdict === "pass" && entailment === "not_covered")
    [verdict, reason] = ["soft_fail", "The draft does not state it."];
  if (verdict === "pass" && !citation_resolves)
    [verdict, reason] = ["soft_fail", "Its URL could not be read."];
  return { claim_id: claim.id, verdict, entailment, citation_resolves, reason };
}
