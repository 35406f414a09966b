import type * as z from "zod";
import { describeIssues } from "../../shared/fields.ts";
import { invalid, REFUSALS, Refusal } from "../../shared/refusal.ts";
import { readBody } from "../api/body.ts";
import { queryOf } from "../api/operation.ts";
import type { PageRequestContext } from "./page.tsx";

export type Values = Partial<Record<string, string>>;

/** What is wrong, by field. Under "" is whatever belongs to no field. */
export type Problems = Partial<Record<string, string[]>>;

const MAX_FORM_BYTES = 1024 * 1024;

export async function formOf({ req }: PageRequestContext): Promise<Values> {
  const fields = new URLSearchParams(
    new TextDecoder().decode(await readBody(req.raw, MAX_FORM_BYTES)),
  );
  // Browsers send every line break as CRLF, which would make another market of the same text.
  return Object.fromEntries(
    Array.from(fields, ([name, value]) => [name, value.replaceAll("\r\n", "\n")]),
  );
}

export function checked<Value>(schema: z.ZodType<Value>, input: unknown): Value {
  const result = schema.safeParse(input);
  if (!result.success) throw invalid(describeIssues(result.error));
  return result.data;
}

export const checkedQuery = <Value>(schema: z.ZodType<Value>, { req }: PageRequestContext): Value =>
  checked(schema, queryOf(req.raw));

export interface Rejection {
  problems: Problems;
  status: number;
  headers: Record<string, string>;
}

/** A refusal's details, each beside the one of `fields` that it names. */
export function rejectionOf(error: unknown, fields: readonly string[]): Rejection {
  if (!(error instanceof Refusal)) throw error;
  const problems: Problems = {};
  for (const detail of error.code === "INVALID_REQUEST" ? (error.details ?? []) : [error.message]) {
    const [, name = "", index, rest = ""] = /^(\w+)(?:\[(\d+)\])?: (.*)$/s.exec(detail) ?? [];
    const field = fields.includes(name) ? name : "";
    const subject = index
      ? `Line ${Number(index) + 1} `
      : /^(?:is|must|holds|has) /.test(rest)
        ? "This "
        : "";
    problems[field] = [...(problems[field] ?? []), field ? `${subject}${rest}.` : detail];
  }
  const wait = error.retryAfterSeconds;
  return {
    problems,
    status: REFUSALS[error.code],
    headers: wait ? { "retry-after": String(wait) } : {},
  };
}
