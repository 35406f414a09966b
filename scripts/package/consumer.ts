import { readFile } from "node:fs/promises";

/** A user's module: it uses each part of the library, and compiles only if the types are real. */
export async function consumerSource(): Promise<string> {
  const definition = await readFile("examples/cup-final.json", "utf8");
  return `
import * as assay from "assay-ratings";

const definition: assay.DefinitionInput = ${definition};

// @ts-expect-error: there is no such grade.
const grade: assay.Rating["rating_band"]["rating"] = "AAA+";

export async function useLibrary(server: string) {
  const rating = await assay.createClient({ server }).rate(definition);
  const review = assay.reviewListing({
    title: "Will it be a success?",
    rules: "Resolves by https://a.example/x or https://b.example/y.",
  });
  const { plan }: assay.Settlement = assay.planDefinition(definition);
  return {
    samePlan: plan !== null && JSON.stringify(plan) === JSON.stringify(rating.settlement.plan),
    sameId: rating.id === (await assay.identify(definition)).id,
    passes: assay.meetsGrade(rating.rating_band.rating, "A"),
    findsFlaws: review.findings.length > 0,
    draws: assay.marketBadge(rating).startsWith("<svg"),
  };
}

export default {
  fetch: async (request: Request) => Response.json(await useLibrary(await request.text())),
};
`;
}
