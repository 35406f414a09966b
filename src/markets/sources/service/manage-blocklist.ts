import type { Context } from "../../../infra/context.ts";
import { dispatchSoon } from "../../../infra/jobs/dispatch.ts";
import { scheduleRechecks } from "../../rating/store/watches.ts";
import { DEFAULT_BLOCKLIST, domainsOf } from "../blocklist.ts";
import {
  deleteOverride,
  findBlockingEntry,
  listOverrides,
  putOverride,
} from "../store/blocklist.ts";

export async function readBlocklist({
  bindings,
}: Context): Promise<{ domains: string[]; exemptions: string[] }> {
  const overrides = await listOverrides(bindings.BLOCKLIST);
  const all = [...new Set([...DEFAULT_BLOCKLIST, ...overrides.keys()])].sort();
  const isExempt = (domain: string): boolean => overrides.get(domain) === "exempt";
  return { domains: all.filter((domain) => !isExempt(domain)), exemptions: all.filter(isExempt) };
}

async function recheckMarketsOn(context: Context, domain: string): Promise<void> {
  await scheduleRechecks(context.db, domain, Date.now());
  await dispatchSoon(context);
}

export async function blockDomain(context: Context, domain: string): Promise<void> {
  await putOverride(context.bindings.BLOCKLIST, domain, "blocked");
  await recheckMarketsOn(context, domain);
}

/** Removes the operator's own entry, or exempts a domain that a default or a wider entry covers. */
export async function unblockDomain(context: Context, domain: string): Promise<void> {
  const { BLOCKLIST } = context.bindings;
  const parent = domainsOf(domain)[1];
  const covered =
    DEFAULT_BLOCKLIST.includes(domain) || (parent && (await findBlockingEntry(BLOCKLIST, parent)));
  await (covered ? putOverride(BLOCKLIST, domain, "exempt") : deleteOverride(BLOCKLIST, domain));
  await recheckMarketsOn(context, domain);
}
