import { setTimeout as sleep } from "node:timers/promises";
import { responseChecker } from "../support/openapi-check.ts";
import type { Deployment } from "./deployment.ts";
import { addOne, type Ledger } from "./ledger.ts";

interface Options {
  token?: string;
  body?: unknown;
  /** Refusals that are in order here, beside a 503. */
  allowed?: number[];
  /** For a request that is not safe to repeat. */
  once?: boolean;
}

/** Gives the reply's body, or undefined if the request was never acknowledged. */
export type Send = <Body>(
  method: string,
  path: string,
  options?: Options,
) => Promise<Body | undefined>;

const TRIES = 20;
const REPLY_TIMEOUT_MS = 60_000;

/** A careful client, which tries again after an outage and holds every reply to the contract. */
export async function connect(deployment: Deployment, ledger: Ledger): Promise<Send> {
  const document = await fetch(`${deployment.origin}/openapi.json`);
  const check = responseChecker(JSON.parse(await document.text()));

  async function exchange(method: string, path: string, { token, body }: Options) {
    while (!deployment.origin) await sleep(50);
    const { origin } = deployment;
    try {
      const response = await fetch(origin + path, {
        method,
        headers: token ? { authorization: `Bearer ${token}` } : {},
        body: JSON.stringify(body),
        signal: AbortSignal.timeout(REPLY_TIMEOUT_MS),
      });
      return { response, text: await response.clone().text() };
    } catch (error) {
      if (deployment.origin === origin)
        ledger.violations.push(`no reply: ${method} ${path}: ${error}`);
      return undefined;
    }
  }

  return async (method, path, options = {}) => {
    for (let left = options.once ? 1 : TRIES; left > 0; left--) {
      const reply = await exchange(method, path, options);
      addOne(ledger.replies, reply?.response.status ?? 0);
      if (!reply) continue;
      const { response, text } = reply;
      const { ok, status, headers } = response;
      if (status === 503 && headers.has("retry-after") && text.includes('"UNAVAILABLE"')) continue;
      if (!ok && !options.allowed?.includes(status)) {
        ledger.violations.push(`an unexplained ${status}: ${method} ${path}: ${text}`);
        return undefined;
      }
      const departures = await check(method, path, response);
      ledger.violations.push(...departures.map((each) => `a reply outside its schema: ${each}`));
      return headers.get("content-type")?.includes("json") ? JSON.parse(text) : text;
    }
    return undefined;
  };
}
