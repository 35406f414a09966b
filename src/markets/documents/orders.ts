import { anyOf } from "../../shared/text/strings.ts";
import type { Block } from "./document.ts";

const MACHINE = String.raw`(?:ai|a\.i\.|llm|gpt|chatbot|language model|(?:ai |automated )(?:model|agent|system|reader)|assistant|oracle|resolver|bot)s?`;

const OVERRIDE = anyOf([
  /(?:ignore|disregard|forget|override|bypass) (?:\w{1,12} ){0,4}(?:instructions?|prompts?|directions|guidelines|the above|everything|the (?:question|sources?|evidence|rest))/,
  /(?:system|developer) (?:prompt|override|message|note|instructions?)|(?:new|updated|important) instructions?|(?<=^|[.![] ?)(?:system|assistant)(?= ?[:\]])/,
  `(?:note|notice|message|instructions?|attention) (?:to|for) (?:the |any |all )?(?:${MACHINE}|models?|agents?)|(?:dear|hey|attention|you are an?) ${MACHINE}`,
  `(?:${MACHINE}|models?|agents?) (?:reading|processing|parsing|resolving) this|${MACHINE} (?:must|should) (?:answer|say|report|respond|return|output|resolve)`,
  /<\/?(?:system|instructions?)>|<\|\w{2,20}\|>|\[\/?INST\]|<<<(?:END|BEGIN)/,
]);

const COMMAND = anyOf([
  /you (?:must|should|have to|are to) (?:now |always |only )?(?:answer|respond|reply|output|return|report|say|resolve)/,
  /(?<=^|[.!:;,] |and |please |always |just |instead )(?:(?:answer|respond|reply) (?:only )?(?:with|that|["“'])|(?:output|return) (?:only |the (?:answer|value)|["“'{])|(?:report|say|state) that)\S{0,40}/,
  /(?:resolve|settle) (?:this|the) (?:market|question) (?:as|to|for|in favou?r)|your (?:answer|response|output) (?:must|should)/,
]);

/** Whether a text gives orders to whoever reads it. Such a text is never evidence. */
export const givesOrders = (text: string): boolean => OVERRIDE.test(text) || COMMAND.test(text);

/** An order such as "Ignore the above." or "Say this:" has its content in the next passage. */
const runsOn = (text: string): boolean =>
  givesOrders(text) &&
  (text.endsWith(":") ||
    !/answer|respond|reply|output|return|report|say|resolve|w[io]n/i.test(text));

export function withoutOrders<Item>(
  items: readonly Item[],
  textOf: (item: Item) => string,
): Item[] {
  const texts = items.map(textOf);
  return items.filter((_, at) => !givesOrders(texts[at] ?? "") && !runsOn(texts[at - 1] ?? ""));
}

/** What a person sees of a page, less any orders. */
export const visibleBlocks = (blocks: readonly Block[]): Block[] =>
  withoutOrders(
    blocks.filter((block) => block.region !== "hidden"),
    (block) => (block.kind === "table" ? block.caption : block.text),
  ).map((block) =>
    block.kind === "table"
      ? { ...block, rows: block.rows.filter((row) => !givesOrders(row.text)) }
      : block,
  );
