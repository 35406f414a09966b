import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { selectPath } from "../../../src/markets/documents/json-path.ts";
import { extentsOf } from "../../../src/markets/documents/locate.ts";
import { measureJson } from "../../../src/shared/json.ts";

function fragment(text, ...paths) {
  const found = extentsOf({ format: "json", written: [text] }, 0, paths).filter(Boolean);
  const [starts, ends] = [found.map(({ start }) => start), found.map(({ end }) => end)];
  return text.slice(Math.min(...starts), Math.max(0, ...ends));
}

describe("a JSONPath", () => {
  it("filters rows by an index", () => {
    const row = fc.array(fc.constantFrom(0, 7, -2, 1809302400000), { maxLength: 4 });
    fc.assert(
      fc.property(
        fc.array(row),
        fc.integer({ min: -2, max: 2 }),
        fc.nat(3),
        fc.constantFrom(0, 1809302400000),
        (rows, key, column, wanted) => {
          expect([...selectPath(rows, `$[?@[${key}]==${wanted}][${column}]`)]).toEqual(
            rows.flatMap((cells, at) =>
              cells.at(key) === wanted && column < cells.length
                ? { value: cells[column], path: [at, column] }
                : [],
            ),
          );
        },
      ),
      { seed: 1 },
    );
  });

  it("finds descendants, and gives their keys as they are", () => {
    expect([...selectPath({ n: 1, "it's\n": [{ n: 2 }] }, "$..n")]).toEqual([
      { value: 1, path: ["n"] },
      { value: 2, path: ["it's\n", 0, "n"] },
    ]);
  });

  it("goes no further than it is asked to", () => {
    const list = Object.defineProperty([1, 2], 1, { get: () => expect.unreachable() });
    const [first] = selectPath(list, "$[*]");
    expect(first.value).toBe(1);
  });

  it.each(["$[", "rain", "$.a b", "$[?@.a=1]"])("%s is refused at once", (path) => {
    expect(() => selectPath({}, path)).toThrow();
  });
});

describe("written JSON", () => {
  it.each([
    ['{"a": [1, {"b": "x\\\\"}, 3.50]}', [["a", 2]], "3.50"],
    ['{"a":{"b":1},"\\u0061":{"b":2}}', [["a", "b"]], '"b":2'],
    ['{"a":[5,6],"c":0,"a":[7,8]}', [["a", 0]], "7"],
    ['{"a":[[5],6],"c":0}', [["a"], ["a", 0, 0]], '"a":[[5],6]'],
    ['{"a":{"b":1},"a":{}}', [["a", "b"]], ""],
    [
      '[["\\"]",1],[2, 3, 4]]',
      [
        [1, 0],
        [1, 1],
      ],
      "2, 3",
    ],
    ['{"a":1}\n{"a":2}', [[1, "a"]], '"a":2'],
    ["[1,2]\n[3,4]", [[0, 1]], "2"],
  ])("%s at %j is %s", (text, paths, quote) => {
    expect(fragment(text, ...paths)).toBe(quote);
  });

  it("is measured past brackets and escapes in strings", () => {
    expect(measureJson('["[\\"[\\\\",[1,2]] x')).toEqual({ end: 16, depth: 2, values: 4 });
  });
});
