import { expect, it, vi } from "vitest";
import { playSample } from "../../../src/app/cli/sample/play.ts";
import { FIXTURES, fixtureMarket } from "../../../src/markets/samples/league.ts";
import {
  ADMIN,
  expectAccessible,
  expectMarkupAsText,
  follow,
  LOOKS,
  leaveBy,
  MARKUP,
  submit,
  useSite,
} from "../../support/site.ts";

const site = useSite((request) =>
  request.url.includes("steady")
    ? Response.json({ probability: 0.6, deployment_id: MARKUP })
    : new Response(null, { status: 500 }),
);

async function expectAllAccessible(paths) {
  for (const look of LOOKS) {
    const page = await site.open(look);
    for (const path of paths) {
      await page.goto(path);
      await expectAccessible(page);
    }
  }
}

it("with no competition, the list says how to get one", async () => {
  const page = await site.open({ javaScriptEnabled: false });
  await page.goto("/");
  await follow(page, "Competitions");
  expect(await page.locator("#sample").textContent()).toBe("npm run sample-competition");
  await expectAllAccessible(["/competitions"]);
});

it("the sample can be ranked, and followed to an entrant and a market, without JavaScript", async () => {
  const played = await playSample({ url: site.origin, adminToken: ADMIN }, () => {});
  const page = await site.open({ javaScriptEnabled: false });
  await page.goto("/competitions");
  await follow(page, "Estuary League sample");
  const names = () => page.locator(".board tbody a").allTextContents();
  expect(await names()).toEqual(["form-guide", "sure-thing", "home-crowd", "half", "giant-killer"]);
  expect(await page.locator(".chart-legend li").count()).toBe(6);

  await page.getByLabel("Rank by").selectOption("turnover");
  await page.getByLabel("Window", { exact: true }).selectOption("steady");
  await page.getByLabel("Ensembles").selectOption("Shown");
  await submit(page, "Show");
  expect(await page.getByRole("columnheader", { name: "Turnover" }).count()).toBe(1);
  expect(await names()).toHaveLength(7);
  expect((await names())[0]).toBe("half");
  expect(await page.getByLabel("Window", { exact: true }).inputValue()).toBe("steady");
  const [reranked, consensus] = [
    page.url(),
    await page.getByRole("link", { name: "consensus" }).getAttribute("href"),
  ];

  await follow(page, "form-guide");
  const entrant = page.url();
  expect(await page.locator(".headline-figures .score").allTextContents()).toEqual([
    "1",
    "0.148",
    "0.148",
    "0.148",
  ]);
  expect(await page.locator("section:has(h2:text-is('Metrics')) tbody tr").count()).toBe(11);
  expect(await page.locator(".questions tbody tr").count()).toBe(FIXTURES.length);
  await leaveBy(page.locator(".questions a").first());
  await page.getByText("Market rating").waitFor();

  await expectAllAccessible(["/competitions", played.page, reranked, entrant, consensus]);
}, 240_000);

it("users' text stays text, and an endpoint's calls are shown", async () => {
  const name = MARKUP.slice(-60);
  const { id } = await site.call("/v0/competitions", {
    name: MARKUP,
    description: MARKUP,
    cycle_seconds: 1,
    max_failures: 1,
    deadline_ms: 3000,
    ensembles: [{ name: name.slice(1) }],
  });
  const base = `/v0/competitions/${id}`;
  const steady = await site.call(`${base}/entrants`, { name, url: "https://steady.example/" });
  const broken = await site.call(`${base}/entrants`, {
    name: "broken",
    url: "https://broken.example/",
  });
  for (const [at, lead] of [10_000, 3_600_000].entries()) {
    const definition = fixtureMarket(FIXTURES[at], Date.now() + lead);
    if (at > 0) definition.prompt = `${MARKUP} ${definition.prompt}`;
    await site.call(`${base}/questions`, {
      market_id: (await site.call("/v0/ratings/markets", definition)).id,
    });
  }
  await vi.waitFor(
    async () => expect((await site.call(`${base}/leaderboard`)).leaderboard[0]?.rank).toBe(1),
    { timeout: 60_000, interval: 500 },
  );

  const page = await site.open();
  const pageOf = (entrant) => `/competitions/${id}/entrants/${entrant.id}`;
  const paths = [
    "/competitions",
    `/competitions/${id}?include_ensembles=true`,
    pageOf(steady),
    pageOf(broken),
  ];
  const texts = [];
  for (const path of paths) {
    await page.goto(path);
    await expectMarkupAsText(page);
    texts.push(await page.locator("main").textContent());
  }
  expect(texts[2]).toMatch(/answering.*\d+ ms, of 3000 allowed/);
  expect(texts[3]).toMatch(/HTTP 500.*suspended/);
  await expectAllAccessible(paths);
});
