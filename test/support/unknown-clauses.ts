import fc from "fast-check";

const thing = fc.constantFrom(
  "the referee",
  "the harbourmaster",
  "Ada Brook",
  "the board",
  "nobody",
  "our moderator",
  "the exchange",
  "the crowd",
);
const deed = fc.constantFrom(
  "resigns",
  "agrees",
  "objects in writing",
  "is replaced",
  "says so",
  "wears a hat",
  "scores twice",
  "has left",
  "confirms it",
);
const event = fc.tuple(thing, deed).map((words) => words.join(" "));
const link = fc.constantFrom(
  "if",
  "unless",
  "provided that",
  "only if",
  "and",
  "but only once",
  "as long as",
  "given that",
  "where",
  "assuming",
  "so long as",
  "on condition that",
);
const sentence = fc.oneof(
  event.map((text) => `${text[0].toUpperCase()}${text.slice(1)}.`),
  fc.tuple(link, event).map(([word, text]) => `Resolves No ${word} ${text}.`),
  event.map((text) => `If ${text}, the market resolves 50-50.`),
  event.map((text) => `The resolution source is the official website, unless ${text}.`),
  event.map((text) => `This is void when ${text}.`),
);

/** Ways to add to a prompt a clause that no grammar knows. */
export const unknownClauses = fc.oneof(
  sentence.map((text) => (prompt) => `${prompt} ${text}`),
  sentence.map((text) => (prompt) => `${prompt}\n\n${text}`),
  sentence.map((text) => (prompt) => `${text} ${prompt}`),
  fc.tuple(fc.constantFrom(" ", ", "), link, event).map(
    ([mark, word, text]) =>
      (prompt) =>
        prompt.replace(/\?|$/, (end) => `${mark}${word} ${text}${end}`),
  ),
  event.map((text) => (prompt) => prompt.replace(/\?|$/, (end) => ` (${text})${end}`)),
);
