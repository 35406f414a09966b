import type { Feed } from "../competitions/rules.ts";
import type { Get } from "../platforms/platform.ts";
import { type ApiPolicy, platformApi } from "./platform-api.ts";

/** Reads a price feed. Pyth's key goes to Pyth alone. */
export const feedApi = ({ source }: Feed, policy: ApiPolicy, pythKey: string | undefined): Get =>
  platformApi(
    `The ${source} feed`,
    policy,
    source === "pyth" && pythKey ? { authorization: `Bearer ${pythKey}` } : {},
  );
