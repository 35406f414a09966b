import type { Finding } from "../review/finding.ts";
import type { Rule } from "../review/rule.ts";
import { type Change, without } from "./ceiling.ts";
import type { Assessment } from "./criterion.ts";
import type { Check } from "./rating.ts";

/** A fault, and what it takes from a criterion's 100 points. */
export interface Deduction {
  code: string;
  target?: string;
  cost: number;
  detail: string;
  fix: string;
  change?: Change;
}

/** What each rule's finding costs when it is major. */
export type PenaltyTable = readonly (readonly [Rule, number])[];

const SEVERITY_FACTOR = { blocker: 2, major: 1, minor: 0.4 };
const FAILING_COST = 25;

export function priceFindings(findings: readonly Finding[], penalties: PenaltyTable): Deduction[] {
  return findings.flatMap((finding) => {
    const { code, severity, message: detail, fix } = finding;
    const price = penalties.find(([rule]) => rule.code === code)?.[1];
    return price === undefined
      ? []
      : {
          code,
          cost: price * SEVERITY_FACTOR[severity],
          detail,
          fix,
          change: without(findings, finding),
        };
  });
}

const remainder = (deductions: readonly Deduction[]): number =>
  Math.max(0, 100 - deductions.reduce((sum, { cost }) => sum + cost, 0));

/** Starts from 100. Each remedy's gain is what mending that one fault alone would give back. */
export function deduct(
  deductions: readonly Deduction[],
  clean: { code: string; summary: string },
): Assessment {
  const ranked = deductions.filter(({ cost }) => cost > 0).sort((a, b) => b.cost - a.cost);
  const score = remainder(ranked);
  const checks = ranked.map(
    ({ code, target, cost, detail }): Check => ({
      code,
      target,
      status: cost >= FAILING_COST ? "fail" : "warning",
      detail,
    }),
  );
  return {
    score,
    summary: ranked[0]?.detail ?? clean.summary,
    evidence: {
      checks:
        checks.length > 0 ? checks : [{ code: clean.code, status: "pass", detail: clean.summary }],
    },
    remedies: ranked.map((mended) => ({
      action: mended.fix,
      change: mended.change,
      gain: remainder(ranked.filter((other) => other !== mended)) - score,
    })),
  };
}
