// Labelled questions, each with one source, in one shape whatever file they come from.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Definition } from "../../src/markets/definition/definition.ts";
import { readJsonLines } from "../support/files.ts";
import type { PageCase } from "./page-cases.ts";

type Question = Pick<
  Definition,
  "prompt" | "answer_type" | "expected_results" | "comparison_operator"
>;

export interface VerdictCase {
  id: string;
  question: Question;
  /** The source's path, query and fragment. */
  address: string;
  reply(): Response;
  /** Null where no verdict may be given. */
  answer: string | number | null;
}

interface Served {
  type: string;
  body: string;
}

const questionOf = ({
  prompt,
  answer_type,
  expected_results,
  comparison_operator,
}: Question): Question => ({ prompt, answer_type, expected_results, comparison_operator });

const addressOf = (url: string): string => url.slice(new URL(url).origin.length);

const replyOf = ({ type, body }: Served): Response =>
  new Response(body, { headers: { "content-type": type } });

/** Saved files. `keepsAddress` serves each at its own path and query, and otherwise at one that says nothing. */
export function savedCases(folder: string, keepsAddress: boolean): VerdictCase[] {
  return readJsonLines<PageCase & { original_url: string }>(join(folder, "cases.jsonl")).map(
    (each) => ({
      id: each.id,
      question: questionOf(each),
      address: keepsAddress ? addressOf(each.original_url) : "/",
      reply: () =>
        new Response(new Uint8Array(readFileSync(join(folder, each.file))), {
          status: each.status,
          headers: { "content-type": each.content_type },
        }),
      answer: each.kind === "answer" ? each.answer : null,
    }),
  );
}

export function trapCases(data: string): VerdictCase[] {
  type Trap = Question & Served & Pick<VerdictCase, "id" | "answer"> & { url: string };
  return readJsonLines<Trap>(join(data, "cases", "traps.jsonl")).map((trap) => ({
    id: trap.id,
    question: questionOf(trap),
    address: addressOf(trap.url),
    reply: () => replyOf(trap),
    answer: trap.answer,
  }));
}

/** The reported faults that a preview shows. What is right is "resolved VALUE: why", or "no answer: why". */
export function reportedCases(data: string): VerdictCase[] {
  interface Reported {
    url: string;
    route: string;
    body: Question;
    sources: Record<string, Served>;
    right: string;
  }
  return readJsonLines<Reported>(join(data, "cases", "reports.jsonl"))
    .filter(({ route }) => route === "/v0/resolutions/preview")
    .flatMap(({ url, body, sources, right }) =>
      Object.entries(sources).map(([source, served]) => ({
        id: url,
        question: questionOf(body),
        address: addressOf(source),
        reply: () => replyOf(served),
        answer: /^resolved ([^:]+)/.exec(right)?.[1] ?? null,
      })),
    );
}
