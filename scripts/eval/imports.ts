import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { ImportedMarket } from "../../src/markets/platforms/imported.ts";
import type { ErrorBody } from "../../src/shared/refusal.ts";
import { reportShare } from "../support/report.ts";
import { withService } from "../support/service.ts";

const outbound = (): Response => new Response(null, { status: 404 });

/** Sends every saved payload through the API, leaving its platform to be detected. */
export function evaluateImports(data: string): Promise<void> {
  const root = join(data, "platforms");
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return withService({ outbound }, async ({ runtime }) => {
    const refusals = new Map<string, number>();
    const markets: ImportedMarket[] = [];
    let imported = 0;
    let refused = 0;
    for (const { parentPath, name } of files) {
      const body = JSON.stringify({ payload: readFileSync(join(parentPath, name), "utf8") });
      const response = await fetch(new URL("/v0/imports", await runtime.ready), {
        method: "POST",
        body,
      });
      const reply = (await response.json()) as { markets?: ImportedMarket[]; error?: ErrorBody };
      // A payload's folder is named after its platform.
      if (reply.markets?.every(({ platform }) => parentPath.includes(platform))) imported++;
      else if (response.status >= 400 && response.status < 500 && response.status !== 429)
        refused++;
      markets.push(...(reply.markets ?? []));
      const cause = reply.error && `${response.status} ${reply.error.message.slice(0, 90)}`;
      if (cause) refusals.set(cause, (refusals.get(cause) ?? 0) + 1);
    }
    for (const [cause, times] of refusals) console.log(`    ${times} × ${cause}`);
    reportShare(
      "payloads imported under the right platform, or refused with a 4xx",
      imported + refused,
      files.length,
      { atLeast: 1 },
    );
    reportShare("payloads imported", imported, files.length);
    reportShare(
      "markets with a definition",
      markets.filter(({ definition }) => definition).length,
      markets.length,
    );
  });
}
