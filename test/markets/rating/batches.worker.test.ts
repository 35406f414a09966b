import { expect, it, vi } from "vitest";
import { get, newKey, post, travel } from "../../support/api.ts";
import { deliver, work } from "../../support/jobs.ts";
import { mail } from "../../support/mail.ts";
import { market } from "../../support/markets.ts";

async function submit(markets, key) {
  const token = key ?? (await newKey()).key;
  const reply = await post("/v0/ratings/batches", { markets }, { token });
  const path = `/v0/ratings/batches/${reply.body.id}`;
  return { ...reply, path, progress: async () => (await get(path, { token })).body };
}

it("a batch shows its progress, and a bad definition fails only itself", async () => {
  const { status, path, progress } = await submit([
    market(),
    null,
    market({ source_urls: ["https://gone.example/"] }),
    market({ source_urls: ["http://localhost/"] }),
  ]);
  expect(status).toBe(202);
  expect(await progress()).toMatchObject({ status: "queued", total: 4, completed: 2 });
  const [first, ...rest] = mail.take();
  await deliver([first]);
  expect(await progress()).toMatchObject({ status: "running", completed: 3 });
  await deliver([...rest, first, ...rest]);
  const { items, ...summary } = await progress();
  expect(summary).toMatchObject({ status: "done", completed: 4 });
  expect(items.map((item) => item.error?.code ?? item.rating)).toEqual([
    "Aaa",
    "INVALID_REQUEST",
    "GATE_FAILED",
    "INVALID_REQUEST",
  ]);
  expect((await get(`/v0/ratings/markets/${items[2].id}/history`)).body.ratings).toHaveLength(1);
  expect((await get(path, { token: (await newKey()).key })).status).toBe(404);
  expect((await get(path)).status).toBe(401);
});

it("a batch is stored even if no message can be sent", async () => {
  const { key } = await newKey();
  vi.spyOn(console, "error").mockImplementation(() => {});
  const BULK_JOBS = { sendBatch: () => Promise.reject(new Error("The queue is down.")) };
  const { body } = await post(
    "/v0/ratings/batches",
    { markets: [market({ resolution_end: "2099-01-01T00:00:00Z" })] },
    { token: key, settings: { BULK_JOBS } },
  );
  travel(121_000);
  await work();
  expect((await get(`/v0/ratings/batches/${body.id}`, { token: key })).body.status).toBe("done");
});

it("a batch takes a thousand large definitions and no more, and a key only so many waiting", async () => {
  const { key } = await newKey();
  const thousand = Array(1000).fill(market({ prompt: `Who won? ${"é".repeat(1000)}` }));
  expect((await submit([...thousand, market()], key)).body.error.message).toMatch(
    /^markets: is too long/,
  );
  expect((await (await submit(thousand, key)).progress()).items).toHaveLength(1000);
  expect(mail.held).toHaveLength(1000);
  for (let more = 0; more < 4; more++) await submit(Array(1000).fill(market()), key);
  expect((await submit([market()], key)).status).toBe(429);
});
