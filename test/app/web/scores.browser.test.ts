import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { temporaryFolder } from "../../support/server.ts";
import {
  expectAccessible,
  expectMarkupAsText,
  follow,
  LOOKS,
  MARKUP,
  submit,
  useSite,
} from "../../support/site.ts";

const site = useSite(() => new Response(null, { status: 404 }));

const EXAMPLE = readFileSync("examples/forecasts.csv", "utf8");
const MARKED_UP = EXAMPLE.replaceAll("heron", `"${MARKUP.replaceAll('"', '""')}"`).replaceAll(
  "vole",
  "=vole",
);

const namesOn = (page) => page.locator(".leaderboard tbody tr:visible th").allTextContents();
const expectNames = async (page, names) => expect(await namesOn(page)).toEqual(names);

async function upload(page, text) {
  await page.goto("/scores");
  const file = { name: "contest.csv", mimeType: "text/csv", buffer: Buffer.from(text) };
  await page.getByLabel("Files of forecasts").setInputFiles(file);
  await submit(page, "Score them");
}

async function exported(page) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Export CSV" }).click(),
  ]);
  return readFileSync(await download.path(), "utf8");
}

describe.each([true, false])("with JavaScript %s", (javaScriptEnabled) => {
  it("a leaderboard is sorted, searched and ranked by another method", async () => {
    const page = await site.open({ javaScriptEnabled });
    await upload(page, EXAMPLE);
    await expectNames(page, ["heron", "marten", "plover", "vole"]);
    // The script sorts and searches in place; without it, each is a new page.
    const settled = (action) =>
      javaScriptEnabled ? action : Promise.all([page.waitForEvent("load"), action]);
    await settled(page.locator("button[value$=rank]").click());
    await expectNames(page, ["vole", "plover", "marten", "heron"]);
    await page.getByRole("searchbox").fill("ER");
    await settled(page.getByRole("searchbox").press("Enter"));
    expect((await namesOn(page)).sort()).toEqual(["heron", "plover"]);
    await page.getByLabel("Rank by").selectOption("womac");
    await submit(page, "Score them");
    await page.getByRole("heading", { name: "Ranked by WOMAC" }).waitFor();
  });

  it("a doubtful scale is asked about, and the file is not asked for again", async () => {
    const page = await site.open({ javaScriptEnabled });
    await upload(page, "forecaster,question,probability,outcome\nheron,q,80,1\nvole,q,1,1");
    expect(await page.getByRole("alert").textContent()).toContain("contest.csv, row 3");
    await page.getByLabel("Scale").selectOption("percent");
    await submit(page, "Score them");
    await expectNames(page, ["heron", "vole"]);
  });

  it("markup in a name is shown as text, and no name is exported as a formula", async () => {
    const page = await site.open({ javaScriptEnabled });
    await upload(page, MARKED_UP);
    await expectNames(page, [MARKUP, "marten", "plover", "=vole"]);
    await expectMarkupAsText(page);
    expect(await exported(page)).toMatch(/^rank,forecaster,score,count,.*womac_rank.*\n4,'=vole,/s);
  });
});

it("files that are dropped on the form are scored together", async () => {
  const page = await site.open();
  await page.goto("/scores");
  const { x, y, width, height } = await page.getByLabel("Files of forecasts").boundingBox();
  const files = ["matrix", "outcomes"].map((name) =>
    join(process.cwd(), `examples/forecasts-${name}.csv`),
  );
  const session = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", {
      type,
      x: x + width / 2,
      y: y + height / 2,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  await submit(page, "Score them");
  await expectNames(page, ["heron", "marten", "plover", "vole"]);
});

it.each(LOOKS)(
  "the form, a refusal and the sample are accessible in $colorScheme",
  async (look) => {
    const page = await site.open(look);
    await upload(page, `forecaster,question,probability,outcome\na,q,<img src=x class=injected>,1`);
    await page.getByRole("alert").waitFor();
    await expectMarkupAsText(page);
    await expectAccessible(page);
    await follow(page, "See an invented contest");
    await page.getByRole("img", { name: /^State of the art/ }).waitFor();
    expect(await page.locator("figcaption").allTextContents()).toEqual(
      expect.arrayContaining(["Calibration", "Stability", "Trend among the leaders"]),
    );
    await expectAccessible(page);
  },
);

it("assay score --html writes the same report as a page that needs no network", async () => {
  const [input, output] = ["in.csv", "out.html"].map((name) => join(temporaryFolder(), name));
  writeFileSync(input, MARKED_UP);
  await promisify(execFile)(process.execPath, [
    "src/app/cli/bin.js",
    "score",
    input,
    "--html",
    output,
  ]);
  const page = await site.open({ offline: true });
  await page.goto(pathToFileURL(output).href);
  await page.getByRole("button", { name: "Forecaster", exact: true }).click();
  await page.getByRole("searchbox").fill("vole");
  await expectNames(page, ["=vole"]);
  await expectMarkupAsText(page);
  await expectAccessible(page);
  expect(await exported(page)).toContain("'=vole");
});
