import { type BlocklistOverride, blockingEntry, domainsOf } from "../blocklist.ts";

// One key for each domain: KV has no atomic update, so a single list would lose concurrent edits.

/** A bulk read takes at most 100 keys, and no override is on a name this deep. */
const MAX_LABELS = 12;
const MAX_DOMAIN_LENGTH = 253;

export async function findBlockingEntry(
  kv: KVNamespace,
  host: string,
): Promise<string | undefined> {
  // KV refuses a key that is long or only dots, and a read of no keys.
  const domains = domainsOf(host).filter(
    (domain) => /[^.]/.test(domain) && domain.length <= MAX_DOMAIN_LENGTH,
  );
  if (domains.length === 0) return undefined;
  const overrides = await kv.get<BlocklistOverride>(domains.slice(-MAX_LABELS), "json");
  return blockingEntry(host, overrides);
}

/** The override is repeated in the metadata, so that a listing needs no read for each key. */
export const putOverride = (
  kv: KVNamespace,
  domain: string,
  override: BlocklistOverride,
): Promise<void> => kv.put(domain, JSON.stringify(override), { metadata: override });

export const deleteOverride = (kv: KVNamespace, domain: string): Promise<void> => kv.delete(domain);

export async function listOverrides(kv: KVNamespace): Promise<Map<string, BlocklistOverride>> {
  const overrides = new Map<string, BlocklistOverride>();
  let cursor: string | undefined;
  do {
    const page = await kv.list<BlocklistOverride>({ cursor });
    for (const { name, metadata } of page.keys) if (metadata) overrides.set(name, metadata);
    cursor = page.list_complete ? undefined : page.cursor;
  } while (cursor);
  return overrides;
}
