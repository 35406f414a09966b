import type { Get } from "../../../markets/platforms/platform.ts";
import { type ApiPolicy, platformApi } from "../../../markets/platforms/service/platform-api.ts";
import type { Feed } from "../rules.ts";

/** Reads a price feed. Pyth's key goes to Pyth alone. */
export const feedApi = ({ source }: Feed, policy: ApiPolicy, pythKey: string | undefined): Get =>
  platformApi(
    `The ${source} feed`,
    policy,
    source === "pyth" && pythKey ? { authorization: `Bearer ${pythKey}` } : {},
  );
