import { describe, expect, it } from "vitest";
import { SAMPLE_PRODUCT } from "../../src/markets/afp/sample.ts";
import { post } from "../support/api.ts";
import { market } from "../support/markets.ts";

describe.each(["KV GET failed: 500 Internal Server Error", "Network connection lost."])(
  "when the blocklist says %j",
  (message) => {
    const settings = { BLOCKLIST: { get: () => Promise.reject(new Error(message)) } };

    it.each([
      ["/v0/ratings/markets", market],
      ["/v0/resolutions/preview", market],
      ["/v0/afp/products/preview", () => SAMPLE_PRODUCT],
    ])("%s asks for a retry, and blames no source", async (path, bodyOf) => {
      const { status, headers, body } = await post(path, bodyOf(), { settings });
      expect([status, body.error?.code, headers.get("retry-after")]).toEqual([
        503,
        "UNAVAILABLE",
        "1",
      ]);
    });
  },
);
