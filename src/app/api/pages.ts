import * as z from "zod";
import type { ListPage } from "../../shared/paging.ts";
import type { Reply } from "./operation.ts";
import { json } from "./responses.ts";

export const pageReply = (name: string, item: z.ZodType): Reply => ({
  description: "One page.",
  schema: z.object({
    [name]: z.array(item),
    has_more: z.boolean(),
    next_cursor: z.string().optional(),
  }),
});

export const pageJson = (name: string, { items, ...paging }: ListPage<unknown>): Response =>
  json({ [name]: items, ...paging });
