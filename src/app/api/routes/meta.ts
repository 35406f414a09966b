import * as z from "zod";
import { RATING_VERSION } from "../../../markets/rating/rating.ts";
import { llmsTxt } from "../llms-txt.ts";
import { openApiDocument } from "../openapi.ts";
import { type Operation, operation } from "../operation.ts";
import { cacheable, json, LIFETIME } from "../responses.ts";

const meta = { method: "get", tag: "Service" } as const;

/** The routes that describe the service, themselves included. */
export function metaRoutes(all: () => Promise<Operation[]>): Operation[] {
  let document: object | undefined;
  const describeAll = async (): Promise<object> => {
    document ??= openApiDocument(await all());
    return document;
  };
  return [
    operation(
      {
        ...meta,
        id: "getHealth",
        path: "/health",
        summary: "Check that the service is up",
        replies: {
          200: {
            description: "It is.",
            schema: z.object({
              status: z.literal("ok"),
              rating_version: z.string(),
              model: z.boolean(),
            }),
          },
        },
      },
      ({ context }) =>
        json({ status: "ok", rating_version: RATING_VERSION, model: context.model !== undefined }),
    ),
    operation(
      {
        ...meta,
        id: "getOpenApiJson",
        path: "/openapi.json",
        summary: "Get this API's description as JSON",
        replies: { 200: { description: "An OpenAPI 3.0 document.", schema: z.looseObject({}) } },
      },
      async ({ request }) =>
        cacheable(request, JSON.stringify(await describeAll()), LIFETIME.metadata),
    ),
    operation(
      {
        ...meta,
        id: "getOpenApiYaml",
        path: "/openapi.yaml",
        summary: "Get this API's description as YAML",
        replies: {
          200: { description: "An OpenAPI 3.0 document.", mediaType: "application/yaml" },
        },
      },
      async ({ request }) => {
        const { stringify } = await import("yaml");
        const body = stringify(await describeAll(), {
          aliasDuplicateObjects: false,
          compat: "yaml-1.1",
        });
        return cacheable(request, body, LIFETIME.metadata, {
          "content-type": "application/yaml; charset=utf-8",
        });
      },
    ),
    operation(
      {
        ...meta,
        id: "getLlmsTxt",
        path: "/llms.txt",
        summary: "Get a guide for language models",
        replies: { 200: { description: "Markdown.", mediaType: "text/plain" } },
      },
      async ({ request, context }) =>
        cacheable(
          request,
          llmsTxt(await all(), context.settings.RATE_LIMIT_PER_MINUTE),
          LIFETIME.metadata,
          {
            "content-type": "text/plain; charset=utf-8",
          },
        ),
    ),
  ];
}
