import fc from "fast-check";
import { expect, it } from "vitest";
import { HOSTILE_FRAGMENTS, hostileListing } from "../../../scripts/bench/hostile-listings.ts";
import { type Listing, listingSchema } from "../../../src/markets/review/listing.ts";
import { reviewListing, reviewSchema } from "../../../src/markets/review/review.ts";
import { codesOf } from "./cases.ts";

/** Longer than any title, label or address's host, so only the rules reach it. */
const LONG_TEXT = 1000;
/** A rule that reads the text again for each match passes this many times over. */
const MAX_PASSES = 400;

/** Every regular expression goes through `exec`, so counting there needs no clock. */
function watchPatterns(listing: Listing): { scanned: number; onLongText: Set<string> } {
  const { exec } = RegExp.prototype;
  const work = { scanned: 0, onLongText: new Set<string>() };
  RegExp.prototype.exec = function (this: RegExp, text: string) {
    const from = this.global || this.sticky ? this.lastIndex : 0;
    const match = exec.call(this, text);
    const reached = match ? match.index + match[0].length : this.sticky ? from : text.length;
    work.scanned += 1 + reached - from;
    if (text.length > LONG_TEXT) work.onLongText.add(this.source);
    return match;
  };
  try {
    reviewListing(listing);
  } finally {
    RegExp.prototype.exec = exec;
  }
  return work;
}

/** With every repetition bounded, a pattern does bounded work at each position. */
const repeatsWithoutBound = (source: string): boolean =>
  /[*+]|\{\d+,\}/.test(source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, "x"));

function expectLinear(fragment: string, manyOutcomes: boolean): void {
  const listing = hostileListing(fragment, 1, manyOutcomes);
  const { scanned, onLongText } = watchPatterns(listing);
  expect([...onLongText].filter(repeatsWithoutBound)).toEqual([]);
  expect(scanned / JSON.stringify(listing).length).toBeLessThan(MAX_PASSES);
}

it.each(HOSTILE_FRAGMENTS)("does linear work on %j repeated to the size limit", (fragment) => {
  expectLinear(fragment, false);
  expectLinear(fragment, true);
});

const mixture = fc
  .array(fc.constantFrom(...HOSTILE_FRAGMENTS), { minLength: 2, maxLength: 6 })
  .map((fragments) => fragments.join(""));

it("does linear work on any mixture of them", () => {
  fc.assert(fc.property(mixture, fc.boolean(), expectLinear), { numRuns: 30 });
});

it("reviews whatever the schema accepts, and quotes it exactly", () => {
  const text = fc.oneof(mixture, fc.string({ unit: "binary" }));
  const texts = fc.array(text, { maxLength: 4 });
  const sent = fc.record({
    title: text,
    rules: text,
    outcomes: texts,
    source_urls: texts,
    close_time: text,
  });
  fc.assert(
    fc.property(sent, (fields) => {
      const { data: listing } = listingSchema.safeParse(fields);
      fc.pre(listing !== undefined);
      reviewSchema.parse(reviewListing(listing));
      codesOf(["", listing]);
    }),
  );
});
