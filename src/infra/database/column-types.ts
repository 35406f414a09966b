import { text } from "drizzle-orm/sqlite-core";

/**
 * The types of columns that hold a feature's own values. The store that owns a table adds them
 * with `declare module`, so that the schema can stay in one place and still import no feature.
 * @public
 */
// biome-ignore lint/suspicious/noEmptyInterface: it is filled by declaration merging.
export interface ColumnTypes {}

export type Stored<Name extends string> = Name extends keyof ColumnTypes
  ? ColumnTypes[Name]
  : unknown;

export const json = <Value>() => text({ mode: "json" }).$type<Value>();
