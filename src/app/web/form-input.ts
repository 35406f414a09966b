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

/** A field, then a line of it or a path into its JSON, and what is wrong. */
const FIELD_FAULT = /^(\w+)(?:\[(\d+)\]|\.(\S+))?: (.*)$/s;

function subjectOf(fault: string, index?: string, inner?: string): string {
  if (index) return `Line ${Number(index) + 1} `;
  if (inner) return `${inner}: `;
  return /^(?:is|must|holds|has) /.test(fault) ? "This " : "";
}

/** A refusal's details, each beside the one of `fields` that it names. */
export function rejectionOf(
  error: unknown,
  fields: readonly string[],
  reword: (problem: string) => string = String,
): Rejection {
  if (!(error instanceof Refusal)) throw error;
  const problems: Problems = {};
  for (const detail of error.code === "INVALID_REQUEST" ? (error.details ?? []) : [error.message]) {
    const [, name = "", index, inner, rest = ""] = FIELD_FAULT.exec(detail) ?? [];
    const field = fields.includes(name) ? name : "";
    const problem = field ? `${subjectOf(rest, index, inner)}${rest}.` : detail;
    problems[field] = [...(problems[field] ?? []), reword(problem)];
  }
  const wait = error.retryAfterSeconds;
  return {
    problems,
    status: REFUSALS[error.code],
    headers: wait ? { "retry-after": String(wait) } : {},
  };
}
