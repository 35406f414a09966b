import { randomBytes } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";

export const tokenFile = (dataFolder: string): string => join(dataFolder, "admin-token");

/** Empty if none has been made. */
export const keptAdminToken = async (dataFolder: string): Promise<string> =>
  (await readFile(tokenFile(dataFolder), "utf8").catch(() => "")).trim();

/** Made once and kept beside the data, so that scripts survive a restart. */
export async function localAdminToken(dataFolder: string): Promise<string> {
  const kept = await keptAdminToken(dataFolder);
  if (kept) return kept;
  const token = randomBytes(24).toString("hex");
  await writeFile(tokenFile(dataFolder), token, { mode: 0o600 });
  return token;
}
