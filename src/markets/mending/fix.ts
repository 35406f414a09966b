import { type Finding, worstFirst } from "../review/finding.ts";
import type { ParsedListing } from "../review/reading.ts";
import type { Change } from "./mended.ts";

/** A market as it stands between two fixes. */
export interface MendState<Market> {
  market: Market;
  reading: ParsedListing;
  findings: readonly Finding[];
}

export interface Proposal<Market> {
  edit: Partial<Editable<Market>>;
  reason: string;
}

/** One mechanical repair. It only proposes: mending checks the result before keeping it. */
export interface Fix<Market> {
  code: string;
  propose(draft: MendState<Market>): Proposal<Market> | undefined;
}

/** No fix may edit a creator's plan. */
type Editable<Market> = Omit<Market, "settlement_plan">;

export type Fields<Market> = { [Field in keyof Editable<Market>]: Change["after"] | undefined };

export const hasFinding = (
  { findings }: Pick<MendState<unknown>, "findings">,
  code: string,
): boolean => findings.some((finding) => finding.code === code);

/** The findings that are new, or graver than they were. */
export const addedFindings = (before: readonly Finding[], after: readonly Finding[]): Finding[] =>
  after.filter(
    (found) => !before.some((old) => old.code === found.code && worstFirst(old, found) <= 0),
  );

export interface Repair<Market> {
  draft: MendState<Market>;
  changes: Change[];
}

/** How one kind of market is read, and which steps it allows. */
export interface MarketKind<Market> {
  read(market: Market): MendState<Market>;
  /** The market in its canonical form, or undefined if it breaks a limit. */
  check(market: Market): Market | undefined;
  allows(before: MendState<Market>, after: MendState<Market>, code: string): boolean;
}

function changesBetween<Market extends Fields<Market>>(
  before: Market,
  after: Market,
  code: string,
  { edit, reason }: Proposal<Market>,
): Change[] {
  return (Object.keys(edit) as (keyof Editable<Market> & string)[])
    .map((field) => ({
      code,
      field,
      before: before[field] ?? null,
      after: after[field] ?? null,
      reason,
    }))
    .filter((change) => JSON.stringify(change.before) !== JSON.stringify(change.after));
}

/** Applies fixes until none is left that applies, so that a second mending finds nothing to do. */
export function applyFixes<Market extends Fields<Market>>(
  start: MendState<Market>,
  fixes: readonly Fix<Market>[],
  subject: MarketKind<Market>,
): Repair<Market> {
  const waiting = new Set(fixes);
  const changes: Change[] = [];
  let draft = start;
  for (let left = Infinity; waiting.size < left; ) {
    left = waiting.size;
    for (const fix of waiting) {
      const proposal = fix.propose(draft);
      const market = proposal && subject.check({ ...draft.market, ...proposal.edit });
      if (!proposal || !market) continue;
      const next = subject.read(market);
      if (!subject.allows(draft, next, fix.code)) continue;
      changes.push(...changesBetween(draft.market, market, fix.code, proposal));
      draft = next;
      waiting.delete(fix);
    }
  }
  return { draft, changes };
}
