import { createOutbound } from "../../src/app/cli/outbound.ts";
import type { Outbound } from "../../src/app/cli/runtime.ts";
import type { SourceDocument } from "../../src/markets/documents/document.ts";
import { selectPath } from "../../src/markets/documents/json-path.ts";
import { parseSource } from "../../src/markets/documents/parse.ts";
import { jsonPath } from "../../src/markets/documents/records.ts";
import { EXCERPT_LENGTH, excerptFor } from "../../src/markets/resolution/model/excerpt.ts";
import { pickSettings, settingsSchema } from "../../src/shared/settings.ts";
import { fold } from "../../src/shared/text/strings.ts";
import { OPERATOR_REQUEST_HEADER } from "../../src/shared/url-guard.ts";
import { report, reportShare } from "../support/report.ts";
import { withService } from "../support/service.ts";
import { loadPages, type PageCase, type PageSet } from "./page-cases.ts";

interface Preview {
  readings: { status: string; value?: string | number | null; method?: string }[];
}

/** Numbers are equal within the rounding of the label. */
function isRight({ kind, answer }: PageCase, value: unknown): boolean {
  if (kind !== "answer") return false;
  if (typeof answer !== "number" || typeof value !== "number") return value === answer;
  return Math.abs(value - answer) <= 0.5 * 10 ** -(String(answer).split(".")[1]?.length ?? 0);
}

function scoreReader(
  name: string,
  pages: PageSet,
  options: Parameters<typeof withService>[0],
): Promise<void> {
  return withService(options, async ({ call }) => {
    const tally = { given: 0, right: 0, answered: 0, byModel: 0 };
    for (const page of pages.cases) {
      const { readings } = await call<Preview>(
        "/v0/resolutions/preview",
        pages.definitionOf(page, page),
      );
      const [reading] = readings;
      if (reading?.status !== "answer") continue;
      tally.given++;
      if (reading.method === "model") tally.byModel++;
      if (page.kind === "answer") tally.answered++;
      if (isRight(page, reading.value)) tally.right++;
      else
        console.log(
          `    ${page.id}: read ${reading.value}, but the label is ${page.answer ?? page.kind}`,
        );
    }
    const answerable = pages.cases.filter(({ kind }) => kind === "answer").length;
    reportShare(`${name}: answers that are right`, tally.right, tally.given, { atLeast: 0.97 });
    reportShare(`${name}: answerable cases answered`, tally.answered, answerable, { atLeast: 0.5 });
    if (options.settings)
      reportShare(`${name}: answers that the model gave`, tally.byModel, tally.given);
  });
}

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

async function scoreExcerpts({ cases, bytesOf, definitionOf }: PageSet): Promise<void> {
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

/** Reads real pages through the API: with no model, and with one if the environment names it. */
export async function evaluateReading(data: string): Promise<void> {
  const pages = loadPages(data);
  await scoreReader("built-in reader", pages, { outbound: pages.outbound });
  await scoreExcerpts(pages);
  const settings = Object.fromEntries(
    Object.entries(pickSettings(process.env)).filter(([name]) => name.startsWith("MODEL_")),
  );
  if (!settings.MODEL_BASE_URL) return;
  const toModel = createOutbound(settingsSchema.parse(settings));
  const outbound: Outbound = (request) =>
    (request.headers.has(OPERATOR_REQUEST_HEADER) ? toModel : pages.outbound)(request);
  await scoreReader("with the model", pages, { outbound, settings });
}
