// Whether a quote is about the plan's subject, as far as names can tell.
import { splitIdentifiers } from "../../../../shared/text/words.ts";
import type { Excerpt } from "../excerpt.ts";
import type { Quote } from "../quote.ts";
import { reject } from "../rejection.ts";
import { couldSpell, isNamedIn } from "./names.ts";

const namesIn = (aliases: readonly string[], text: string): boolean =>
  aliases.some((name) => isNamedIn(name, text) || isNamedIn(name, splitIdentifiers(text)));

/** A table that names the subject in other rows is not about it as a whole. */
function isAnotherRow(aliases: readonly string[], quote: Quote, excerpt: Excerpt): boolean {
  const { kind, context } = quote.passage;
  if (kind === "prose" || namesIn(aliases, quote.statement)) return false;
  return excerpt.stretches
    .flat()
    .some((row) => row.kind === kind && row.context === context && namesIn(aliases, row.text));
}

/** `written` is the subject as the model says that the source names it. */
export function checkSubject(
  names: readonly (readonly string[])[],
  written: string | null,
  quote: Quote,
  excerpt: Excerpt,
): void {
  if (names.length === 0) return;
  const { statement, passage } = quote;
  const around = [statement, passage.text, passage.context, excerpt.title, excerpt.url].join("\n");
  const couldBe = (aliases: readonly string[]): boolean =>
    aliases.some((name) => couldSpell(written ?? name, name, excerpt));
  const isWritten = written ? isNamedIn(written, around) : false;
  const isBorneOut = (aliases: readonly string[]): boolean =>
    !isAnotherRow(written ? [...aliases, written] : aliases, quote, excerpt) &&
    (namesIn(aliases, `${excerpt.text}\n${excerpt.url}`) || (isWritten && couldBe(aliases)));
  const isNear = isWritten || names.some((aliases) => namesIn(aliases, around));
  if (!isNear || !names.some(couldBe) || !names.every(isBorneOut))
    reject("The model's quote is not shown to be about the asked subject.");
}
