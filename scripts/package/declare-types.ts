import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";

/** Writes the library's declarations into dist/types. */
export async function declareTypes(...flags: string[]): Promise<void> {
  const tsc = join(createRequire(import.meta.url).resolve("typescript/package.json"), "../bin/tsc");
  await promisify(execFile)(process.execPath, [tsc, "-p", import.meta.dirname, ...flags]).catch(
    ({ stdout }) => {
      throw new Error(`The library does not compile:\n${stdout}`);
    },
  );
}
