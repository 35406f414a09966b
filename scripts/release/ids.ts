import { type DefinitionInput, identify, importPayload } from "../../src/index.ts";

type Kind = "definitions" | "imports";

/** Inputs, each under a name that says what it is there for. */
export type IdInputs = Record<Kind, Record<string, { input: unknown }>>;

/** Each input, with the identity of every market in it. */
export type GoldenIds = Record<Kind, Record<string, { input: unknown; markets: object[] }>>;

const DEFINITIONS_IN: Record<Kind, (input: unknown) => DefinitionInput[]> = {
  definitions: (input) => [input as DefinitionInput],
  imports: (input) => importPayload(input).flatMap(({ definition }) => definition ?? []),
};

export async function idsOf(inputs: IdInputs): Promise<GoldenIds> {
  const ids: GoldenIds = { definitions: {}, imports: {} };
  for (const kind of ["definitions", "imports"] as const) {
    for (const [name, { input }] of Object.entries(inputs[kind])) {
      const markets = await Promise.all(DEFINITIONS_IN[kind](input).map(identify));
      ids[kind][name] = { input, markets };
    }
  }
  return ids;
}
