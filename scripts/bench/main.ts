import { runParts } from "../support/report.ts";
import { benchRating } from "./rating.ts";

await runParts({ rating: benchRating }, process.argv.slice(2));
