import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { AFP_METHODS } from "../../../scripts/conformance/afp.ts";
import { differences } from "../../../scripts/conformance/compare.ts";
import { runVectors } from "../../../scripts/conformance/runner.ts";
import { SAMPLE_PRODUCT } from "../../../src/markets/afp/sample.ts";

it.each([
  [{ a: [1000] }, { a: [1000.5] }, 0],
  [0, 0.002, 1],
  [1, Number.NaN, 1],
  [{ a: null }, {}, 0],
  [{}, { a: 1 }, 1],
  [[1], [1, null], 1],
  ["1", 1, 1],
])("%j and %j differ in %i places", (expected, actual, places) => {
  expect(differences(expected, actual, 1e-3)).toHaveLength(places);
});

it("wrong answers, unknown methods, broken files and an empty folder all fail", async () => {
  const root = mkdtempSync(join(tmpdir(), "vectors-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  expect((await runVectors(root, AFP_METHODS)).failures).toHaveLength(1);

  const cases = [SAMPLE_PRODUCT, {}].map((input) => ({ input, expected: { valid: true } }));
  mkdirSync(join(root, "a"));
  writeFileSync(join(root, "a", "known.json"), JSON.stringify({ method: "afp_validate", cases }));
  writeFileSync(join(root, "b.json"), JSON.stringify({ method: "toString", cases: [cases[0]] }));
  writeFileSync(join(root, "c.json"), "{");
  expect(await runVectors(root, AFP_METHODS)).toEqual({
    passed: 1,
    failures: ["$.valid: expected true, actual false", "unknown method", "not a vector file"].map(
      (text) => expect.stringContaining(text),
    ),
  });
});
