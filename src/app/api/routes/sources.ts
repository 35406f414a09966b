import * as z from "zod";
import { domainSchema } from "../../../markets/sources/blocklist.ts";
import {
  getTrackRecord,
  listTrackRecords,
  trackRecordQuery,
} from "../../../markets/sources/service/browse-sources.ts";
import { trackRecordSchema } from "../../../markets/sources/track-record.ts";
import { operation } from "../operation.ts";
import { pageJson, pageReply } from "../pages.ts";
import { json } from "../responses.ts";

export const sourceRoutes = [
  operation(
    {
      id: "listSources",
      method: "get",
      path: "/v0/sources",
      tag: "Sources",
      summary: "List providers' track records, the best first",
      query: trackRecordQuery,
      replies: { 200: pageReply("sources", trackRecordSchema) },
    },
    async ({ context, query }) => pageJson("sources", await listTrackRecords(context, query)),
  ),
  operation(
    {
      id: "getSource",
      method: "get",
      path: "/v0/sources/{provider}",
      tag: "Sources",
      summary: "Get one provider's track record",
      params: z.object({ provider: domainSchema.describe("A domain, or any host under it.") }),
      replies: {
        200: { description: "Zeros for an unknown provider.", schema: trackRecordSchema },
      },
    },
    async ({ context, params }) => json(await getTrackRecord(context, params.provider)),
  ),
];
