// Rules may give a figure a name of their own: "The end price is the close of ...".

const ROLE =
  "start|starting|end|ending|initial|final|opening|closing|first|second|earlier|later|base|baseline|reference|settlement|resolution|observed|relevant";
const TERM = `(?:${ROLE}) (?:price|close|value|temperature)|observation|(?:price|close) [AB]`;
const DEFINITION = new RegExp(
  `^(?:The )?["“]?(?<term>${TERM})["”]?(?::| =| is defined as| is| means| will be) (?<meaning>the .+?)\\.?$`,
  "i",
);
const MENTION = new RegExp(`(?:\\bthe )?["“]?\\b(${TERM})\\b["”]?(?! of| for)`, "gi");
const IS_RULE = /\b(?:if|when|contains|containing)\b/i;

/** The sentences with each such name written out in the rules. A definition that was used is left empty. */
export function withTermsExpanded(sentences: readonly string[]): string[] {
  const definitions = sentences.map((text, at) => (at > 0 ? DEFINITION.exec(text) : null));
  const used = new Set<number>();
  function meaningOf(mention: string, term: string): string {
    const at = definitions.findIndex(
      (each) => each?.groups?.term?.toLowerCase() === term.toLowerCase(),
    );
    used.add(at);
    return definitions[at]?.groups?.meaning ?? mention;
  }
  return sentences
    .map((text, at) =>
      at > 0 && !definitions[at] && IS_RULE.test(text) ? text.replace(MENTION, meaningOf) : text,
    )
    .map((text, at) => (used.has(at) ? "" : text));
}
