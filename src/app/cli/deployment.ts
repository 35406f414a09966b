/** The built Worker's modules, by file name. */
export type Script = Record<string, string>;

export const ENTRY = "worker.mjs";

export interface Migration {
  name: string;
  statements: string[];
}

/**
 * What a Worker needs beside its script. `#worker` supplies both: a checkout builds them afresh
 * (bundle.ts), and the npm package reads those that were built with it (prebuilt.ts).
 */
export interface Deployment {
  /** Miniflare's options for one Worker. */
  options: Record<string, unknown>;
  migrations: Migration[];
}
