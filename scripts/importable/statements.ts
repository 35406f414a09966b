import type { DatabaseSync } from "node:sqlite";

/** D1 takes 100,000 bytes. A piece is at most 80,000, even as four-byte characters in hex. */
const MAX_BYTES = 90_000;
const PIECE = /.{1,10000}/gsu;
const SHORT_TEXT = 100;

/** Control characters go as hex, so that nothing on the way can change a line end. */
function literal(value: unknown): string {
  if (typeof value !== "string") return String(value);
  return /\p{Cc}/u.test(value)
    ? `cast(x'${Buffer.from(value).toString("hex")}' as text)`
    : `'${value.replaceAll("'", "''")}'`;
}

/** A row too large for one statement goes in without its texts, which are then added in pieces. */
function* insertsOf(table: string, row: Record<string, unknown>): Generator<string> {
  const columns = Object.keys(row).map((name) => `"${name}"`);
  const insert = (values: unknown[]): string =>
    `insert into "${table}" (${columns}) values (${values.map(literal)})`;
  const values = Object.values(row);
  const whole = insert(values);
  if (Buffer.byteLength(whole) <= MAX_BYTES) return yield whole;
  const isLong = (value: unknown): value is string =>
    typeof value === "string" && value.length > SHORT_TEXT;
  yield insert(values.map((value) => (isLong(value) ? "" : value)));
  const newest = `rowid = (select max(rowid) from "${table}")`;
  for (const [at, value] of values.entries())
    for (const [piece] of isLong(value) ? value.matchAll(PIECE) : [])
      yield `update "${table}" set ${columns[at]} = ${columns[at]} || ${literal(piece)} where ${newest}`;
}

/** The statements that rebuild a database in D1: its schema, then its rows, each after those it refers to. */
export function* statementsOf(database: DatabaseSync): Generator<string> {
  const list = (query: string, ...given: string[]): string[] =>
    database
      .prepare(query)
      .all(...given)
      .map((row) => String(Object.values(row)[0]));
  const OURS = "from sqlite_schema where name not glob 'sqlite_*'";
  yield* list(`select sql ${OURS} order by type != 'table'`);

  const done = new Set<string>();
  function* fill(table: string): Generator<string> {
    if (done.has(table)) return;
    done.add(table);
    for (const parent of list(`select "table" from pragma_foreign_key_list(?)`, table))
      yield* fill(parent);
    const rows = database.prepare(`select * from "${table}" order by rowid`);
    for (const row of rows.iterate()) yield* insertsOf(table, row);
  }
  for (const table of list(`select name ${OURS} and type = 'table'`)) yield* fill(table);
  // The counters may be ahead of the rows, where the newest were deleted.
  yield "delete from sqlite_sequence";
  yield* fill("sqlite_sequence");
}
