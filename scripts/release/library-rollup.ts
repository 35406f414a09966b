import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { declareTypes } from "../package/declare-types.ts";

const ROOT = join(import.meta.dirname, "../..");

/** The library's whole public surface as one declaration file, without comments. */
export async function rollUpLibraryTypes(): Promise<string> {
  await declareTypes("--removeComments");
  const [entry, rollup] = [join(ROOT, "dist/types/index.d.ts"), join(ROOT, "dist/library.d.ts")];
  const compilerOptions = { module: "preserve", target: "es2024", strict: true, types: [] };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(ROOT, "package.json"),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      dtsRollup: { enabled: true, untrimmedFilePath: rollup },
      messages: { extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } } },
    },
  });
  if (!Extractor.invoke(config).succeeded) throw new Error("API Extractor failed.");
  return readFileSync(rollup, "utf8");
}
