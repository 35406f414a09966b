import { expect, it } from "vitest";
import { withStatedOutcomes } from "../../../src/markets/platforms/stated-outcomes.ts";

it.each([
  ["Resolves YES if it rains.", ["Yes", "No"]],
  ['It will resolve to "No" if it stays dry.', ["Yes", "No"]],
  ['It resolves to “Up.” If not, it resolves to "Down". A tie resolves "50-50".', ["Up", "Down"]],
  ['It resolves to "Herons" if they win.', undefined],
  ['It resolves to "Herons" if they win. If nobody does, it resolves to "Other".', undefined],
  ["It resolves to nobody's satisfaction.", undefined],
])("the rules %j state the outcomes %j", (rules, outcomes) => {
  expect(withStatedOutcomes({ title: "What?", rules }).outcomes).toEqual(outcomes);
});

it("listed outcomes stay as they are", () => {
  const listing = { title: "What?", rules: 'Resolves to "Yes" if so.', outcomes: ["Aye", "Nay"] };
  expect(withStatedOutcomes(listing)).toEqual(listing);
});
