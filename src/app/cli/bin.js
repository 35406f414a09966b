#!/usr/bin/env node
import { isModernNode, launch, OFFLINE_TOOLS, whenNpmStops } from "./launcher.js";

if (isModernNode()) {
  for (const [name, value] of Object.entries(OFFLINE_TOOLS)) process.env[name] ??= value;
  whenNpmStops(() => process.kill(process.pid));
  await import("./main.ts");
} else {
  launch(process.argv[1], process.argv.slice(2));
}
