import * as z from "zod";
import { type Bindings, contextOf } from "../../../infra/context.ts";
import { withDeadline } from "../../../infra/fetch/http.ts";
import { logFault } from "../../../infra/log.ts";
import { bandBadge, errorBadge, marketBadge } from "../../../markets/badges/badge.ts";
import { type BadgeOptions, badgeOptionsSchema } from "../../../markets/badges/options.ts";
import { findBadgeState, isStillFresh } from "../../../markets/badges/service/badge-state.ts";
import { BANDS, gradeSchema } from "../../../markets/rating/bands.ts";
import { keepBadge, SVG_HEADERS } from "../badge-cache.ts";
import { marketParams, type Operation, queryOf } from "../operation.ts";
import { cacheable, LIFETIME, respond } from "../responses.ts";
import { requestIdOf } from "../trace.ts";

const DEFAULTS = badgeOptionsSchema.parse({});
/** GitHub's image proxy gives up after 10 s, and a query may take 30. */
const PATIENCE_MS = 4000;

type Draw = (
  params: Record<string, string>,
  options: BadgeOptions,
  bindings: Bindings,
  request: Request,
) => Promise<string | undefined>;

/** Every fault is drawn, with status 200: an image proxy shows a broken icon for anything else. */
function badgeServer(lifetime: number, notFound: string, draw: Draw): Operation["serve"] {
  return async (request, bindings, params) => {
    const { data: options, error } = badgeOptionsSchema.safeParse(queryOf(request));
    const failure = (problem: string): Response =>
      respond(errorBadge(problem, options ?? DEFAULTS), 200, SVG_HEADERS);
    if (!options) {
      const [issue] = error.issues;
      const name = String(issue?.path[0]);
      return failure(
        issue?.code === "invalid_value"
          ? `${name}: ${issue.values.join(", ")}`
          : `${name}: ${issue?.message}`,
      );
    }
    try {
      const svg = await draw(params, options, bindings, request);
      return svg ? cacheable(request, svg, lifetime, SVG_HEADERS) : failure(notFound);
    } catch (fault) {
      logFault("fault", fault, { request_id: requestIdOf(request) });
      return failure("Rating unavailable");
    }
  };
}

const badge = {
  method: "get",
  tag: "Badges",
  query: badgeOptionsSchema,
  replies: {
    200: {
      description: "The badge, or an uncached one that names the fault.",
      mediaType: "image/svg+xml",
    },
  },
  neverRefuses: true,
} as const;

export const badgeRoutes: Operation[] = [
  {
    ...badge,
    id: "getBandBadge",
    path: "/v0/ratings/bands/{bandId}/badge.svg",
    summary: "Draw a band's badge",
    params: z.object({ bandId: gradeSchema }),
    serve: badgeServer(LIFETIME.metadata, "Band not found", async ({ bandId = "" }, options) => {
      const band = BANDS.find(({ rating }) => rating.toLowerCase() === bandId.trim().toLowerCase());
      return band && bandBadge(band, options);
    }),
  },
  {
    ...badge,
    id: "getMarketBadge",
    path: "/v0/ratings/markets/{id}/badge.svg",
    summary: "Draw a market's badge",
    params: marketParams,
    serve: badgeServer(
      LIFETIME.marketBadge,
      "Market not found",
      async (params, options, bindings, request) => {
        const { id } = marketParams.parse(params);
        const standing = await withDeadline(PATIENCE_MS, () =>
          findBadgeState(contextOf(bindings), id),
        );
        if (!standing) return undefined;
        const svg = marketBadge(standing, options);
        keepBadge(request, svg, isStillFresh(id, standing));
        return svg;
      },
    ),
  },
];
