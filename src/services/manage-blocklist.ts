import { DEFAULT_BLOCKLIST, domainsOf } from "../market/blocklist.ts";
import { deleteRuling, findBlockingEntry, listRulings, putRuling } from "../store/blocklist.ts";
import type { Context } from "./context.ts";

export async function readBlocklist({
  bindings,
}: Context): Promise<{ domains: string[]; exemptions: string[] }> {
  const rulings = await listRulings(bindings.BLOCKLIST);
  const all = [...new Set([...DEFAULT_BLOCKLIST, ...rulings.keys()])].sort();
  const isExempt = (domain: string): boolean => rulings.get(domain) === "exempt";
  return { domains: all.filter((domain) => !isExempt(domain)), exemptions: all.filter(isExempt) };
}

export const blockDomain = ({ bindings }: Context, domain: string): Promise<void> =>
  putRuling(bindings.BLOCKLIST, domain, "blocked");

/** Removes the operator's own entry, or exempts a domain that a default or a wider entry covers. */
export async function unblockDomain(
  { bindings: { BLOCKLIST } }: Context,
  domain: string,
): Promise<void> {
  const parent = domainsOf(domain)[1];
  const covered =
    DEFAULT_BLOCKLIST.includes(domain) || (parent && (await findBlockingEntry(BLOCKLIST, parent)));
  await (covered ? putRuling(BLOCKLIST, domain, "exempt") : deleteRuling(BLOCKLIST, domain));
}
