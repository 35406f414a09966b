/** Thrown by a grammar that cannot account for a clause. The message says what was missing. */
export class Unparsed extends Error {}

export function unparsed(why: string): never {
  throw new Unparsed(why);
}

/** Joins what two clauses say of one thing. They may not differ. */
export function agreed<Value>(
  a: Value | undefined,
  b: Value | undefined,
  what: string,
): Value | undefined {
  if (a !== undefined && b !== undefined && JSON.stringify(a) !== JSON.stringify(b))
    unparsed(`It gives another ${what} than an earlier clause.`);
  return a ?? b;
}
