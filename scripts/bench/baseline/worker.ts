// The least that a Worker on our three main libraries does: the yardstick for start-up.
import { eq } from "drizzle-orm";
import { drizzle } from "drizzle-orm/d1";
import { sqliteTable, text } from "drizzle-orm/sqlite-core";
import { Hono } from "hono";
import * as z from "zod";

const rows = sqliteTable("rows", { id: text().primaryKey(), body: text() });
const params = z.object({ id: z.string() });

export default new Hono<{ Bindings: { DB: Parameters<typeof drizzle>[0] } }>().get(
  "/:id",
  async ({ req, env, json }) =>
    json(
      await drizzle(env.DB)
        .select()
        .from(rows)
        .where(eq(rows.id, params.parse(req.param()).id)),
    ),
);
