import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { idsOf } from "../../scripts/release/ids.ts";
import { libraryBreaks } from "../../scripts/release/library-breaks.ts";
import { libraryTypesOf, readRelease, releasedVersions } from "../../scripts/release/record.ts";

describe.each(releasedVersions())("release %s", (version) => {
  it("keeps its library's types and signatures", () => {
    expect(libraryBreaks(libraryTypesOf(version), resolve("src/index.ts"))).toEqual([]);
  });

  it("keeps the ids of its definitions and imports", async () => {
    const golden = readRelease(version, "ids");
    const inputs = Object.values(golden).flatMap(Object.values);
    expect(inputs.filter(({ markets }) => markets.length === 0)).toEqual([]);
    expect(await idsOf(golden)).toEqual(golden);
  });
});

describe("a later library", () => {
  const released = libraryTypesOf("0.1.0");

  function breaksAfter(...edits) {
    let types = readFileSync(released, "utf8");
    for (const [before, after] of edits) {
      const edited = types.replace(before, after);
      if (edited === types) throw new Error(`The released types have no ${before}`);
      types = edited;
    }
    // Inside the project, where its import of zod resolves.
    mkdirSync("dist", { recursive: true });
    const folder = mkdtempSync(resolve("dist/library-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "library.d.ts"), types);
    return libraryBreaks(released, join(folder, "library.d.ts"));
  }

  it("may add exports, optional inputs and results, and rename its private types", () => {
    const breaks = breaksAfter(
      [/$/, "export declare const more: number;"],
      ["(grade: Grade, minimum: Grade)", "(grade: Grade, minimum: Grade | null, strict?: boolean)"],
      ["interface ClientOptions {", "interface ClientOptions { retries?: number;"],
      ["interface MarketIdentity {", "interface MarketIdentity { plan_hash: string;"],
      [/\bAccuracy\b/g, "Correctness"],
    );
    expect(breaks).toEqual([]);
  });

  it("is caught renaming, adding or narrowing what a caller gives", () => {
    const breaks = breaksAfter(
      ["(grade: Grade, minimum: Grade)", "(grade: Grade, floor: Grade)"],
      ["parseListing: (input: unknown)", "parseListing: (input: unknown, zone: string)"],
      ["parseDefinition: (input: unknown)", "parseDefinition: (input: object)"],
      [/(?<=importPayload\([^)]*)platform\?/, "venue?"],
      [/(?<=interface ClientOptions \{[^}]*)key\?/, "key"],
      [/(?<=Method<"rolling_brier"[\s\S]*?)window_hours/, "hours"],
    );
    expect(breaks).toEqual(
      expect.arrayContaining([
        "meetsGrade(minimum): is now floor",
        "parseListing(zone): is now required",
        "parseDefinition(input): no longer takes anything",
        "importPayload(options).platform: was removed",
        expect.stringMatching(/^createClient\(.*\): key is now required$/),
        "scoreForecastsBy.rolling_brier(options).window_hours: was removed",
      ]),
    );
  });

  it("is caught removing or changing what a caller gets", () => {
    const breaks = breaksAfter(
      ["export declare const bandOf", "declare const bandOf"],
      [/(?<=interface MarketIdentity \{[^}]*)market_hash/, "hash"],
      ["minimum: Grade) => boolean", "minimum: Grade) => Promise<boolean>"],
      ["content_sha256: z.ZodNullable<z.ZodString>", "content_sha256: z.ZodNumber"],
    );
    expect(breaks).toEqual(
      expect.arrayContaining([
        "bandOf: was removed",
        "identify().0.market_hash: was removed",
        "meetsGrade(): may now be Promise",
        "Reading.content_sha256: may now be number",
      ]),
    );
  });
});
