import * as z from "zod";
import { timestamp } from "../../shared/calendar.ts";
import { randomHex, sha256 } from "../../shared/digest.ts";
import { expected, text } from "../../shared/fields.ts";
import { type ListPage, type PageRequest, paginate } from "../../shared/paging.ts";
import { Refusal } from "../../shared/refusal.ts";
import type { Context } from "../context.ts";
import { insertKey, listActiveKeys, markRevoked, type StoredKey } from "./store/keys.ts";

const LIMIT = expected("a whole number from 1 to 10000");

export const newKeySchema = z
  .object(
    {
      name: text("a name for the key", 100).default("unnamed"),
      rate_limit_per_minute: z.int(LIMIT).min(1, LIMIT).max(10_000, LIMIT).default(60),
    },
    expected("a JSON object"),
  )
  .prefault({});

export const keySchema = z
  .object({
    id: z.string(),
    name: z.string(),
    wallet: z.string().nullable().describe("Who signed for a self-service key."),
    rate_limit_per_minute: z.int(),
    created_at: z.iso.datetime(),
  })
  .meta({ id: "ApiKey" });

export const issuedKeySchema = keySchema.extend({ key: z.string() });

type ApiKey = z.infer<typeof keySchema>;
export type IssuedKey = z.infer<typeof issuedKeySchema>;

const describeKey = (key: StoredKey): ApiKey => ({
  id: key.id,
  name: key.name,
  wallet: key.wallet,
  rate_limit_per_minute: key.rate_limit_per_minute,
  created_at: timestamp(key.created_at),
});

/** The only time that the key itself is seen: a hash is all that is stored. */
export async function mintKey(
  fields: Pick<StoredKey, "name" | "rate_limit_per_minute" | "wallet">,
): Promise<{ stored: StoredKey; issued: IssuedKey }> {
  const key = `assay_${randomHex(24)}`;
  const stored = {
    ...fields,
    id: `key_${randomHex(8)}`,
    key_hash: await sha256(key),
    created_at: Date.now(),
    revoked_at: null,
  };
  return { stored, issued: { ...describeKey(stored), key } };
}

export async function createKey(
  { db }: Context,
  request: z.infer<typeof newKeySchema>,
): Promise<IssuedKey> {
  const { stored, issued } = await mintKey({ ...request, wallet: null });
  await insertKey(db, stored);
  return issued;
}

export const listKeys = (
  { db }: Context,
  request: PageRequest<string>,
): Promise<ListPage<ApiKey>> =>
  paginate(request, async (limit, after) =>
    (await listActiveKeys(db, limit, after)).map((key) => ({
      item: describeKey(key),
      position: key.id,
    })),
  );

export async function revokeKey({ db }: Context, id: string): Promise<void> {
  if (!(await markRevoked(db, id, Date.now())))
    throw new Refusal("NOT_FOUND", "id: no key has this id. GET /v0/keys lists them.");
}
