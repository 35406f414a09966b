import { runParts } from "../support/report.ts";
import { benchDrain } from "./drain.ts";
import { benchRating } from "./rating.ts";

await runParts({ rating: benchRating, drain: benchDrain }, process.argv.slice(2));
