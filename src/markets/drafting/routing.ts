import * as z from "zod";
import type { Ballot } from "./ballots.ts";
import type { Verification } from "./claims.ts";

const SEVERITIES = ["blocking", "targeted_review", "ok"] as const;

export const routingSchema = z.object({
  items: z
    .array(
      z.object({
        claim_id: z.string(),
        severity: z.enum(SEVERITIES),
        uncertainty: z.number(),
        reasons: z.array(z.string()),
      }),
    )
    .describe("The most doubtful first."),
  overall: z.enum(["clean", "needs_update", "blocked"]),
});

export type Routing = z.infer<typeof routingSchema>;
type Criticism = Ballot["criticisms"][number];
type Signal = [severity: (typeof SEVERITIES)[number], uncertainty: number, reason: string];

function* signalsOf(
  { verdict, entailment, citation_resolves, reason = "" }: Verification,
  criticisms: readonly Criticism[],
): Generator<Signal> {
  if (verdict === "hard_fail") yield ["blocking", 0.9, reason];
  if (verdict === "soft_fail") yield ["targeted_review", 0.5, reason];
  if (entailment === "contradicted") yield ["blocking", 0.9, ""];
  if (entailment === "not_covered") yield ["targeted_review", 0.4, ""];
  if (!citation_resolves) yield ["ok", 0.3, ""];
  const rated = (severity: Criticism["severity"]): Criticism[] =>
    criticisms.filter((criticism) => criticism.severity === severity);
  for (const { rationale } of rated("blocker").slice(0, 1)) yield ["blocking", 0.8, rationale];
  for (const { rationale } of rated("major").slice(0, 2)) yield ["targeted_review", 0.3, rationale];
}

/** Sorts claims by how much attention they need. With no claims, nothing has been checked, which blocks. */
export function route(
  verifications: readonly Verification[],
  criticisms: readonly Criticism[],
): Routing {
  // A criticism of a claim that does not exist is still a criticism, of the whole.
  const general = criticisms
    .filter(({ claim_id }) => !verifications.some((each) => each.claim_id === claim_id))
    .map(({ severity }) => severity);
  const items = verifications
    .map((verification) => {
      const { claim_id } = verification;
      const signals = [
        ...signalsOf(
          verification,
          criticisms.filter((criticism) => criticism.claim_id === claim_id),
        ),
      ];
      const sum = signals.reduce(
        (total, [, uncertainty]) => total + uncertainty,
        general.includes("blocker") ? 0.2 : 0,
      );
      const severity =
        SEVERITIES.find((level) => signals.some(([raised]) => raised === level)) ?? "ok";
      return {
        claim_id,
        severity,
        uncertainty: Math.min(1, Math.round(sum * 10) / 10),
        reasons: signals.flatMap(([, , reason]) => reason || []),
      };
    })
    .sort(
      (a, b) =>
        SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
        b.uncertainty - a.uncertainty,
    );
  const worst = items[0]?.severity ?? "blocking";
  if (worst === "blocking" || general.includes("blocker")) return { items, overall: "blocked" };
  return {
    items,
    overall: worst === "targeted_review" || general.includes("major") ? "needs_update" : "clean",
  };
}
