import * as z from "zod";

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The value at a dotted path, through objects' own keys only. */
export const valueAt = (root: unknown, path: string): unknown =>
  path
    .split(".")
    .reduce(
      (inner, key) => (isFields(inner) && Object.hasOwn(inner, key) ? inner[key] : undefined),
      root,
    );

export const gives = (fields: Fields, keys: readonly string[]): boolean =>
  keys.some((key) => fields[key] !== undefined && fields[key] !== null);

/**
 * No field names a component's type, so its keys choose it. A union would instead let a faulty rich
 * type pass as a poorer one, and silently drop the fields that only the rich one has.
 */
export const byShape = <Schema extends z.ZodType>(choose: (fields: Fields) => Schema) =>
  z.unknown().transform((input, context): z.output<Schema> => {
    const result = choose(isFields(input) ? input : {}).safeParse(input);
    for (const { path, message } of result.error?.issues ?? [])
      context.addIssue({ code: "custom", path, message });
    return result.success ? result.data : z.NEVER;
  });
