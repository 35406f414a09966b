import fc from "fast-check";

const AWKWARD_TEXT = [
  ...["", " ", "\0", "a\0b", "\ud800", "x\udfff", "\ufeff", "\u202e", "\r\n", "İß😀", " 𝐀𩌕 "],
  ...["__proto__", "constructor", "toString", "%", "%E0%A4%A", "%00", "\\", "$&", "{0}", "(["],
  ...["'", '"', "<b>&", "-1", "-0", "1e999", "NaN", "9".repeat(400), "0x", "0.0000001", "null"],
  ...["0000-01-01T00:00:00Z", "9999-12-31T23:59:59-23:59", "2027-02-30", "+275760-09-13T00:00:00Z"],
  ...[
    "https://",
    "https://[",
    "https://a.example/%",
    "https://a.example/#$[",
    "https://xn--a.example",
  ],
  `https://${"a.".repeat(300)}example/`,
  "a".repeat(3000),
];
const AWKWARD_NUMBERS = [0, -1, 0.5, 5e-324, 2 ** 31, 2 ** 53, 8.64e15, 1e21, 1e308, -1e308];
const AWKWARD_SHAPES = [
  ...["null", "true", "[]", "{}", "[null]", "[[]]", "[{}]", '{"toString":1,"valueOf":1}'],
  ...['{"__proto__":{"polluted":true}}', '{"length":1e9}', `${"[".repeat(55)}${"]".repeat(55)}`],
];

export const awkwardText = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...AWKWARD_TEXT) },
  fc.string({ unit: "binary" }),
);

export const awkwardValue = fc.oneof(
  awkwardText,
  fc.constantFrom(...AWKWARD_NUMBERS),
  fc.constantFrom(...AWKWARD_SHAPES).map((text) => JSON.parse(text)),
);

const isTree = (value) => typeof value === "object" && value !== null;

const placesIn = (value) => [
  [],
  ...Object.entries(isTree(value) ? value : {}).flatMap(([key, inner]) =>
    placesIn(inner).map((rest) => [key, ...rest]),
  ),
];

function changeAt(value, [key, ...rest], change) {
  if (key === undefined) return change(value);
  const entries = Object.entries(value)
    .map(([name, inner]) => [name, name === key ? changeAt(inner, rest, change) : inner])
    .filter(([, inner]) => inner !== undefined);
  return Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
}

const splice = fc
  .tuple(fc.nat(), fc.nat(12), fc.oneof(awkwardText, fc.nat(), fc.constant("")))
  .map(([place, length, insert]) => (text) => {
    const at = place % (text.length + 1);
    // A number stands for a copy of another part, which keeps to the text's own syntax.
    const from = typeof insert === "number" ? insert % (text.length + 1) : undefined;
    const piece = from === undefined ? insert : text.slice(from, from + 20);
    return text.slice(0, at) + piece + text.slice(at + length);
  });

/** Text from `sound`, with a few pieces cut, moved or put in. */
export const damagedText = (sound) =>
  fc
    .tuple(sound, fc.array(splice, { minLength: 1, maxLength: 3 }))
    .map(([text, edits]) => edits.reduce((result, edit) => edit(result), text));

const change = fc.oneof(
  awkwardValue.map((value) => () => value),
  // A value of the same type gets further.
  fc.tuple(splice, fc.constantFrom(...AWKWARD_NUMBERS)).map(
    ([edit, number]) =>
      (old) =>
        typeof old === "string" ? edit(old) : number,
  ),
  fc.constantFrom(
    () => undefined,
    (old) => (Array.isArray(old) ? [...old, ...old] : [old]),
  ),
  fc.tuple(awkwardText, awkwardValue).map(([key, value]) => (old) => ({
    ...(isTree(old) && old),
    [key]: value,
  })),
);

/** JSON from `sound`, with one or two places, at any depth, replaced, removed or added to. */
export const damaged = (sound) =>
  fc
    .tuple(sound, fc.array(fc.tuple(fc.nat(), change), { minLength: 1, maxLength: 2 }))
    .map(([value, edits]) =>
      edits.reduce((result, [pick, edit]) => {
        const places = placesIn(result);
        return changeAt(result, places[pick % places.length], edit) ?? null;
      }, value),
    );

export const damagedBytes = (sound) =>
  fc
    .tuple(sound, fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }), fc.option(fc.nat()))
    .map(([bytes, edits, cut]) => {
      const copy = bytes.slice();
      for (const [at, byte] of edits) copy[at % copy.length] = byte;
      return cut === null ? copy : copy.slice(0, cut % copy.length);
    });
