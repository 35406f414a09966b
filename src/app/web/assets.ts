import serif from "@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2" with {
  type: "bytes",
};
import { GRADE_COLOURS } from "../../markets/badges/palette.ts";
import { quickHash } from "../../shared/digest.ts";
import base from "./assets/base.css" with { type: "text" };
import charts from "./assets/charts.css" with { type: "text" };
import competitions from "./assets/competitions.css" with { type: "text" };
import forms from "./assets/forms.css" with { type: "text" };
import reports from "./assets/reports.css" with { type: "text" };
import scores from "./assets/scores.css" with { type: "text" };
import { CARDS } from "./cards.ts";
import scoresScript from "./client/scores.client.js" with { type: "text" };
import siteScript from "./client/site.client.js" with { type: "text" };

const gradeRules = Object.entries(GRADE_COLOURS).map(
  ([grade, colour]) => `[data-grade="${grade}"]{--grade:${colour}}`,
);
const STYLE_SHEET = [base, charts, competitions, forms, reports, scores, ...gradeRules].join("\n");
const script = [siteScript, scoresScript].join("\n");

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><path d="M7 1h18l6 6v18l-6 6H7l-6-6V7z" fill="#0b7a5a"/>' +
  '<text x="16" y="24" fill="#fff" font-family="Georgia,serif" font-size="22" font-weight="700" text-anchor="middle">A</text></svg>';

export const ASSETS = new Map<string, [type: string, body: string | Uint8Array]>([
  ["site.css", ["text/css; charset=utf-8", STYLE_SHEET]],
  ["site.js", ["text/javascript; charset=utf-8", script]],
  ["serif.woff2", ["font/woff2", serif]],
  ["icon.svg", ["image/svg+xml", ICON]],
  ...Object.entries(CARDS).map(([name, bytes]): [string, [string, Uint8Array]] => [
    `card-${name}.png`,
    ["image/png", bytes],
  ]),
]);

const VERSION = quickHash(STYLE_SHEET + script).toString(36);

/** The query changes with the content, so that browsers may keep an asset for long. */
export const assetPath = (name: string): string => `/assets/${name}?v=${VERSION}`;
