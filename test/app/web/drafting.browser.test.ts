import { expect, it } from "vitest";
import { draftOf, scripted } from "../../support/drafting.ts";
import {
  ADMIN,
  expectAccessible,
  expectMarkupAsText,
  follow,
  LOOKS,
  MARKUP,
  submit,
  useSite,
} from "../../support/site.ts";

const answer = scripted({
  draft: draftOf({
    rules: [`The final on 6 March 2027 decides. ${MARKUP}`],
    end: "2099-03-06T23:59:59Z",
  }),
});

/** While set, the web and the model wait, so that a draft cannot finish before its page is seen. */
let held;

const site = useSite(
  async (request) => {
    await held?.promise;
    if (request.method === "GET")
      return new Response("Northport meet Southbay in the Glacier Cup final on 6 March 2027.");
    const content = JSON.stringify(answer((await request.json()).response_format.json_schema));
    return Response.json({ choices: [{ message: { content } }] });
  },
  { MODEL_BASE_URL: "https://model.example/v1" },
);

it("a topic becomes a suggestion, then a draft whose stages appear without JavaScript", async () => {
  const page = await site.open({ javaScriptEnabled: false });
  await page.goto("/drafts");
  await page.getByLabel("Idea").fill("Winter sport");
  await page.getByLabel("API key").fill(ADMIN);
  await submit(page, "Suggest markets");
  await follow(page, "Who wins the 2099 Glacier Cup?");
  await submit(page, "Draft it");
  expect(await page.locator("#key-problem").textContent()).toContain("missing");
  await page.getByLabel("API key").fill(ADMIN);
  held = Promise.withResolvers();
  await submit(page, "Draft it");
  await page.getByText("At work.").waitFor();
  held.resolve();
  await page.getByRole("heading", { name: "Exports" }).waitFor({ timeout: 90_000 });
  await page.waitForLoadState();
  await expectMarkupAsText(page);
  expect(await page.content()).not.toContain(ADMIN);

  for (const look of LOOKS) {
    const other = await site.open(look);
    for (const path of [page.url(), "/drafts"]) {
      await other.goto(path);
      await expectAccessible(other);
    }
  }
});

it("mechanical fixes are applied to the form in one click", async () => {
  const page = await site.open();
  await page.goto("/?sample=flawed");
  await submit(page, "Rate this market");
  await follow(page, "Edit and rate again");
  await follow(page, "Apply them");
  await page.getByRole("heading", { name: "Applied to the form" }).waitFor();
  expect(await page.getByLabel("Sources that must agree").inputValue()).toBe("3");
});
