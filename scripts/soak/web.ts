import type { Outbound } from "../../src/app/cli/runtime.ts";
import type { Random } from "../../src/forecasting/scoring/statistics/random.ts";
import { FAKE_MODEL_SETTINGS, fakeModelReply } from "../support/fake-model.ts";
import { faultDice } from "./dice.ts";
import type { FaultKind, News } from "./protocol.ts";

/** These never fail, so any fault laid at their door is our own. */
export const STEADY_PROVIDERS = ["steady-a.example", "steady-b.example"];
export const FLAKY_PROVIDER = "flaky.example";
export const WEBHOOK_URL = "https://venue.example/hook";
export const OUTCOMES = ["Northport", "Southbay"];

export const winnerOf = (match: number): string | undefined => OUTCOMES[match % OUTCOMES.length];

const FAILURE_CHANCE = 0.3;
const FAILURES: (() => Response)[] = [
  () => new Response(null, { status: 500 }),
  () => new Response(null, { status: 429 }),
  () => new Response(null, { status: 404 }),
  () => new Response('{"cut', { status: 502, headers: { "content-type": "application/json" } }),
];

/** The whole web, as the Worker sees it. Nothing is sent anywhere. */
export function fakeWeb(
  random: Random,
  isFaulty: () => boolean,
  tell: (news: News) => Promise<void>,
): Outbound {
  const fails = faultDice(random);
  async function failure(fault: FaultKind): Promise<Response | undefined> {
    if (!isFaulty() || !fails(fault, FAILURE_CHANCE)) return undefined;
    await tell({ fault });
    return FAILURES[Math.floor(random.uniform() * FAILURES.length)]?.();
  }

  return async ({ url, headers }) => {
    if (url.startsWith(FAKE_MODEL_SETTINGS.MODEL_BASE_URL))
      return (await failure("model")) ?? fakeModelReply();
    if (url === WEBHOOK_URL) {
      const failed = await failure("webhook receiver");
      if (!failed) await tell({ delivered: headers.get("webhook-id") ?? "" });
      return failed ?? new Response(null, { status: 204 });
    }
    const { hostname, pathname } = new URL(url);
    // A redirect has the blocklist asked in the middle of a fetch, where its failure could pass for the source's.
    if (hostname === STEADY_PROVIDERS[0])
      return Response.redirect(`https://www.${hostname}${pathname}`, 302);
    const failed = hostname === FLAKY_PROVIDER ? await failure("source") : undefined;
    return failed ?? Response.json({ winner: winnerOf(Number(pathname.slice(1))) });
  };
}
