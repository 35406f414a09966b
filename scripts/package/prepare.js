// npm runs `prepare` to pack, to install from git, and after installing a checkout's own
// dependencies. Only the last needs no build, since a checkout runs its sources.
import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { launch } from "../../src/app/cli/launcher.js";

const { npm_command, npm_config_global, npm_config_local_prefix = "." } = process.env;
const isOwnInstall =
  ["ci", "install"].includes(npm_command) &&
  npm_config_global !== "true" &&
  realpathSync(npm_config_local_prefix) === realpathSync(".");

if (!isOwnInstall) launch(fileURLToPath(new URL("build.ts", import.meta.url)), []);
