import { Pool } from "undici";
import { median } from "../support/report.ts";

const ROUNDS = 11;
const CONNECTIONS = 8;

/** Does a fixed amount of work, and gives how many units that was. */
export type Runner = () => number | Promise<number>;

/** Gets a URL `requests` times, over a few connections. */
export const requester =
  (url: URL, requests: number): Runner =>
  async () => {
    const pool = new Pool(url.origin, { connections: CONNECTIONS });
    let left = requests;
    async function connection(): Promise<void> {
      while (left-- > 0) {
        const { statusCode, body } = await pool.request({
          method: "GET",
          path: url.pathname + url.search,
        });
        await body.dump();
        if (statusCode !== 200) throw new Error(`${url.pathname} answered ${statusCode}.`);
      }
    }
    await Promise.all(Array.from({ length: CONNECTIONS }, connection));
    await pool.close();
    return requests;
  };

async function rateOf(run: Runner): Promise<number> {
  const start = performance.now();
  return ((await run()) * 1000) / (performance.now() - start);
}

/** The median ratio of two speeds. They take turns, so that a busy spell slows both, after one round to warm up. */
export async function race(
  first: Runner,
  second: Runner,
): Promise<{ ratio: number; note: string }> {
  const rounds: [number, number][] = [];
  for (let round = 0; round <= ROUNDS; round++)
    rounds.push([await rateOf(first), await rateOf(second)]);
  rounds.shift();
  const typical = (side: 0 | 1): string =>
    Math.round(median(rounds.map((rates) => rates[side]))).toLocaleString("en");
  return {
    ratio: median(rounds.map(([a, b]) => a / b)),
    note: `${typical(0)} against ${typical(1)} a second`,
  };
}
