import { Validator } from "@cfworker/json-schema";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { get } from "../../support/api.ts";
import { market } from "../../support/markets.ts";

it("the OpenAPI document is the same in both formats, and its references resolve", async () => {
  const { body, text } = await get("/openapi.json");
  expect(parse((await get("/openapi.yaml")).text)).toEqual(body);
  const references = [...text.matchAll(/"\$ref":"([^"]+)"/g)].map(([, target]) =>
    target.replace("#/components/schemas/", ""),
  );
  expect(references).toContain("MarketDefinitionInput");
  expect(references.filter((name) => !body.components.schemas[name])).toEqual([]);
});

it("llms.txt holds a schema that takes a good definition and refuses an incomplete one", async () => {
  const { text, headers } = await get("/llms.txt");
  const validator = new Validator(JSON.parse(/```json\n([^`]+)```/.exec(text)[1]), "2020-12");
  const { prompt: _prompt, ...incomplete } = market();
  expect(validator.validate({ markets: [market()] }).errors).toEqual([]);
  expect(validator.validate({ markets: [incomplete] }).valid).toBe(false);
  expect(headers.get("cache-control")).toMatch(/^public/);
});
