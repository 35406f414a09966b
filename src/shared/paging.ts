import * as z from "zod";
import { expected, typed } from "./fields.ts";

export interface PageRequest<Position> {
  limit: number;
  cursor?: Position;
}

export interface ListPage<Item> {
  items: Item[];
  has_more: boolean;
  next_cursor?: string;
}

const encode = (position: unknown): string =>
  btoa(JSON.stringify(position)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");

function decode(cursor: string): unknown {
  try {
    return JSON.parse(atob(cursor.replaceAll("-", "+").replaceAll("_", "/")));
  } catch {
    return undefined;
  }
}

const LIMIT = expected("a whole number from 1 to 100");

/** The query of a paged list whose cursors hold a `position`. */
export const pageQuery = <Position>(position: z.ZodType<Position>) =>
  z.object({
    limit: typed(
      (text) => (/^\d+$/.test(text) ? Number(text) : text),
      z.int(LIMIT).min(1, LIMIT).max(100, LIMIT),
    ).default(20),
    cursor: z
      .string()
      .transform((cursor, context) => {
        const { data, success } = position.safeParse(decode(cursor));
        if (success) return data;
        context.addIssue(
          "is not a cursor of this list; pass next_cursor unchanged, or leave it out",
        );
        return z.NEVER;
      })
      .optional()
      .describe("next_cursor from the page before."),
  });

/** Asks for one row more than the page holds, to learn whether another page follows. */
export async function paginate<Item, Position>(
  { limit, cursor }: PageRequest<Position>,
  list: (limit: number, after?: Position) => Promise<{ item: Item; position: Position }[]>,
): Promise<ListPage<Item>> {
  const rows = await list(limit + 1, cursor);
  const items = rows.slice(0, limit).map(({ item }) => item);
  if (rows.length <= limit) return { items, has_more: false };
  return { items, has_more: true, next_cursor: encode(rows[limit - 1]?.position) };
}
