import type { Operation } from "./operation.ts";
import { afpRoutes } from "./routes/afp.ts";
import { badgeRoutes } from "./routes/badges.ts";
import { batchRoutes } from "./routes/batches.ts";
import { blocklistRoutes } from "./routes/blocklist.ts";
import { deadLetterRoutes } from "./routes/dead-letters.ts";
import { draftRoutes } from "./routes/drafts.ts";
import { keyRoutes } from "./routes/keys.ts";
import { mendRoutes } from "./routes/mends.ts";
import { metaRoutes } from "./routes/meta.ts";
import { methodRoutes } from "./routes/method.ts";
import { ratingRoutes } from "./routes/ratings.ts";
import { resolutionRoutes } from "./routes/resolutions.ts";
import { reviewRoutes } from "./routes/reviews.ts";
import { sourceRoutes } from "./routes/sources.ts";
import { webhookRoutes } from "./routes/webhooks.ts";

const resources = [
  ...methodRoutes,
  ...ratingRoutes,
  ...badgeRoutes,
  ...blocklistRoutes,
  ...keyRoutes,
  ...draftRoutes,
  ...reviewRoutes,
  ...mendRoutes,
  ...afpRoutes,
  ...batchRoutes,
  ...resolutionRoutes,
  ...sourceRoutes,
  ...webhookRoutes,
  ...deadLetterRoutes,
];
export const OPERATIONS: readonly Operation[] = [...resources, ...metaRoutes(resources)];
