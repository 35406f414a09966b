import { expect, it } from "vitest";
import { listingFromText } from "../../../src/markets/review/pasted.ts";

const [title, rules] = [
  "Will the ferry sail on 6 March 2027?",
  "Resolves Yes if it leaves the quay.",
];

it.each([
  `${title} ${rules}`,
  `# ${title}\n\n${rules}`,
  `Title: ${title}\r\n${rules}`,
  `Question:\n${title}\n${rules}`,
])("%j has the same title and rules", (pasted) =>
  expect(listingFromText(pasted)).toMatchObject({ title, rules }),
);
