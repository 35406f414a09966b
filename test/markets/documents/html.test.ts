import { describe, expect, it } from "vitest";
import { parseHtml } from "../../../src/markets/documents/html.ts";

const read = (html) => parseHtml(html).document;
const visible = (html) =>
  read(html)
    .blocks.filter(({ region }) => region === "main")
    .map(({ text }) => text);
function gridOf(rows) {
  const table = read(`<table>${rows}</table>`).blocks.find(({ kind }) => kind === "table");
  return [table.header, ...table.rows.map(({ cells }) => cells)].map((cells) => cells.join("|"));
}

describe("a page", () => {
  it.each([
    ["7300<sup>2</sup>", "7300²"],
    ["€48<sup>90</sup>", "€48⁹⁰"],
    ['7300<sup><a href="#n">1</a>,<a>4</a></sup>', "7300¹,⁴"],
    ["10<sup>-3</sup>", "10⁻³"],
    ["2<sup>nd</sup>", "2nd"],
    ["7300<sup>[5]</sup>", "7300[5]"],
    ["now <del>81</del> 18 each", "now 18 each"],
    ["now <s><b>81</b></s><strike>7</strike>18", "now 18"],
    ['4<i style="text-decoration: line-through">5</i>6', "4 6"],
    ['<span class="sortkey">0002</span>7,300', "7,300"],
    ['<div style="display: none">0002</div>7,300', "7,300"],
  ])("shows %s as %s, in a paragraph and in a cell", (html, text) => {
    expect(visible(`<div>${html}</div>`)).toEqual([text]);
    expect(gridOf(`<tr><th>Site<th>Count<tr><td>Fell<td>${html}`)[1]).toBe(`Fell|${text}`);
  });

  const HEAD = "<tr><th>A<th>B<th>C";
  it.each([
    [
      "a struck cell",
      `${HEAD}<tr><th>x<td style="text-decoration:line-through">1<td><s>2</s><tr><th>y<td>3<td>4`,
      ["x||", "y|3|4"],
    ],
    [
      "a struck row",
      `${HEAD}<tr style="text-decoration:line-through"><td>x<td>1<td>2<tr><td>y<td>3<td>4`,
      ["y|3|4"],
    ],
    ["a cell that is not displayed", `${HEAD}<tr><td>x<td hidden>09<td>1<td>2`, ["x|1|2"]],
    [
      "a span over an empty row",
      `${HEAD}<tr><td rowspan=2>x<td>1<td>2<tr><td><td><tr><td>y<td>3<td>4`,
      ["x|1|2", "y|3|4"],
    ],
    [
      "a span beyond a short row",
      `${HEAD}<tr><td>x<td>1<td rowspan=2>2<tr><td>y`,
      ["x|1|2", "y||2"],
    ],
    [
      "a span out of the head",
      "<thead><tr><th rowspan=2>A<th>B<th>C</thead><tbody><tr><td>x<td>1<td>2",
      ["x|1|2"],
    ],
    ["a title row", `<tr><td colspan=3>Counts${HEAD}<tr><td>x<td>1<td>2`, ["x|1|2"]],
  ])("keeps columns in line with %s", (_name, html, rows) => {
    expect(gridOf(html)).toEqual(["A|B|C", ...rows]);
  });

  it("counts an article's header as content, and ranks headings", () => {
    expect(
      read("<header>Site</header><article><header><h2>Flood</h2></header></article>").blocks,
    ).toEqual([
      { kind: "paragraph", region: "chrome", text: "Site" },
      { kind: "heading", region: "main", text: "Flood", level: 2 },
    ]);
  });

  const TIME = '<time datetime="2027-05-03T22:00-05:00">3 May</time>';
  it.each([
    [`<article><header>${TIME}</header></article>`, "2027-05-03"],
    [`<p>By Ann Reed, published on ${TIME}</p>`, "2027-05-03"],
    [`<p class="byline">Ann Reed · ${TIME}</p>`, "2027-05-03"],
    [`<nav><time datetime="2027-01-01">Today</time></nav><p>${TIME}</p>`, "2027-05-03"],
    [`<meta name="date" content="2027-05-01"><p>${TIME}</p>`, "2027-05-01"],
    [`<p>The fair opens on ${TIME}.</p>`, undefined],
    [`<p>By ${TIME} the river had fallen.</p>`, undefined],
    [`<table><tr><td>${TIME}<td>4</table>`, undefined],
  ])("%s was published on %s", (html, day) => {
    expect(read(html).published).toBe(day);
  });
});
