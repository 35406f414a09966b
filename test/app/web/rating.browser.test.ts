import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, vi } from "vitest";
import { SAMPLE_FINAL } from "../../../src/markets/samples/definitions.ts";
import * as made from "../../support/payloads.ts";
import {
  expectAccessible,
  expectMarkupAsText,
  follow,
  LOOKS,
  MARKUP,
  submit,
  useSite,
} from "../../support/site.ts";

const site = useSite(
  async ({ url }) => {
    if (url.includes("slow")) await sleep(1500);
    if (url.includes("gamma-api")) return Response.json(made.gamma());
    return Response.json({ final: "Harbour Cup", winner: MARKUP });
  },
  { HISTORY_MIN_LEAD_SECONDS: "0" },
);

const scoreOn = async (page) => Number(await page.locator(".score").textContent());

async function resolved(definition) {
  const { id } = await site.call("/v0/ratings/markets", definition);
  await site.sweep();
  await vi.waitFor(
    async () =>
      expect((await site.call(`/v0/ratings/markets/${id}/resolution`)).status).toBe("resolved"),
    60_000,
  );
  return id;
}

describe.each([true, false])("with JavaScript %s", (javaScriptEnabled) => {
  it("a sample is rated, mended and rated higher", async () => {
    const page = await site.open({ javaScriptEnabled });
    await page.goto("/");
    await follow(page, "A flawed market");
    await submit(page, "Rate this market");
    const before = await scoreOn(page);
    expect(await page.locator("mark").allTextContents()).toContainEqual(
      expect.stringContaining("last weekend"),
    );
    await follow(page, "Edit and rate again");
    await page.getByLabel("Question").fill(SAMPLE_FINAL.prompt);
    await page.getByLabel("Sources that must agree").fill("3");
    await submit(page, "Rate this market");
    expect(await scoreOn(page)).toBeGreaterThan(before + 15);
  });

  it("a definition is previewed without being published, and then rated", async () => {
    const page = await site.open({ javaScriptEnabled });
    const latest = () => site.call("/v0/ratings/markets/latest");
    const before = await latest();
    await page.goto("/?sample=sound");
    await page.getByLabel("Read them from").fill("2026-11-01T00:00");
    await page.getByLabel("Until").fill("2026-11-03T00:00");
    await submit(page, "Preview");
    expect(await scoreOn(page)).toBe(9);
    expect(await page.locator(".gains li").first().textContent()).toContain("“Read them from”");
    expect(await latest()).toEqual(before);
    await page.getByLabel("Read them from").fill("2026-11-16T00:00");
    await page.getByLabel("Until").fill("2036-11-16T00:00");
    await submit(page, "Rate this market");
    expect(await page.locator("#settleable").textContent()).toMatch(/Will settle|Settled/);
  });

  it("pasted rules are reviewed", async () => {
    const page = await site.open({ javaScriptEnabled });
    await page.goto("/");
    await page
      .getByLabel("A market's URL, JSON or rules")
      .fill("Will the fair be a huge success?\nI will use my own judgement.");
    await submit(page, "Review it");
    expect(await page.locator("mark").allTextContents()).toContainEqual(
      expect.stringContaining("my own judgement"),
    );
  });

  it("a market's URL is imported and carried into the form", async () => {
    const page = await site.open({ javaScriptEnabled });
    await page.goto("/");
    await page
      .getByLabel("A market's URL, JSON or rules")
      .fill("https://polymarket.com/market/heat");
    await submit(page, "Review it");
    await submit(page, "Rate it as a definition");
    expect(await page.getByLabel("Sources", { exact: true }).inputValue()).toBe(made.SOURCE);
  });

  it("errors stand beside their fields and keep what was typed, and times take the chosen zone", async () => {
    const page = await site.open({ javaScriptEnabled });
    await page.goto("/?sample=sound");
    await page.getByLabel("Sources that must agree").fill("9");
    await page.getByLabel("Time zone").selectOption("Asia/Tokyo");
    await submit(page, "Rate this market");
    expect(await page.locator("#min_agreement-problem").textContent()).toContain("more than the 5");
    expect(await page.getByLabel("Question").inputValue()).toBe(SAMPLE_FINAL.prompt);
    await page.getByLabel("Sources that must agree").fill("5");
    await submit(page, "Rate this market");
    await page.getByText("14 Nov 2026, 15:00 UTC").first().waitFor();
  });
});

it("a slow rating shows progress, and a badge's snippet can be copied", async () => {
  const page = await site.open({ permissions: ["clipboard-read", "clipboard-write"] });
  await page.goto("/?sample=sound");
  await page.getByLabel("Sources", { exact: true }).fill("https://slow.example/");
  await page.getByLabel("Sources that must agree").fill("1");
  const shown = await page.evaluate(() => {
    document.forms[0].requestSubmit();
    return document.querySelector("[role=status]").textContent;
  });
  expect(shown).toBe("Reading the sources…");
  await page.waitForURL(/\/markets\//);
  await page.getByRole("button", { name: "Copy Markdown", exact: true }).click();
  await page.getByText("Copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    `badge.svg)](${page.url()})`,
  );
  const image = await fetch(
    await page.locator('meta[property="og:image"]').getAttribute("content"),
  );
  expect(new TextDecoder().decode((await image.bytes()).slice(1, 4))).toBe("PNG");
});

it.each(LOOKS)(
  "every page is accessible in $colorScheme at $viewport.width pixels",
  async (look) => {
    const id = await resolved(SAMPLE_FINAL);
    // Not a sample, so that the performance page has figures.
    await resolved({
      ...SAMPLE_FINAL,
      expected_results: [MARKUP, "Other"],
      source_urls: ["https://two.example/#$.winner"],
      min_agreement: 1,
    });
    const page = await site.open(look);
    for (const path of [
      "/",
      `/markets/${id}`,
      `/markets/${id}/edit`,
      "/markets",
      "/performance",
      "/sources",
      "/method",
      "/api",
      "/nowhere",
    ]) {
      await page.goto(path);
      await expectAccessible(page);
    }
    for (const [sample, button] of [
      ["flawed", "Rate this market"],
      ["flawed", "Preview"],
      ["paywall", "Rate this market"],
      ["none", "Rate this market"],
      ["rules", "Review it"],
      ["none", "Review it"],
    ]) {
      await page.goto(`/?sample=${sample}`);
      await submit(page, button);
      await expectAccessible(page);
    }
  },
);

it("markup from any field or source shows as text on every page", async () => {
  const source_urls = [`https://one.example/?q=${MARKUP}#$.winner`];
  const id = await resolved({
    ...SAMPLE_FINAL,
    prompt: `Who won ${MARKUP} today?`,
    expected_results: [MARKUP, "Other"],
    source_urls,
    min_agreement: 1,
  });
  const page = await site.open();
  for (const path of ["/", "/markets", `/markets/${id}`, `/markets/${id}/edit`]) {
    await page.goto(path);
    await expectMarkupAsText(page);
  }
  await submit(page, "Preview");
  await expectMarkupAsText(page);
  await page.getByText("A plan of your own").click();
  for (const field of await page.locator("textarea").all()) await field.fill(MARKUP);
  await submit(page, "Rate this market");
  await expectMarkupAsText(page);
  for (const pasted of [
    `Will ${MARKUP} be a success?\n${MARKUP}`,
    JSON.stringify(made.gamma({ question: MARKUP, outcomes: [MARKUP, "No"] })),
    `{${MARKUP}`,
  ]) {
    await page.goto("/");
    await page.getByLabel("A market's URL, JSON or rules").fill(pasted);
    await submit(page, "Review it");
    await expectMarkupAsText(page);
  }
});
