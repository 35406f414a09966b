import { Server } from "@modelcontextprotocol/sdk/server/index.js";
import { WebStandardStreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js";
import {
  CallToolRequestSchema,
  type CallToolResult,
  ErrorCode,
  ListToolsRequestSchema,
  McpError,
  type Tool,
} from "@modelcontextprotocol/sdk/types.js";
import { CfWorkerJsonSchemaValidator } from "@modelcontextprotocol/sdk/validation/cfworker";
import * as z from "zod";
import type { Bindings } from "../../infra/context.ts";
import { RATING_VERSION } from "../../markets/rating/rating.ts";
import { invalid } from "../../shared/refusal.ts";
import { readJsonBody } from "../api/body.ts";
import { errorResponse } from "../api/errors.ts";
import type { Operation } from "../api/operation.ts";
import { allOperations } from "../api/operations.ts";
import { respond } from "../api/responses.ts";
import { TOOLS } from "./tools.ts";

const MAX_MESSAGE_BYTES = 4 * 1024 * 1024;
const CALLER_HEADERS = ["authorization", "x-api-key", "cf-connecting-ip"];

/** With each named schema written in its place, since not all clients follow a $ref. */
function spelledOut(schema: z.ZodType): object {
  const { $defs, $schema: _dialect, ...root } = z.toJSONSchema(schema, { io: "input" });
  const inline = (node: unknown): object =>
    JSON.parse(JSON.stringify(node), (_key, value) => {
      if (typeof value?.$ref !== "string") return value;
      const { $ref, ...beside } = value;
      return { ...inline($defs?.[$ref.split("/").at(-1)]), ...beside };
    });
  return inline(root);
}

/** A tool takes its operation's body or, if it has none, the parameters in its path. */
function describeTool(
  { name, description, publishes }: (typeof TOOLS)[number],
  { method, body, params }: Operation,
): Tool {
  return {
    name,
    description,
    inputSchema: { ...spelledOut(body?.schema ?? params ?? z.object({})), type: "object" },
    annotations: {
      readOnlyHint: !publishes,
      destructiveHint: false,
      openWorldHint: method === "post",
    },
  };
}

const listTools = async (): Promise<Tool[]> => {
  const operations = await allOperations();
  return TOOLS.flatMap((tool) =>
    operations
      .filter(({ id }) => id === tool.operationId)
      .map((operation) => describeTool(tool, operation)),
  );
};

/** Runs the operation as the API would for this caller, so its validation and limits are the same. */
async function callTool(
  name: string,
  input: Record<string, unknown>,
  outer: Request,
  bindings: Bindings,
): Promise<CallToolResult> {
  const { operationId } = TOOLS.find((tool) => tool.name === name) ?? {};
  const operation = (await allOperations()).find(({ id }) => id === operationId);
  if (!operation)
    throw new McpError(ErrorCode.InvalidParams, "There is no such tool; tools/list names them.");
  const request = new Request(new URL(operation.path, outer.url), {
    method: operation.method,
    headers: [...outer.headers].filter(([header]) => CALLER_HEADERS.includes(header)),
    body: operation.body && JSON.stringify(input),
  });
  const params = Object.fromEntries(
    Object.entries(input).flatMap(([key, value]) =>
      typeof value === "string" ? [[key, value]] : [],
    ),
  );
  const response = await operation
    .serve(request, bindings, params)
    .catch((error) => errorResponse(error, outer));
  const text = await response.text();
  return {
    isError: !response.ok,
    content: [{ type: "text", text }],
    structuredContent: JSON.parse(text),
  };
}

/** MCP over streamable HTTP, without sessions: each POST is answered by a server of its own. */
export async function serveMcp(request: Request, bindings: Bindings): Promise<Response> {
  const parsedBody = await readJsonBody(request, MAX_MESSAGE_BYTES);
  if (!parsedBody) throw invalid(["body: is missing; send a JSON-RPC message"]);
  const server = new Server(
    { name: "assay", version: RATING_VERSION },
    {
      capabilities: { tools: {} },
      instructions:
        "Assay grades prediction markets. Draft a definition, call preview_rating and apply its improvements until settlement.settleable is yes, then publish it with rate_market. /llms.txt explains the method.",
      // The default validator compiles code, which Workers forbid.
      jsonSchemaValidator: new CfWorkerJsonSchemaValidator(),
    },
  );
  server.setRequestHandler(ListToolsRequestSchema, async () => ({
    tools: await listTools(),
  }));
  server.setRequestHandler(CallToolRequestSchema, ({ params }) =>
    callTool(params.name, params.arguments ?? {}, request, bindings),
  );
  const transport = new WebStandardStreamableHTTPServerTransport({ enableJsonResponse: true });
  await server.connect(transport);
  const reply = await transport.handleRequest(request, { parsedBody });
  return respond((await reply.text()) || null, reply.status, Object.fromEntries(reply.headers));
}
