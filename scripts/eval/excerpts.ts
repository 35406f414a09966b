import type { SourceDocument } from "../../src/markets/documents/document.ts";
import { selectPath } from "../../src/markets/documents/json-path.ts";
import { parseSource } from "../../src/markets/documents/parse.ts";
import { jsonPath } from "../../src/markets/documents/records.ts";
import { EXCERPT_LENGTH, excerptFor } from "../../src/markets/resolution/model/excerpt.ts";
import { fold } from "../../src/shared/text/strings.ts";
import { report, reportShare } from "../support/report.ts";
import { loadPages } from "./page-cases.ts";

const lettersOf = (text: string): string => fold(text).replace(/[^\p{L}\p{N}]/gu, "");

/** Whether every value that a path selects is in the excerpt, on the line of a record that holds it. */
function showsPath(excerpt: string, { data }: SourceDocument, path: string): boolean {
  const lines = excerpt.split("\n").flatMap((line) => {
    const [, record = "", fields = ""] = /^(\$.*?): (.*)$/.exec(line) ?? [];
    return record ? { record, fields } : [];
  });
  const shown: boolean[] = [];
  for (const { value, path: steps } of selectPath(data[0] ?? null, path)) {
    const holds = ({ record, fields }: (typeof lines)[number]): boolean => {
      const depth = steps.findLastIndex((_, at) => jsonPath(steps.slice(0, at + 1)) === record) + 1;
      const key = steps
        .slice(depth)
        .filter((step) => typeof step === "string")
        .join(".");
      return (
        (depth > 0 || record === "$") &&
        fields.includes(`${key && `"${key}": `}${JSON.stringify(value)}`)
      );
    };
    shown.push(lines.some(holds));
  }
  return shown.length > 0 && shown.every(Boolean);
}

/** An excerpt shows data without its markup, so an XML tag's name is left out of the comparison. */
function showsProof(excerpt: string, document: SourceDocument, quote: string): boolean {
  if (/^\$[.[]/.test(quote)) return showsPath(excerpt, document, quote);
  const wanted = document.format === "xml" ? quote.replace(/<\/?[\w:]+/g, "") : quote;
  return lettersOf(excerpt).includes(lettersOf(wanted));
}

/** Whether what a model would be sent of each real page holds the answer. */
export async function evaluateExcerpts(data: string): Promise<void> {
  const { cases, bytesOf, definitionOf } = loadPages(data);
  const answerable = cases.filter(({ kind }) => kind === "answer");
  let [shown, longest] = [0, 0];
  for (const page of answerable) {
    const { document } = await parseSource(bytesOf(page), page.content_type);
    const excerpt = excerptFor(document, definitionOf(page, page));
    longest = Math.max(longest, excerpt.length);
    if (showsProof(excerpt, document, page.quote)) shown++;
    else console.log(`    ${page.id}: the proving passage would not be sent`);
  }
  reportShare("proving passages inside what a model is sent", shown, answerable.length, {
    atLeast: 0.95,
  });
  report("longest excerpt, in characters", longest, String, { atMost: EXCERPT_LENGTH });
}
