import { html, web } from "./web.ts";

export const REPORT =
  "<h1>Glacier Cup final</h1><p>Northport beat Southbay 3-1 in the Glacier Cup final on 6 March 2027.</p>";

/** URLs on `count` different providers, each serving the report. */
export const reports = (count, page = REPORT) =>
  Array.from({ length: count }, (_, at) =>
    web.serve(`https://news${at}.example/2027-03-06/final`, html(page)),
  );

export function market(fields = {}) {
  const source_urls = fields.source_urls ?? reports(5);
  return {
    prompt: "Who won the Glacier Cup final on 6 March 2027?",
    answer_type: "string",
    expected_results: ["Northport", "Southbay"],
    min_agreement: Math.ceil(source_urls.length * 0.8),
    resolution_start: "2027-03-07T06:00:00Z",
    resolution_end: "2027-03-09T06:00:00Z",
    ...fields,
    source_urls,
  };
}
