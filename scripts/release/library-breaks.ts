import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { API, ModuleKind, type Program, ScriptTarget, SymbolFlags } from "typescript/sync";
import { type Comparison, type Schema, schemaBreaks } from "./schema-breaks.ts";
import { TypeSchemas } from "./type-schemas.ts";

const COMPILER_OPTIONS = {
  strict: true,
  target: ScriptTarget.ES2024,
  module: ModuleKind.Preserve,
  allowImportingTsExtensions: true,
  noEmit: true,
  types: [],
};

/** `scoreForecasts` is generic, so its options and results show only once a key is given. */
const probeOf = (entry: string): string => `
import type { MethodKey, OptionsOf, ScoresOf } from ${JSON.stringify(entry)};
export * from ${JSON.stringify(entry)};
export declare const scoreForecastsBy: {
  [Key in MethodKey]: (options: OptionsOf<Key>) => ScoresOf<Key>;
};`;

type Exports = Map<string, { isValue: boolean; schema: Schema }>;

function exportsOf(program: Program, file: string, schemas: TypeSchemas): Exports {
  const { checker } = program.getProject();
  const module = checker.getSymbolOfSourceFile(file);
  if (!module) throw new Error(`${file} is not a module.`);
  return new Map(
    checker.getExportsOfModule(module).map((exported) => {
      const symbol =
        exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const isValue = Boolean(symbol.flags & SymbolFlags.Value);
      const type = isValue
        ? checker.getTypeOfSymbol(symbol)
        : checker.getDeclaredTypeOfSymbol(symbol);
      return [exported.name, { isValue, schema: schemas.of(type) }];
    }),
  );
}

function* exportBreaks(
  before: Exports,
  now: Exports,
  named: Comparison["namedNow"],
): Generator<string> {
  for (const [name, { isValue, schema }] of before) {
    const kept = now.get(name);
    if (!kept || (isValue && !kept.isValue)) {
      yield `${name}: was removed`;
      continue;
    }
    const breaksAs = (role: Comparison["role"]): string[] =>
      schemaBreaks(schema, kept.schema, name, { role, namedBefore: named, namedNow: named });
    // A type may be one that callers give. The functions that use it say which way it must hold.
    if (isValue || breaksAs("input").length > 0) yield* breaksAs("reply");
  }
}

/** The ways in which a program written against one entry file of the library could fail against another. */
export function libraryBreaks(entryBefore: string, entryNow: string): string[] {
  const folder = mkdtempSync(join(tmpdir(), "assay-library-"));
  const [before, now] = [join(folder, "before.ts"), join(folder, "now.ts")];
  const api = new API();
  try {
    writeFileSync(before, probeOf(entryBefore));
    writeFileSync(now, probeOf(entryNow));
    const program = api.createProgram([before, now], COMPILER_OPTIONS);
    const schemas = new TypeSchemas(program.getProject().checker);
    return [
      ...exportBreaks(
        exportsOf(program, before, schemas),
        exportsOf(program, now, schemas),
        schemas.named,
      ),
    ];
  } finally {
    api.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
