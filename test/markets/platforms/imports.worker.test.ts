import { expect, it } from "vitest";
import { importRequestSchema } from "../../../src/markets/platforms/service/import-markets.ts";
import { manifold } from "../../support/payloads.ts";

it("a payload sent as the whole body is refused, and not fetched by its own url", () => {
  const payload = manifold({ url: "https://markets.example/rain" });
  expect(importRequestSchema.safeParse(payload).error?.issues).toMatchObject([
    { message: 'is a payload of Manifold; send it as {"payload": …}' },
  ]);
  expect(importRequestSchema.safeParse({ payload }).success).toBe(true);
});
