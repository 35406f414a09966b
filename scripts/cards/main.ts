import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { GRADE_COLOURS } from "../../src/markets/badges/palette.ts";
import { BANDS, type Band } from "../../src/markets/rating/bands.ts";
import { launchBrowser } from "../support/browser.ts";

// Link previews do not show SVG, so each grade has a PNG.

const FOLDER = join(import.meta.dirname, "../../src/app/web/assets/cards");
const font = readFileSync(
  createRequire(import.meta.url).resolve(
    "@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2",
  ),
  "base64",
);

function card(band: Band | undefined): string {
  const steps = BANDS.map(
    ({ rating }) =>
      `<i style="flex:1;height:14px;background:${GRADE_COLOURS[rating]};opacity:${!band || band.rating === rating ? 1 : 0.25}"></i>`,
  );
  const punch = "polygon(10% 0,90% 0,100% 16%,100% 84%,90% 100%,10% 100%,0 84%,0 16%)";
  const mark =
    band &&
    `<b style="flex:none;width:400px;font-size:170px;line-height:250px;text-align:center;color:#fff;background:${GRADE_COLOURS[band.rating]};clip-path:${punch}">${band.rating}</b>`;
  return `<style>@font-face{font-family:S;font-weight:200 900;src:url(data:font/woff2;base64,${font})}</style>
    <body style="margin:0;padding:70px 80px;height:490px;display:grid;align-content:space-between;background:#fbfaf6;color:#161b22;font:54px/1.2 S">
    <b style="letter-spacing:.24em;font-size:44px">ASSAY</b>
    <div style="display:flex;gap:60px;align-items:center">${mark ?? ""}${band?.definition ?? '<span style="font-size:92px">Credit ratings for prediction markets</span>'}</div>
    <div style="display:flex;gap:6px">${steps.join("")}</div>`;
}

const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1200, height: 630 } });
for (const band of [...BANDS, undefined]) {
  await page.setContent(card(band));
  await page.screenshot({ path: join(FOLDER, `${band?.rating ?? "site"}.png`) });
}
await browser.close();
