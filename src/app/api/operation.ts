import * as z from "zod";
import { type Access, authorize, type Caller } from "../../infra/access/access.ts";
import { type Bindings, type Context, contextOf } from "../../infra/context.ts";
import { describeIssues } from "../../shared/fields.ts";
import { invalid } from "../../shared/refusal.ts";
import { hostOf } from "../../shared/url.ts";
import { readJsonBody } from "./body.ts";

export interface Reply {
  description: string;
  schema?: z.ZodType;
  /** For a body that is not JSON, or, beside a schema, need not be. */
  mediaType?: string;
}

interface Declaration<Params, Query, Body> {
  id: string;
  method: "get" | "post" | "put" | "patch" | "delete";
  /** In OpenAPI's notation: /v0/keys/{id}. */
  path: string;
  tag: string;
  summary: string;
  description?: string;
  /** Left out where the caller makes no difference, so that no key is looked up. */
  access?: Access;
  params?: z.ZodType<Params>;
  query?: z.ZodType<Query>;
  body?: {
    schema: z.ZodType<Body>;
    maxBytes: number;
    example?: unknown;
    /** Media types besides JSON, as OpenAPI describes them. The handler then reads the body itself. */
    alternatives?: Record<string, object>;
  };
  replies: Record<number, Reply>;
  /** Set where even bad input gets a 200, as for images. */
  neverRefuses?: boolean;
}

interface Input<Params, Query, Body> {
  request: Request;
  context: Context;
  caller: Caller;
  params: Params;
  query: Query;
  body: Body;
}

/** One route. The same declaration validates its requests and writes its OpenAPI entry. */
export interface Operation extends Declaration<unknown, unknown, unknown> {
  serve(request: Request, bindings: Bindings, params: Record<string, string>): Promise<Response>;
}

export const idParams = z.object({ id: z.string().trim() });

export const marketParams = z.object({
  id: z.string().trim().toLowerCase().describe("The id of a rating."),
});

function tokenOf({ headers }: Request): string | undefined {
  const bearer = /^bearer\s+(\S.*)$/i.exec(headers.get("authorization") ?? "")?.[1];
  return bearer ?? headers.get("x-api-key") ?? undefined;
}

/** The query's parameters; one that is given empty counts as left out. */
export const queryOf = (request: Request): Record<string, string> =>
  Object.fromEntries(
    [...new URL(request.url).searchParams].filter(([, value]) => value.trim() !== ""),
  );

export function operation<Params = undefined, Query = undefined, Body = undefined>(
  declaration: Declaration<Params, Query, Body>,
  handle: (input: Input<Params, Query, Body>) => Response | Promise<Response>,
): Operation {
  const { access } = declaration;
  const declaredBody = declaration.body?.alternatives ? undefined : declaration.body;
  return {
    ...declaration,
    async serve(request, bindings, pathParams) {
      const context = contextOf(bindings, hostOf(request.url));
      const address = request.headers.get("cf-connecting-ip");
      const caller = await authorize(context, access ?? "anyone", {
        address,
        token: access && tokenOf(request),
      });
      const problems: string[] = [];
      const check = <Value>(schema: z.ZodType<Value> | undefined, input: unknown): Value => {
        const result = schema?.safeParse(input);
        if (result?.error) problems.push(...describeIssues(result.error));
        // Undefined only where no schema is declared, or where the request is about to be refused.
        return result?.data as Value;
      };
      const params = check(declaration.params, pathParams);
      const query = check(declaration.query, declaration.query && queryOf(request));
      const body = check(
        declaredBody?.schema,
        declaredBody && (await readJsonBody(request, declaredBody.maxBytes)),
      );
      if (problems.length > 0) throw invalid(problems);
      return handle({ request, context, caller, params, query, body });
    },
  };
}
