// Runs a script or an installed tool under a Node that is new enough for it.
import { binaryOf, launch } from "../src/app/cli/launcher.js";

const [target, ...args] = process.argv.slice(2);
launch(/\.[jt]s$/.test(target) ? target : binaryOf(target, target), args);
