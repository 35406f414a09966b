import { getStatus, statusSchema } from "../../../infra/jobs/status.ts";
import { operation } from "../operation.ts";
import { json } from "../responses.ts";

export const statusRoutes = [
  operation(
    {
      id: "getStatus",
      method: "get",
      path: "/v0/status",
      tag: "Admin",
      summary: "See queue lag, dead letters, overdue resolutions, model spend and storage",
      access: "admin",
      replies: { 200: { description: "The service's state.", schema: statusSchema } },
    },
    async ({ context }) => json(await getStatus(context)),
  ),
];
