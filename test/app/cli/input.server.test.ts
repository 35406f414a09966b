import { describe, expect, it } from "vitest";
import { stringify } from "yaml";
import { decodeFile } from "../../../src/app/cli/input/decode.ts";
import { entriesOfText } from "../../../src/app/cli/input/entries.ts";
import { parseDefinition } from "../../../src/app/client/offline.ts";
import { SAMPLE_FINAL } from "../../../src/markets/samples/definitions.ts";

const MARKET = { ...SAMPLE_FINAL, prompt: "Who won in Málaga – the final?" };
const LINE = JSON.stringify(MARKET);
const JSON_TEXT = JSON.stringify(MARKET, null, 2);
const YAML_TEXT = stringify(MARKET);
const WINDOWS_1252 = Buffer.from(JSON_TEXT.replace("–", "\x96"), "latin1");

const read = (content, encoding) => entriesOfText(decodeFile(Buffer.from(content), encoding), "f");
const outline = (content) =>
  read(content).map(({ where, kind, error }) => `${where} ${error?.message ?? kind}`);

describe("a definition as people save it", () => {
  it.each(
    Object.entries({
      "a byte-order mark": `\ufeff${JSON_TEXT}`,
      "UTF-16": Buffer.from(`\ufeff${JSON_TEXT}`, "utf16le"),
      "big-endian UTF-16 with no mark": Buffer.from(YAML_TEXT, "utf16le").swap16(),
      CRLF: YAML_TEXT.replaceAll("\n", "\r\n"),
      "a fence in a chat's reply": `Here it is:\n\n\`\`\`json\n${JSON_TEXT}\n\`\`\`\nGood luck!`,
      "a fence round YAML": `\`\`\`\n${YAML_TEXT}\`\`\``,
      "comments and trailing commas": `// mine\n${JSON_TEXT.replace(/"\n/g, '", /* last */\n')}`,
      "no-break spaces in JSON": JSON_TEXT.replace(/^ +|(?<=":) /gm, "\u00a0"),
      "no-break spaces in YAML": YAML_TEXT.replace(/(?<=:) /g, "\u00a0"),
      "YAML 1.1": `%YAML 1.1\n---\n${YAML_TEXT}`,
      "another date": YAML_TEXT.replace("2026-11-15T00:00:00Z", "15.11.2026 01:00 +01:00"),
    }),
  )("is the same with %s", (_name, content) => {
    expect(read(content).map(({ value }) => parseDefinition(value))).toEqual([
      parseDefinition(MARKET),
    ]);
  });

  it("needs its code page named, and never guesses it", () => {
    expect(() => read(WINDOWS_1252)).toThrow(/^line 2: "M.laga" .* --encoding windows-1252/);
    expect(read(WINDOWS_1252, "windows-1252")[0].value).toEqual(MARKET);
    expect(read(JSON_TEXT, "windows-1252")[0].value).toEqual(MARKET);
  });

  it.each(["==", "!=", ">", ">=", "<", "<="])("may leave %s unquoted in YAML", (operator) => {
    const [{ value }] = read(`comparison_operator: ${operator} # why\nprompt: P`);
    expect(value).toEqual({ comparison_operator: operator, prompt: "P" });
  });

  it("keeps YAML's outcomes as they were written", () => {
    const [{ value }] = read("answer_type: string\nexpected_results: [Yes, No, True, 007, 1.10]");
    expect(value.expected_results).toEqual(["Yes", "No", "True", "007", "1.10"]);
  });
});

describe("a file's entries", () => {
  it.each([
    [`[${LINE}, 5, {"title": "T"}]`, ["f[0] definition", "f[1] is not a market", "f[2] listing"]],
    [`{"markets": [${LINE}]}`, ["f[0] definition"]],
    ["listings:\n  - title: T", ["f[0] listing"]],
    [
      `${LINE}\n\n{"prompt": \noops\n${LINE}`,
      ["f:1 definition", "f:3 is not valid JSON", "f:4 is not valid JSON", "f:5 definition"],
    ],
    [`oops\n${LINE}\n${LINE}`, ["f:1 is not valid JSON", "f:2 definition", "f:3 definition"]],
    [`${JSON_TEXT}\n${JSON_TEXT}`, ["f:1 definition", "f:20 definition"]],
    ['{\n  "prompt": "P"\n  "answer_type": "string"\n}', ["f:3 is not valid JSON"]],
    ["title: A\n---\ntitle: B: C\n---\n", ["f:1 listing", "f:3 is not valid YAML"]],
    ["prompt: Who is #1 in May?", ["f:1 # starts a comment"]],
    ["title: *new*", ["f:1 has an alias"]],
    ["[".repeat(100_000), ["f:1 is nested"]],
    ["[Breaking] Will it rain?\nResolves Yes if so.", ["f prose"]],
    [`https://a.example/m\n\n${"a".repeat(32)}`, ["f:1 url", "f:3 id"]],
    ["[]", ["f is an empty list"]],
    [" \n", ["f is empty"]],
  ])("are each found or faulted in place (%#)", (content, starts) => {
    expect(outline(content).map((line, at) => line.slice(0, starts[at]?.length))).toEqual(starts);
  });
});

it("a table is not taken for one market's rules", () => {
  expect(entriesOfText("title,rules\nRain?,Yes if it rains", "markets.csv")).toMatchObject([
    { kind: "unreadable", error: { message: expect.stringContaining("is a table") } },
  ]);
});
