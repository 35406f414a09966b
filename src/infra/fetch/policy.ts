import type { UrlPolicy } from "../../shared/url-guard.ts";
import type { Pool } from "./http.ts";

/** What holds for every outbound request of one invocation. */
export interface OutboundPolicy extends UrlPolicy {
  timeoutMs: number;
  pool: Pool;
}
