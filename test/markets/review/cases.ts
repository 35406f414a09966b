import { describe, expect, it } from "vitest";
import type { Listing } from "../../../src/markets/review/listing.ts";
import { reviewListing } from "../../../src/markets/review/review.ts";

/** "Title | rules", alone or with other fields. */
export type Case = string | [string, Partial<Listing>];

function listingFrom(written: Case): Listing {
  const [text, fields] = typeof written === "string" ? [written, {}] : written;
  const [title = "", rules] = text.split(" | ");
  return { title, rules, ...fields };
}

export const among = (text: string, ...outcomes: string[]): Case => [text, { outcomes }];
export const closing = (text: string, close_time: string): Case => [text, { close_time }];

/** The codes of a listing's findings, each of whose quotes must be the listing's own words. */
export function codesOf(written: Case): string[] {
  const listing = listingFrom(written);
  const { title, rules = "", outcomes = [], source_urls = [] } = listing;
  const parts = [title, rules, ...outcomes, ...source_urls];
  const { findings } = reviewListing(listing);
  for (const { quote = "" } of findings)
    expect(
      parts.some((part) => part.includes(quote)),
      quote,
    ).toBe(true);
  return findings.map(({ code }) => code);
}

export function describeRule(code: string, cases: { flawed: Case[]; sound: Case[] }): void {
  describe(code, () => {
    for (const flawed of cases.flawed)
      it(`is found in ${JSON.stringify(flawed)}`, () => expect(codesOf(flawed)).toContain(code));
    for (const sound of cases.sound)
      it(`is not in ${JSON.stringify(sound)}`, () => expect(codesOf(sound)).not.toContain(code));
  });
}
