import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Miniflare } from "miniflare";
import { DOCUMENT_LIMITS } from "../../src/markets/documents/document.ts";
import type { Rating } from "../../src/markets/rating/rating.ts";
import { SAMPLE_FINAL } from "../../src/markets/samples/definitions.ts";
import { report } from "../support/report.ts";
import { withService } from "../support/service.ts";

const MB = 1e6;
const LIMIT_MB = 128;
/** V8 ends the process if its heap cannot be held to this, which bounds what sampling cannot see. */
const HEAP_CAP_MB = 90;
const SOURCES = 20;

/** As many rows as fit under the size cap. The dash makes V8 spend two bytes on every character. */
function filled(open: string, row: (at: number) => string, close: string): string {
  const rows = [open];
  let bytes = Buffer.byteLength(open + close);
  for (let at = 0; bytes + 500 < DOCUMENT_LIMITS.bytes; at++)
    bytes += Buffer.byteLength(rows[rows.push(row(at)) - 1] ?? "");
  return rows.join("") + close;
}

const BODIES: [type: string, body: string][] = [
  [
    "text/html",
    filled(
      "<!doctype html><html><body><main>",
      (at) =>
        `<div class="report"><p>Club ${at} beat Club ${at + 1} 3–1 in a league match before a loud home crowd.</p></div>`,
      "</main></body></html>",
    ),
  ],
  [
    "text/html",
    filled(
      "<!doctype html><html><body><table><tr><th>Home<th>Away<th>Score<th>Crowd",
      (at) => `<tr><td>Club ${at}</td><td>Club ${at + 1}</td><td>3–1</td><td>${at * 7}</td></tr>`,
      "</table></body></html>",
    ),
  ],
  [
    "application/json",
    filled(
      "[",
      (at) => `{"home":"Club ${at}","away":"Club ${at + 1}","score":"3–1","crowd":${at * 7}},`,
      "{}]",
    ),
  ],
  [
    "text/csv",
    filled(
      "home,away,score,crowd\n",
      (at) => `Athletic Club ${at},Athletic Club ${at + 1},3–1,${at * 7}\n`,
      "",
    ),
  ],
  ["text/plain", filled("–", (at) => `Match ${at} of the cup was played. `, "")],
];

function outbound({ url }: { url: string }): Response {
  const [type = "", body] = BODIES[Number(url.split("/").at(-1)) % BODIES.length] ?? [];
  return new Response(body, { headers: { "content-type": `${type}; charset=utf-8` } });
}

/** The most memory that the Worker's isolate holds, garbage included, at any sample until `work` ends. */
async function peakDuring(runtime: Miniflare, work: () => Promise<unknown>): Promise<number> {
  const socket = new WebSocket(new URL("/core:user:assay", await runtime.getInspectorURL()));
  await once(socket, "open");
  let id = 0;
  async function ask(method: string): Promise<Record<string, number>> {
    socket.send(JSON.stringify({ id: ++id, method }));
    for (;;) {
      const reply = JSON.parse((await once(socket, "message"))[0].data);
      if (reply.id === id) return reply.result;
    }
  }
  let [peak, done] = [0, false];
  const working = work().finally(() => {
    done = true;
  });
  while (!done) {
    const {
      usedSize = Number.NaN,
      backingStorageSize = 0,
      embedderHeapUsedSize = 0,
    } = await ask("Runtime.getHeapUsage");
    peak = Math.max(peak, usedSize + backingStorageSize + embedderHeapUsedSize);
    await sleep(10);
  }
  await working;
  socket.close();
  return peak;
}

const peakOf = (ratings: number, previews: number): Promise<number> =>
  withService(
    { outbound, inspect: true, runsJobs: false, settings: { SOURCE_TIMEOUT_MS: "60000" } },
    ({ runtime, call }) => {
      const definitionOf = (which: number) => ({
        ...SAMPLE_FINAL,
        min_agreement: 16,
        source_urls: Array.from(
          { length: SOURCES },
          (_, at) => `https://large${at}.example/${which}/${at}`,
        ),
      });
      async function rate(which: number): Promise<void> {
        const rating = await call<Rating>("/v0/ratings/markets", definitionOf(which));
        if (!(rating.final_score > 0))
          throw new Error(`A source was not read: ${JSON.stringify(rating).slice(0, 600)}`);
      }
      return peakDuring(runtime, () =>
        Promise.all([
          ...Array.from({ length: ratings }, (_, which) => rate(which)),
          ...Array.from({ length: previews }, () =>
            call("/v0/resolutions/preview", definitionOf(0)),
          ),
        ]),
      );
    },
  );

export async function benchMemory(): Promise<void> {
  process.env.MINIFLARE_WORKERD_V8_FLAGS = `--max-old-space-size=${HEAP_CAP_MB} --max-semi-space-size=2`;
  try {
    for (const [name, ratings, previews] of [
      ["a rating", 1, 0],
      ["three ratings and a resolution at once", 3, 1],
    ] as const) {
      const peak = await peakOf(ratings, previews);
      report(
        `peak memory for ${name}, of twenty sources at the size cap`,
        peak / MB,
        (mb) => `${mb.toFixed(0)} MB`,
        { atMost: LIMIT_MB },
      );
    }
  } finally {
    delete process.env.MINIFLARE_WORKERD_V8_FLAGS;
  }
}
