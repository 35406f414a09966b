import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Outbound } from "../../src/app/cli/runtime.ts";
import type { Definition } from "../../src/markets/definition/definition.ts";
import { readJsonLines } from "../support/files.ts";

export interface PageCase
  extends Pick<Definition, "prompt" | "answer_type" | "expected_results" | "comparison_operator"> {
  id: string;
  file: string;
  content_type: string;
  status: number;
  kind: "answer" | "no_answer" | "unusable";
  answer: string | number | null;
  quote: string;
  unusable_reason: string | null;
}

interface PageSet {
  cases: PageCase[];
  bytesOf(page: PageCase): Uint8Array;
  /** Serves each page from a host and path that say nothing about it. */
  outbound: Outbound;
  /** One case's question, with one case's page as the only source. */
  definitionOf(question: PageCase, page: PageCase): Definition;
}

export function loadPages(data: string): PageSet {
  const folder = join(data, "pages");
  const cases = readJsonLines<PageCase>(join(folder, "cases.jsonl"));
  const bytesOf = (page: PageCase): Uint8Array =>
    new Uint8Array(readFileSync(join(folder, page.file)));
  const urlOf = (page: PageCase): string => `https://n${cases.indexOf(page)}x.example/`;
  return {
    cases,
    bytesOf,
    outbound(request) {
      const page = cases.find((candidate) => urlOf(candidate) === request.url);
      if (!page) return new Response(null, { status: 404 });
      return new Response(bytesOf(page), {
        status: page.status,
        headers: { "content-type": page.content_type },
      });
    },
    definitionOf: ({ prompt, answer_type, expected_results, comparison_operator }, page) => ({
      prompt,
      answer_type,
      expected_results,
      comparison_operator,
      source_urls: [urlOf(page)],
      min_agreement: 1,
      resolution_start: "2026-12-01T00:00:00Z",
      resolution_end: "2026-12-08T00:00:00Z",
    }),
  };
}
