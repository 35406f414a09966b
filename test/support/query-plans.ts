import { env } from "cloudflare:workers";

const unchecked = new Map();
const checked = new Set();

/** The real database, which also notes each statement that the Worker sends. */
export const watchedDatabase = {
  batch: (statements) => env.DB.batch(statements),
  prepare: (text) => ({
    bind(...values) {
      if (!checked.has(text)) unchecked.set(text, values);
      return env.DB.prepare(text).bind(...values);
    },
  }),
};

/** Steps that read a whole table or index, and why each may. */
const ALLOWED = [
  // Lists walk an index in order, and stop at their limit.
  /^SCAN (?:ratings|providers|competitions|api_keys) USING (?:COVERING )?INDEX \w+_by_(?:time|record)$/,
  // These partial indexes hold only the rows that are wanted.
  /INDEX (?:dead_jobs|waiting_items|anonymous_watches)$/,
  // An event is offered to every subscriber, and retention visits each competition.
  /^SCAN (?:webhooks|c)$/,
];

/** The steps, in the plans of all statements since the last call, that use no index. */
export async function fullScans() {
  const scans = [];
  for (const [text, values] of unchecked) {
    checked.add(text);
    unchecked.delete(text);
    const { results } = await env.DB.prepare(`explain query plan ${text}`)
      .bind(...values)
      .all();
    for (const { detail } of results) {
      const readsAll =
        /^SCAN (?!CONSTANT ROW|\(subquery|\d+ CONSTANT|.+ VIRTUAL TABLE)|AUTOMATIC/.test(detail);
      if (readsAll && !ALLOWED.some((step) => step.test(detail))) scans.push(`${detail}: ${text}`);
    }
  }
  return scans;
}
