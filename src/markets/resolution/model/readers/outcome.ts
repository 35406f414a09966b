// Where there is no plan, the model names the outcome itself.
import Big from "big.js";
import * as z from "zod";
import { fold } from "../../../../shared/text/strings.ts";
import type { Definition } from "../../../definition/definition.ts";
import { isCatchAll, isDraw, isYesOrNo } from "../../../definition/outcomes.ts";
import { checkAskedTime, checkTimeIsUp } from "../checks/asked-time.ts";
import { isUnfinished } from "../checks/finality.ts";
import { couldSpell, isNamedIn, isSameName } from "../checks/names.ts";
import { isSameNumber, numbersIn, scaleSetBy } from "../checks/numbers.ts";
import type { Excerpt } from "../excerpt.ts";
import {
  isHedged,
  outcomeHolding,
  outcomesOf,
  rangesOf,
  readValue,
  VALUE_RULES,
} from "../named-value.ts";
import { locateQuote, type Quote } from "../quote.ts";
import { type Reader, reasoning, replyObject } from "../reader.ts";
import { abstain, reject } from "../rejection.ts";

const INSTRUCTIONS = `Answer only if the source states the final outcome of the very event, date, edition and measure that the market asks about. Otherwise the status is "cannot_tell". ${VALUE_RULES}`;

const reply = replyObject({
  reasoning,
  status: z.enum(["answer", "cannot_tell"]),
  value: z.union([z.string(), z.number()]).nullable(),
  quote: z.string().nullable(),
  written: z.string().nullable().describe("If the value is a name: how the quote spells it."),
});

type Reply = z.infer<typeof reply>;

export interface NamedOutcome {
  value: string | number;
  quote: Quote;
}

/** The quote's numbers, in the scale that the prompt asks for. */
function askedNumbersIn(quote: Quote, { prompt }: Definition, excerpt: Excerpt): number[] {
  const scale = `1e${-(scaleSetBy(prompt) ?? 0)}`;
  return numbersIn(quote, excerpt).map(({ value }) => new Big(value).times(scale).toNumber());
}

function holdsName(
  name: string,
  written: string,
  quote: Quote,
  rivals: string[],
  excerpt: Excerpt,
) {
  if (isNamedIn(name, quote.statement)) return true;
  const isRival = rivals.some((rival) => isSameName(rival, written));
  return !isRival && isNamedIn(written, quote.statement) && couldSpell(written, name, excerpt);
}

/** No word shows a Yes, a No or a draw in every language. Those rest on the second reading. */
function holdsValue(
  { value, quote }: NamedOutcome,
  written: string | null,
  definition: Definition,
  excerpt: Excerpt,
): boolean {
  const numbers = askedNumbersIn(quote, definition, excerpt);
  if (typeof value === "number") return numbers.some((it) => isSameNumber(it, value));
  const ranges = rangesOf(definition);
  if (ranges.length > 0) return numbers.some((it) => outcomeHolding(it, ranges) === value);
  if (isYesOrNo(value) || isDraw(value)) return true;
  const rivals = outcomesOf(definition).filter((outcome) => outcome !== value);
  return holdsName(value, written ?? value, quote, rivals, excerpt);
}

export const outcomeReader = (
  definition: Definition,
  excerpt: Excerpt,
  now: number,
): Reader<Reply, NamedOutcome> => ({
  instructions: INSTRUCTIONS,
  reply,
  check({ reasoning, status, value: named, quote: given, written }) {
    if (status === "cannot_tell" || named === null || isHedged(reasoning))
      return abstain(reasoning);
    const value = readValue(named, definition);
    if (value === undefined || isCatchAll(String(value)))
      return reject("The model's answer is not one clear value.");
    const quote = locateQuote(given, excerpt);
    if (!holdsValue({ value, quote }, written, definition, excerpt))
      reject("The model's quote does not hold its answer.");
    if (isUnfinished(quote)) reject("The model's quote is of something that is not final.");
    checkAskedTime(quote, definition);
    if (["no", "false"].includes(fold(String(value))))
      checkTimeIsUp(quote, definition, excerpt, now);
    return { value, quote };
  },
});
