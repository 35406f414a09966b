import { randomBytes } from "node:crypto";
import { listIn, type Wrangler } from "./wrangler.ts";

const SET_IT = "node scripts/launch.js wrangler secret put ADMIN_TOKEN";

/** Gives the Worker an admin token unless it has one, and says what the operator needs to know. */
export async function ensureAdminToken(wrangler: Wrangler): Promise<string> {
  const secrets = listIn<{ name: string }>(await wrangler.ask(["secret", "list"]));
  if (secrets.some(({ name }) => name === "ADMIN_TOKEN"))
    return `Admin token: unchanged. To replace it: ${SET_IT}`;
  if (process.env.CI) return `Admin token: none, since a CI log would keep it. Set one: ${SET_IT}`;
  const token = randomBytes(24).toString("hex");
  await wrangler.ask(["secret", "put", "ADMIN_TOKEN"], token);
  return `Admin token, shown only this once: ${token}`;
}
