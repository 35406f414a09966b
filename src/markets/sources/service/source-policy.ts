import type { Context } from "../../../infra/context.ts";
import { outboundPolicyOf } from "../../../infra/context.ts";
import type { FetchPolicy } from "../../../infra/fetch/guarded-fetch.ts";
import { sampleSource } from "../../samples/pages.ts";
import { findBlockingEntry } from "../store/blocklist.ts";

/** For one workflow, in which the blocklist is asked once about each host. */
export function sourcePolicyOf(context: Context): FetchPolicy {
  const answers = new Map<string, Promise<string | undefined>>();
  return {
    ...outboundPolicyOf(context),
    builtInReply: sampleSource,
    blockedBy(host) {
      const answer = answers.get(host) ?? findBlockingEntry(context.bindings.BLOCKLIST, host);
      answers.set(host, answer);
      return answer;
    },
  };
}
