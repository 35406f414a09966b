import { findQuantities } from "../../../shared/text/quantities.ts";
import type { Definition } from "../../definition/definition.ts";
import type { Claim } from "./claim.ts";
import { namesOf, properNames } from "./names.ts";

/** A yes/no question as the open one that settles it. */
interface Reduction {
  open: Definition;
  /** Undefined where the open question's answer leaves it in doubt. */
  decide(claim: Claim, quote: string): boolean | undefined;
}

const WINS =
  /^(?:did|will|has|have) (?:the )?(.{2,60}?) (win|won|beat|beaten|defeat(?:ed)?) (.{3,200}?)\?/i;
const COMPARES =
  /^(?:did|will|was|were|is) (.{3,150}?) (?:be )?(above|over|exceed|(?:more|higher|greater) than|at least|below|under|(?:less|lower|fewer) than|at most) (.{1,150}?)\?/i;
/** Conditions that one result or one figure cannot settle. */
const COMPOUND =
  /\b(?:and|or|not|by|before|ever|any|every|all|both|without|again|if|unless|between|during|than|least)\b/i;

function winning(definition: Definition): Reduction | undefined {
  const [whole, subject = "", verb = "", rest = ""] = WINS.exec(definition.prompt) ?? [];
  if (!whole || properNames(subject)[0]?.text !== subject || COMPOUND.test(rest)) return undefined;
  const against = /^w/i.test(verb) ? /\b(?:against|over) (.*)/.exec(rest)?.[1] : rest;
  const opponent = against ? properNames(against)[0]?.text : undefined;
  if (against && !(opponent && against.replace(/^the /, "").startsWith(opponent))) return undefined;
  const asking = against
    ? `${subject} vs ${against} ${rest.slice(0, -against.length).replace(/(?:against|over) $/, "")}`
    : rest;
  const names = opponent ? [subject, opponent] : [subject];
  const prompt = `Who won ${asking}?${definition.prompt.slice(whole.length)}`;
  return {
    open: { ...definition, prompt, expected_results: opponent ? [...names, "Draw"] : names },
    // An unknown winner might be the subject by a nickname, unless the two are named together.
    decide: ({ value }, quote) =>
      value === subject
        ? true
        : opponent || namesOf([subject]).find(quote).length > 0 || String(value).includes(" ")
          ? false
          : undefined,
  };
}

function comparing(definition: Definition): Reduction | undefined {
  const [whole, subject = "", word = "", rest = ""] = COMPARES.exec(definition.prompt) ?? [];
  const [bound] = findQuantities(rest);
  if (!whole || bound?.index !== 0) return undefined;
  const when = rest.slice(bound.text.length);
  if (
    COMPOUND.test(`${subject} ${when}`) ||
    /\b(?:trade|go|reach|hit|stay|remain|rise|fall|drop)$/.test(subject)
  )
    return undefined;
  const prompt = `What was ${subject}${when}${bound.unit ? `, in ${bound.unit}` : ""}?`;
  const isUpward = /above|over|exceed|more|higher|greater|least/i.test(word);
  return {
    open: { ...definition, prompt, answer_type: "number", expected_results: [bound.value] },
    decide({ value, step = 0 }) {
      const gap = Number(value) - bound.value;
      // "1.2 million" could lie on either side of 1,200,000.
      if (step > 1 && Math.abs(gap) <= step / 2) return undefined;
      return gap === 0 ? /^at /i.test(word) : gap > 0 === isUpward;
    },
  };
}

const PASSES =
  /^(?:did|will|has|was) (?:(?:\w+ )?voters (?:approve|pass) (.{3,200}?)|(.{3,150}?) (?:pass(?:ed)?|(?:be )?approved)((?: (?:on|in|at) .{1,80}?)?))\?/i;

function passing(definition: Definition): Reduction | undefined {
  const [whole, object, subject, when = ""] = PASSES.exec(definition.prompt) ?? [];
  const measure = `${object ?? subject}${when}`;
  if (!whole || COMPOUND.test(measure)) return undefined;
  return {
    open: { ...definition, prompt: `Who won ${measure}?`, expected_results: ["Yes", "No"] },
    decide: ({ value }) => (value === "Yes" || value === "No" ? value === "Yes" : undefined),
  };
}

export const reduceYesNo = (definition: Definition): Reduction | undefined =>
  comparing(definition) ?? winning(definition) ?? passing(definition);
