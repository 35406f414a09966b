import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { excerptOf } from "../../../src/markets/documents/excerpt.ts";
import { parseSource } from "../../../src/markets/documents/parse.ts";
import { queryOf } from "../../../src/markets/documents/query.ts";
import { search } from "../../../src/markets/documents/search.ts";
import { findWall } from "../../../src/markets/documents/usability.ts";
import { compile } from "../../../src/markets/plans/compile.ts";
import { takeNotes } from "../../../src/markets/rating/observation.ts";
import { readExactly } from "../../../src/markets/resolution/exact.ts";
import { SAMPLE_FINAL } from "../../../src/markets/samples/definitions.ts";
import { SourceFault } from "../../../src/shared/source-fault.ts";
import { pdfTable } from "../../support/pdf.ts";

const parse = (body, type = "text/html") =>
  parseSource(typeof body === "string" ? new TextEncoder().encode(body) : body, type);
const read = async (body, type) => (await parse(body, type)).document;
const tableOf = ({ blocks }) => {
  const { header, rows } = blocks.find(({ kind }) => kind === "table");
  return [header, ...rows.map(({ cells }) => cells)];
};
const textsIn = ({ blocks }, region) =>
  blocks.filter((block) => block.region === region).map(({ text }) => text);

describe("HTML", () => {
  it("keeps a table's headers, through spans and unclosed cells", async () => {
    const document = await read(`<table>
      <thead><tr><th rowspan=2>Region<th colspan=2>Rain<tr><th>Actual<th>Normal</thead>
      <tr><td rowspan=2>North<td>1&nbsp;200<td><span hidden>0900</span>900<tr><td>7<td>8</table>`);
    expect(tableOf(document)).toEqual([
      ["Region", "Rain Actual", "Rain Normal"],
      ["North", "1 200", "900"],
      ["North", "7", "8"],
    ]);
  });

  it("reads a layout table as prose, and the table inside it as a table", async () => {
    const document = await read(
      "<table><tr><td>Intro<td><table><tr><th>A<th>B<tr><td>1<td>2</table></table>",
    );
    expect(document.blocks.map(({ kind }) => kind)).toEqual(["paragraph", "table"]);
  });

  it("tells content from furniture and hidden text", async () => {
    const document =
      await read(`<div class="sidebar-layout"><nav>Menu</nav><h1>Caf&eacute; <b>Cup</b></h1>
      <p style="display:none">Secret</p><div class="related">Teaser</div><style>p{}</style></div>`);
    expect(["main", "chrome", "hidden"].map((region) => textsIn(document, region))).toEqual([
      ["Café Cup"],
      ["Menu", "Teaser"],
      ["Secret"],
    ]);
  });

  it("keeps JSON-LD and embedded state, but not an application's wiring", async () => {
    const document =
      await read(`<script type="application/ld+json">{"@type":"SportsEvent","datePublished":"2027-03-06T23:30:00-05:00"}</script>
      <script>window.__INITIAL_STATE__ = {"config":{"cdn":"x"},"match":{"note":"a } in text"}}; start();</script>`);
    expect(document.data[1]).toEqual({ match: { note: "a } in text" } });
    expect(document.published).toBe("2027-03-06");
  });
});

describe("other formats", () => {
  it.each([
    ["commas", 'day,close\r\n2027-03-06,"1,5"\r\n'],
    ["semicolons under a title", "Prices;\n\nday;close\n2027-03-06;1,5\n"],
    ["tabs", "day\tclose\n2027-03-06\t1,5"],
  ])("CSV with %s is a table", async (_name, text) => {
    expect(tableOf(await read(text, "text/csv"))).toEqual([
      ["day", "close"],
      ["2027-03-06", "1,5"],
    ]);
  });

  it("XML becomes records", async () => {
    const { data } = await read(
      '<?xml version="1.0"?><x:day xmlns:x="u" on="2027-03-06"><rate of="JPY">127</rate><rate of="GBP">0.9</rate></x:day>',
      "text/plain",
    );
    expect(data).toEqual([
      {
        day: {
          on: "2027-03-06",
          rate: [
            { of: "JPY", value: "127" },
            { of: "GBP", value: "0.9" },
          ],
        },
      },
    ]);
  });

  it("JSON is recognised whatever it is served as, JSON Lines too", async () => {
    expect((await read('{"a":1}', "text/html")).data).toEqual([{ a: 1 }]);
    expect((await read('{"a":1}\n{"a":2}\n', "")).data).toEqual([[{ a: 1 }, { a: 2 }]]);
  });

  it("a PDF's table is rebuilt from positions, empty cells included", async () => {
    const rows = [
      ["Region", "Actual", "Normal"],
      ["North Coast", "12.5", "14"],
      ["South", "", "9"],
    ];
    expect(tableOf(await read(pdfTable("Rainfall", rows), "application/octet-stream"))).toEqual(
      rows,
    );
  });

  it.each([
    [
      "a declared code page",
      [0x4d, 0xe1, 0x6c, 0x61, 0x67, 0x61],
      "text/plain; charset=iso-8859-1",
      "Málaga",
    ],
    ["an undeclared one", [0x4d, 0xe1, 0x6c, 0x61, 0x67, 0x61], "text/plain", "Málaga"],
    ["UTF-8 mislabelled", [0x4d, 0xc3, 0xa1, 0x6c], "text/plain; charset=iso-8859-1", "Mál"],
    ["UTF-16", [0xff, 0xfe, 0x4d, 0, 0xe1, 0], "text/plain", "Má"],
    [
      "GBK named in a meta tag",
      [...new TextEncoder().encode('<meta charset="gbk">'), 0xd6, 0xd0, 0xce, 0xc4],
      "text/html",
      "中文",
    ],
  ])("%s is decoded", async (_name, bytes, type, text) => {
    expect(textsIn(await read(Uint8Array.from(bytes), type), "main")).toEqual([text]);
  });
});

describe("an excerpt", () => {
  it.each([
    ["The harbour is busy again today. ", 3000, 3600],
    ["港は今日も多くの船でにぎわっている。", 600, 1400],
  ])("of %s is one of ten that fit a model's context together", async (sentence, least, most) => {
    const document = await read(`<p>${sentence.repeat(5)}</p>`.repeat(200));
    const { excerpt } = takeNotes(document, queryOf(SAMPLE_FINAL), "https://a.example/", 10);
    expect(excerpt.length).toBeGreaterThan(least);
    expect(excerpt.length).toBeLessThanOrEqual(most);
  });

  const query = queryOf({
    ...SAMPLE_FINAL,
    prompt: "What was the closing price on 6 March 2027?",
    answer_type: "number",
    expected_results: [1],
  });

  it("holds the asked row of a long table, with its header", async () => {
    const days = Array.from(
      { length: 3000 },
      (_, at) => `${new Date(Date.UTC(2022, 0, at + 1)).toISOString().slice(0, 10)},${at}`,
    );
    const document = await read(`date,close\n${days.join("\n")}`, "text/csv");
    const excerpt = excerptOf(document, search(document, query), 400);
    expect(excerpt).toContain("[date | close]");
    expect(excerpt).toContain("2027-03-06 | 1890");
  });

  it("stays within its budget, and any soup of markup gives a document or a named fault", async () => {
    const piece = fc.constantFrom(
      "<table>",
      "<tr>",
      "<td colspan=99999 rowspan=9>",
      "</table>",
      "<script>",
      "</script>",
      "<svg>",
      "</svg>",
      "<a>",
      "</p>",
      "<h1>",
      "<title>",
      "price 6 March 2027 ",
      '{"a":',
      "[",
      "]",
      "}",
      '"',
      ",",
      "\n",
      "state = {",
    );
    await fc.assert(
      fc.asyncProperty(
        fc.string({ unit: piece, maxLength: 80, size: "max" }),
        fc.constantFrom("text/html", "text/xml", "text/csv", "application/json", ""),
        async (body, type) => {
          const parsed = await parse(body, type).catch(
            (error) => expect(error).toBeInstanceOf(SourceFault) && undefined,
          );
          if (!parsed) return;
          findWall(parsed);
          expect(
            excerptOf(parsed.document, search(parsed.document, query), 500).length,
          ).toBeLessThanOrEqual(500);
        },
      ),
    );
  });
});

describe("a very long document", () => {
  const rows = Array.from({ length: 60_000 }, (_, at) => `Harbour Cup heat ${at},Club ${at}`);
  rows.splice(50_000, 0, "Harbour Cup final 14 November 2026,Lakeside Rovers", "the next row,x");
  const parsing = () =>
    parseSource(new TextEncoder().encode(`match,winner\n${rows.join("\n")}`), "text/csv");

  it("is searched to its end, though few of its passages are kept", async () => {
    const { document } = await parsing();
    const hits = search(document, queryOf(SAMPLE_FINAL));
    expect(hits.length).toBeLessThan(10_000);
    expect(excerptOf(document, hits, 2000)).toContain("Lakeside Rovers\nthe next row");
  });

  it("is left to a model or a JSONPath, and not read in part", async () => {
    const { document } = await parsing();
    const source = { url: "https://a.example/", document };
    const reading = readExactly(source, SAMPLE_FINAL, compile(SAMPLE_FINAL).plan, Date.now());
    expect(reading.status).toBe("no_answer");
  });

  it("keeps every row of an HTML table", async () => {
    const html = `<!doctype html><table>${"<tr><td>Club<td>1".repeat(3000)}</table><p>After</p>`;
    const { blocks } = (await parseSource(new TextEncoder().encode(html), "text/html")).document;
    expect(blocks.map((block) => block.rows?.length ?? block.text)).toEqual([3000, "After"]);
  });
});
