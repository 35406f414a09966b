import type { Operation } from "./operation.ts";

type Routes = () => Promise<readonly Operation[]>;

/** Each file of routes, after the paths that it may serve. A request loads only those that match. */
const RESOURCES: [paths: RegExp, load: Routes][] = [
  [
    /^\/v0\/ratings\/(bands|criteria)\/?$/,
    async () => (await import("./routes/method.ts")).methodRoutes,
  ],
  [
    /^\/v0\/ratings\/(markets|preview|performance)(?!.*\/badge\.svg)/,
    async () => (await import("./routes/ratings.ts")).ratingRoutes,
  ],
  [/\/badge\.svg\/?$/, async () => (await import("./routes/badges.ts")).badgeRoutes],
  [/^\/v0\/blocklist/, async () => (await import("./routes/blocklist.ts")).blocklistRoutes],
  [/^\/v0\/keys/, async () => (await import("./routes/keys.ts")).keyRoutes],
  [/^\/v0\/auth/, async () => (await import("./routes/wallet-keys.ts")).walletKeyRoutes],
  [/^\/v0\/competitions/, async () => (await import("./routes/competitions.ts")).competitionRoutes],
  [/^\/v0\/competitions/, async () => (await import("./routes/forecasting.ts")).forecastingRoutes],
  [
    /^\/v0\/competitions\/[^/]+\/reports\//,
    async () => (await import("./routes/competition-reports.ts")).competitionReportRoutes,
  ],
  [/^\/v0\/drafts/, async () => (await import("./routes/drafts.ts")).draftRoutes],
  [/^\/v0\/(reviews|imports)/, async () => (await import("./routes/reviews.ts")).reviewRoutes],
  [/^\/v0\/plans/, async () => (await import("./routes/plans.ts")).planRoutes],
  [/^\/v0\/mends/, async () => (await import("./routes/mends.ts")).mendRoutes],
  [/^\/v0\/afp/, async () => (await import("./routes/afp.ts")).afpRoutes],
  [/^\/v0\/ratings\/batches/, async () => (await import("./routes/batches.ts")).batchRoutes],
  [/\/resolution/, async () => (await import("./routes/resolutions.ts")).resolutionRoutes],
  [/^\/v0\/sources/, async () => (await import("./routes/sources.ts")).sourceRoutes],
  [/^\/v0\/scores/, async () => (await import("./routes/scores.ts")).scoreRoutes],
  [/^\/v0\/quotes/, async () => (await import("./routes/quotes.ts")).quoteRoutes],
  [/^\/v0\/webhooks/, async () => (await import("./routes/webhooks.ts")).webhookRoutes],
  [/^\/v0\/dead-letters/, async () => (await import("./routes/dead-letters.ts")).deadLetterRoutes],
  [/^\/v0\/status/, async () => (await import("./routes/status.ts")).statusRoutes],
  [/^\/(?!v0|mcp)/, async () => (await import("./routes/meta.ts")).metaRoutes(allOperations)],
];

/** The places in the list of the files that may serve a path. */
export const resourcesFor = (path: string): number[] =>
  RESOURCES.flatMap(([paths], place) => (paths.test(path) ? place : []));

export const operationsOf = async (places: readonly number[]): Promise<Operation[]> =>
  (await Promise.all(places.map((place) => RESOURCES[place]?.[1]() ?? []))).flat();

export const allOperations = (): Promise<Operation[]> => operationsOf([...RESOURCES.keys()]);
