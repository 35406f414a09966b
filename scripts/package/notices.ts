import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";

/** The bundler heads each module with its path. */
const BUNDLED_PACKAGE =
  /^\/\/ (?:\S*?\/)??(node_modules\/(?:\S+\/node_modules\/)?(?:@[^/]+\/)?[^/]+)\//gm;

async function noticeOf(folder: string): Promise<string> {
  const { name, version, license } = JSON.parse(
    await readFile(join(folder, "package.json"), "utf8"),
  );
  const files = (await readdir(folder)).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
  const texts = await Promise.all(files.map((file) => readFile(join(folder, file), "utf8")));
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** The licences of the packages whose code a bundle holds. */
export async function noticesOf(bundle: string): Promise<string> {
  const folders = new Set(
    Array.from(bundle.matchAll(BUNDLED_PACKAGE), ([, folder = ""]) => folder),
  );
  const notices = await Promise.all([...folders].sort().map(noticeOf));
  return notices.join(`\n${"-".repeat(80)}\n\n`);
}
