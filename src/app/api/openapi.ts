import * as z from "zod";
import { RATING_VERSION } from "../../markets/rating/rating.ts";
import { errorSchema } from "./errors.ts";
import type { Operation, Reply } from "./operation.ts";

type JsonSchema = z.core.JSONSchema.JSONSchema;
/** Converts a schema, and files the named schemas within it under the document's components. */
type Convert = (schema: z.ZodType) => JsonSchema;

export const refusal = (description: string): Reply => ({ description, schema: errorSchema });

/** The refusals that follow from how an operation is declared. */
function impliedReplies({
  access,
  params,
  query,
  body,
  neverRefuses,
}: Operation): Record<number, Reply> {
  if (neverRefuses) return {};
  const replies: Record<number, Reply> = {
    503: refusal("A store did not answer, or a setting is wrong. Retry-After gives any wait."),
  };
  if (params ?? query ?? body)
    replies[400] = refusal("The request is invalid; details names each field and its fix.");
  if (access) replies[401] = refusal("The key is missing, unknown or revoked.");
  if (access === "admin" || access === "key")
    replies[403] = refusal("This kind of key may not use the route.");
  if (body) replies[413] = refusal(`The body is larger than ${body.maxBytes / 1024} KiB.`);
  return replies;
}

export const repliesOf = (operation: Operation): Record<number, Reply> => ({
  ...impliedReplies(operation),
  ...operation.replies,
});

function parametersOf(
  schema: z.ZodType | undefined,
  place: "path" | "query",
  convert: Convert,
): object[] {
  const { properties = {}, required = [] } = schema ? convert(schema) : {};
  return Object.entries(properties).map(([name, property]) => {
    const { description, ...rest }: JsonSchema = Object(property);
    return {
      name,
      in: place,
      required: place === "path" || required.includes(name),
      description,
      schema: rest,
    };
  });
}

function describeOperation(operation: Operation, convert: Convert): object {
  const { id, tag, summary, description, access, params, query, body } = operation;
  const responses = Object.entries(repliesOf(operation)).map(([status, reply]) => {
    const content = (reply.schema ?? reply.mediaType) && {
      ...(reply.schema && { "application/json": { schema: convert(reply.schema) } }),
      ...(reply.mediaType && { [reply.mediaType]: { schema: { type: "string" } } }),
    };
    return [status, { description: reply.description, content }];
  });
  return {
    operationId: id,
    tags: [tag],
    summary,
    description,
    security: access && [...(access === "anyone" ? [{}] : []), { bearer: [] }, { apiKey: [] }],
    parameters: [
      ...parametersOf(params, "path", convert),
      ...parametersOf(query, "query", convert),
    ],
    requestBody: body && {
      required: !body.schema.safeParse(undefined).success,
      content: {
        "application/json": { schema: convert(body.schema), example: body.example },
        ...body.alternatives,
      },
    },
    responses: Object.fromEntries(responses),
  };
}

export function openApiDocument(operations: readonly Operation[]): object {
  const schemas: Record<string, unknown> = {};
  const convert: Convert = (schema) => {
    // Wrapped, so that a named schema becomes a reference. As input, objects stay open to new fields.
    const converted = z.toJSONSchema(z.object({ schema }), { target: "openapi-3.0", io: "input" });
    const { properties, definitions } = JSON.parse(
      JSON.stringify(converted).replaceAll("#/definitions/", "#/components/schemas/"),
    );
    Object.assign(schemas, definitions);
    return properties.schema;
  };
  const paths: Record<string, Record<string, object>> = {};
  for (const operation of operations) {
    paths[operation.path] = {
      ...paths[operation.path],
      [operation.method]: describeOperation(operation, convert),
    };
  }
  return {
    openapi: "3.0.3",
    info: {
      title: "Assay",
      version: RATING_VERSION,
      description: "Credit ratings for prediction markets. A superset of the Caliber v0 API.",
      license: { name: "MIT" },
    },
    servers: [{ url: "/" }],
    paths,
    components: {
      schemas,
      securitySchemes: {
        bearer: { type: "http", scheme: "bearer" },
        apiKey: { type: "apiKey", in: "header", name: "X-API-Key" },
      },
    },
  };
}
