import { describe, expect, it } from "vitest";
import { parseSource } from "../../../src/markets/documents/parse.ts";
import { findWall } from "../../../src/markets/documents/usability.ts";

const parse = (text, type) => parseSource(new TextEncoder().encode(text), type);
/** A table as its caption in brackets, its header and its rows; a paragraph as its text. */
const outline = async (text, type = "text/csv") =>
  (await parse(text, type)).document.blocks.map((block) =>
    block.kind === "table"
      ? (block.caption && `[${block.caption}] `) +
        [block.header, ...block.rows.map(({ cells }) => cells)]
          .map((cells) => cells.join("|"))
          .join(" / ")
      : block.text,
  );

const [A, B, C] = ["2027-05-03", "2027-05-04", "2027-05-05"];
const FILE = `day,rain,snow\n${A},4.5,1\n${B},6.5,2\n`;
const TABLE = `day|rain|snow / ${A}|4.5|1 / ${B}|6.5|2`;

describe.each(["text/csv", "text/plain", ""])("a CSV served as '%s'", (type) => {
  it.each([
    ["a declared separator", `sep=;\r\nday;rain\r\n${A};4,5`, [`day|rain / ${A}|4,5`]],
    ["trailing delimiters on rows", `day,rain,snow\n${A},4.5,1,\n${B},6.5,2,`, [TABLE]],
    ["one on one row", `day,rain,snow\n${A},4.5,1\n${B},6.5,2,,`, [TABLE]],
    ["one on the header", FILE.replace("snow", "snow,"), [TABLE]],
    ["one on every line", FILE.replaceAll("\n", ",\n"), [TABLE]],
    ["mixed line ends", `day,rain,snow\r${A},4.5,1\r\n${B},6.5,2\n`, [TABLE]],
    [
      "a title as wide as the table",
      `Fell Top,gauge,mm\n${FILE}`,
      [`[Fell Top gauge mm] ${TABLE}`],
    ],
    ["a dated title", `Fell Top,${C},mm\n${FILE}`, [`[Fell Top ${C} mm] ${TABLE}`]],
    [
      "pairs above it",
      `Site,Fell Top\nIssued,${C}\nUnit,mm\n\n${FILE}`,
      [`[Site Fell Top\nIssued ${C}\nUnit mm] ${TABLE}`],
    ],
    [
      "commas in the titles of semicolons",
      `Fell Top, north\nRain, mm\nday;rain\n${A};4,5`,
      [`[Fell Top, north\nRain, mm] day|rain / ${A}|4,5`],
    ],
    [
      "comments",
      `# gauge 7, north, mm\n${FILE}#${C},9,9`,
      ["# gauge 7, north, mm", `#${C},9,9`, TABLE],
    ],
    ["a header in a comment", `# ${FILE}`, [TABLE]],
    [
      "ranks",
      "#,club,points\n1,Otters,30\n2,Herons,28",
      ["#|club|points / 1|Otters|30 / 2|Herons|28"],
    ],
    [
      "notes",
      `${FILE}\nSource: the warden, by hand, daily\nAll in mm,,`,
      [TABLE, "Source: the warden, by hand, daily", "All in mm"],
    ],
    [
      "units under the header",
      `day,rain,snow\n,mm,cm\n${A},4.5,1`,
      [`day|rain mm|snow cm / ${A}|4.5|1`],
    ],
    [
      "R's row names",
      `"day","rain"\n"1","${A}",4.5\n"2","${B}",6.5`,
      [`|day|rain / 1|${A}|4.5 / 2|${B}|6.5`],
    ],
    [
      "a thousands comma in every row",
      `day,visits\n${A},1,200\n${B},1,300`,
      [`day|visits / ${A}|1|200 / ${B}|1|300`],
    ],
    ["the same after ranks", "rank,visits\n1,2,300\n2,1,200", ["rank|visits / 1|2|300 / 2|1|200"]],
    [
      "one long row",
      `club,gate\nOtters,2,400\nHerons,800`,
      ["club|gate / Otters|2|400 / Herons|800"],
    ],
    ["one short row", `day,rain,snow\n${A},1\n${B},6.5,2`, [`day|rain|snow / ${A}|1 / ${B}|6.5|2`]],
    [
      "a row pushed into an empty column",
      `day,visits,by\n${A},900,\n${B},1,300,`,
      [`day|visits|by / ${A}|900| / ${B}|1|300|`],
    ],
    [
      "a short row among trailing delimiters",
      `day,rain,snow\n${A},4.5,1,\n${B},6.5,2,\n${C},3,`,
      [`${TABLE} / ${C}|3`],
    ],
    [
      "rows without values",
      "club,gate\nOtters,n/a\nHerons,800\nPike,postponed\nEels,70",
      ["club|gate / Otters|n/a / Herons|800 / Pike|postponed / Eels|70"],
    ],
    [
      "a value like a year",
      "club,gate\nOtters,2010\nHerons,800",
      ["club|gate / Otters|2010 / Herons|800"],
    ],
    ["years for columns", "crop,2025,2026\nOats,4.5,5.5", ["crop|2025|2026 / Oats|4.5|5.5"]],
    ["days for columns", `site,${A},${B}\nFell,4,5`, [`site|${A}|${B} / Fell|4|5`]],
    ["a second header", `${FILE}snow,day,rain\n3,${C},8.5`, [TABLE, `snow|day|rain / 3|${C}|8.5`]],
    [
      "a second table with other names",
      `${FILE}when,gust\n${C},40`,
      [TABLE, `when|gust / ${C}|40`],
    ],
    [
      "a second table under a title",
      `${FILE}\nLow Moor\nday,snow\n${C},3`,
      [TABLE, `[Low Moor] day|snow / ${C}|3`],
    ],
    [
      "the same with commas",
      `${FILE}\nLow Moor,gauge,mm\nday,snow,rain\n${C},3,4`,
      [TABLE, `[Low Moor gauge mm] day|snow|rain / ${C}|3|4`],
    ],
    [
      "more rows under a title",
      `${FILE}Low Moor,,\n${A},7,8`,
      [TABLE, `[Low Moor] day|rain|snow / ${A}|7|8`],
    ],
    [
      "two tables of words",
      "match,winner\nSemi,Otters\nwinner,match\nHerons,Final",
      ["match|winner / Semi|Otters", "winner|match / Herons|Final"],
    ],
    [
      "a name with no cell after it",
      "club,gate\nOtters,9\nHerons\nPike,3",
      ["club|gate / Otters|9 / Herons / Pike|3"],
    ],
    ["spaces in rows only", "name,value\nOtters, 9\nPike, 3", ["name|value / Otters|9 / Pike|3"]],
    ["no header", `${A},4.5\n${B},6.5`, [` / ${A}|4.5 / ${B}|6.5`]],
    ["only a header", "date,rain\n", ["date|rain"]],
  ])("with %s", async (_name, text, blocks) => {
    expect(await outline(text, type)).toEqual(blocks);
  });
});

describe("a CSV", () => {
  it("tells its delimiter", async () => {
    const { document } = await parse(`day;rain\n${A};4,5`, "");
    expect(document.blocks).toMatchObject([{ delimiter: ";" }]);
  });

  it("is usable before it has rows", async () => {
    expect(findWall(await parse("date,rain\n", "text/csv"))).toBeUndefined();
  });

  it.each([
    "Time, please",
    "The Otters won, at last.\nThe gate was 2,400 in all.",
    "On the day, it rained\nBy 5, it had stopped",
  ])("is not seen in %j", async (text) => {
    expect((await parse(text, "text/plain")).document.format).toBe("text");
  });
});
