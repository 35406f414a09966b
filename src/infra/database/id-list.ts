import { type SQL, sql } from "drizzle-orm";

/** Any number of ids as one parameter, since a statement takes only 100. */
export const idList = (ids: readonly string[]): SQL =>
  sql`(select value from json_each(${JSON.stringify(ids)}))`;
