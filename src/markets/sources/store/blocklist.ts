import { blockingEntry, domainsOf, type Ruling } from "../blocklist.ts";

// One key for each domain: KV has no atomic update, so a single list would lose concurrent edits.

/** A bulk read takes at most 100 keys, and no ruling is on a name this deep. */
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
  const rulings = await kv.get<Ruling>(domains.slice(-MAX_LABELS), "json");
  return blockingEntry(host, rulings);
}

/** The ruling is repeated in the metadata, so that a listing needs no read for each key. */
export const putRuling = (kv: KVNamespace, domain: string, ruling: Ruling): Promise<void> =>
  kv.put(domain, JSON.stringify(ruling), { metadata: ruling });

export const deleteRuling = (kv: KVNamespace, domain: string): Promise<void> => kv.delete(domain);

export async function listRulings(kv: KVNamespace): Promise<Map<string, Ruling>> {
  const rulings = new Map<string, Ruling>();
  let cursor: string | undefined;
  do {
    const page = await kv.list<Ruling>({ cursor });
    for (const { name, metadata } of page.keys) if (metadata) rulings.set(name, metadata);
    cursor = page.list_complete ? undefined : page.cursor;
  } while (cursor);
  return rulings;
}
