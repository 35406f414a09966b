import { describe, expect, it } from "vitest";
import { parseSource } from "../../../src/markets/documents/parse.ts";
import { readFacts } from "../../../src/markets/formats/read-facts.ts";
import { compileText } from "../../../src/markets/plans/compile.ts";
import { evaluate } from "../../../src/markets/plans/evaluate/evaluate.ts";

const NOW = Date.UTC(2027, 0, 1);
const PLAYERS = ["Ian Roe", "Tom Ash"];
const FINISHED = "2026 Delta Cup: final table";
const MOST_TRIES = "Who scored the most tries in the 2026 Delta Cup?";

async function answer(prompt: string, title: string, outcomes = PLAYERS) {
  const page = `<h1>${title}</h1><table>
    <tr><th>Player</th><th>Tries</th><th>Points</th><th>Games</th></tr>
    <tr><td>Ian Roe</td><td>7</td><td>35</td><td>9</td></tr>
    <tr><td>Tom Ash</td><td>4</td><td>88</td><td>9</td></tr></table>`;
  const { document } = await parseSource(new TextEncoder().encode(page), "text/html");
  const { plan } = compileText(prompt, outcomes, NOW);
  if (!plan) throw new Error(`No plan for "${prompt}".`);
  const found = evaluate(plan, readFacts({ url: "https://delta.example/", document }).facts, NOW);
  return found.status === "answer" ? found.value : undefined;
}

describe("a table of totals", () => {
  it("is ranked by the figure that is asked", async () => {
    expect(await answer(MOST_TRIES, FINISHED)).toBe("Ian Roe");
    expect(await answer(MOST_TRIES.replace("tries", "points"), FINISHED)).toBe("Tom Ash");
  });

  it.each([
    ["a figure that it lacks", MOST_TRIES.replace("tries", "goals"), FINISHED, PLAYERS],
    [
      "a shared lead",
      MOST_TRIES.replace("scored the most tries", "had the most games"),
      FINISHED,
      PLAYERS,
    ],
    ["who won", "Who won the 2026 Delta Cup?", FINISHED, PLAYERS],
    ["an unfinished contest", MOST_TRIES, "2026 Delta Cup: scorers", PLAYERS],
    ["more than its one game", MOST_TRIES, "2026 Delta Cup final: official result", PLAYERS],
    ["an entrant whom it leaves out", MOST_TRIES, FINISHED, [...PLAYERS, "Ned Birch"]],
  ])("says nothing of %s", async (_, prompt, title, outcomes) => {
    expect(await answer(prompt, title, outcomes)).toBeUndefined();
  });
});
