import type { Script } from "../../src/app/cli/deployment.ts";
import { extended } from "./extend.ts";

export const CLOCK_PATH = "/__clock";

/** The built Worker with its clock stopped at `time`. A request to `CLOCK_PATH?<milliseconds>` moves it. */
export const withClock = (script: Script, time: number): Script =>
  extended(
    script,
    `
let stoppedAt = ${time};
globalThis.Date = new Proxy(Date, {
  construct: (Real, given) => new Real(...(given.length > 0 ? given : [stoppedAt])),
  get: (Real, name) => (name === "now" ? () => stoppedAt : Real[name]),
});
const unclockedFetch = worker_default.fetch;
worker_default.fetch = (request, ...rest) => {
  const { pathname, search } = new URL(request.url);
  if (pathname !== "${CLOCK_PATH}") return unclockedFetch(request, ...rest);
  stoppedAt = Number(search.slice(1));
  return Response.json(stoppedAt);
};
`,
  );
