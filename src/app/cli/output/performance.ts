import {
  type BandPerformance,
  describeShare,
  type RatingPerformance,
} from "../../../markets/rating/performance.ts";
import { count } from "../../../shared/text/strings.ts";
import { paragraph } from "./layout.ts";
import { colours, printable } from "./terminal.ts";

const COUNTS = ["markets", "resolved", "unresolved", "void", "corrected"] as const;

const row = (grade: string, counts: readonly string[], remark: string): string =>
  `${grade.padEnd(5)}${counts.map((cell) => cell.padStart(11)).join("")}  ${remark}`;

function remarkOn({ shares, too_few }: BandPerformance): string {
  if (!shares) return "none has closed";
  return `${describeShare(shares.resolved)}${too_few ? ", too few to judge" : ""}`;
}

export const renderPerformance = ({ bands, sample_markets }: RatingPerformance): string[] => [
  colours.dim(row("grade", COUNTS, "share resolved (95% interval)")),
  ...bands.map((band) =>
    row(
      printable(band.rating),
      COUNTS.map((name) => printable(String(band[name]))),
      remarkOn(band),
    ),
  ),
  "",
  ...paragraph(
    `Each market counts under its grade when reading began. No verdict can be corrected yet. Left out: ${count(sample_markets, "sample market")}.`,
  ),
];
