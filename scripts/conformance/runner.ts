import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { describeIssues } from "../../src/shared/fields.ts";
import { clip } from "../../src/shared/text/strings.ts";
import { differences } from "./compare.ts";

/** For each method, how to put a case's input to the public code and shape its answer. */
export type Methods = Record<string, (input: unknown) => unknown>;

const vectorsSchema = z.object({
  method: z.string(),
  tolerance: z.number().min(0).default(0),
  cases: z.array(
    z.object({ name: z.string().optional(), input: z.unknown(), expected: z.unknown() }),
  ),
});

type Vectors = z.infer<typeof vectorsSchema>;

const SHOWN = { differences: 5, characters: 300 };

const show = (value: unknown): string =>
  clip(typeof value === "number" ? `${value}` : JSON.stringify(value ?? null), SHOWN.characters);

const causeOf = (error: unknown): string =>
  error instanceof z.ZodError ? describeIssues(error, "value").join("; ") : String(error);

function vectorFiles(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && entry.name.endsWith(".json"))
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort();
}

/** What is wrong with one case, if anything. */
async function faultsOf(
  { input, expected }: Vectors["cases"][number],
  { method, tolerance }: Vectors,
  methods: Methods,
): Promise<string[]> {
  // Two families of vectors share a name, and differ only in the form of their answers.
  const key = [`${method}:${typeof expected}`, method].find((key) => Object.hasOwn(methods, key));
  const run = key && methods[key];
  if (!run) return [`unknown method "${method}"`];
  try {
    return differences(expected, await run(input), tolerance)
      .slice(0, SHOWN.differences)
      .map((at) => `${at.path}: expected ${show(at.expected)}, actual ${show(at.actual)}`);
  } catch (error) {
    return [`expected ${show(expected)}, but it threw: ${causeOf(error)}`];
  }
}

/** Runs every case under a path. A file that cannot be read fails, and so does finding none. */
export async function runVectors(
  path: string,
  methods: Methods,
): Promise<{ passed: number; failures: string[] }> {
  const failures: string[] = [];
  let passed = 0;
  for (const file of vectorFiles(path)) {
    let vectors: Vectors;
    try {
      vectors = vectorsSchema.parse(JSON.parse(readFileSync(file, "utf8").trim()));
    } catch (error) {
      failures.push(`FAIL ${file}\n  is not a vector file: ${causeOf(error)}`);
      continue;
    }
    for (const [at, each] of vectors.cases.entries()) {
      const faults = await faultsOf(each, vectors, methods);
      if (faults.length === 0) passed++;
      else
        failures.push([`FAIL ${file}: ${each.name ?? `case ${at + 1}`}`, ...faults].join("\n  "));
    }
  }
  if (passed + failures.length === 0) failures.push(`FAIL ${path}\n  holds no vectors`);
  return { passed, failures };
}
