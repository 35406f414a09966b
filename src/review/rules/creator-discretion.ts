import { anyOf, textBefore } from "../../text/strings.ts";
import { findPhrase } from "../reading.ts";
import type { Rule } from "../rule.ts";

const JUDGE =
  "(?:market |question )?(?:creator|author|admins?|moderators?|mods|organi[sz]ers?|operator|host|our team|platform|committee)";

const DISCRETION = anyOf(
  [
    /(?:my|our|your) (?:own |best |sole |personal |subjective |honest ){0,3}(?:judge?ment|discretion|opinion|assessment|interpretation|call|gut|impression)/,
    /(?:sole|absolute|own|full) discretion|at the discretion of|in (?:my|our) (?:view|eyes)|(?:is|be) up to (?:me|us)|as (?:I|we) see fit/,
    /(?:I|we)(?:'ll| will| shall| get to| alone)? (?:personally |subjectively )?(?:decide|judge|be the judge|make the (?:final )?call|have the (?:final|last) (?:say|word))/,
    /if (?:I|we) (?:personally )?(?:feel|think|believe|deem|consider|am (?:convinced|satisfied))|(?:I|we) reserve the right|(?:resolved?|judged?) subjectively|(?:on|by) vibes|do you (?:think|feel)/,
    `${JUDGE}(?:'s?)? (?:(?:will|may|shall|can) )?(?:decides?|judges?|judge?ment|discretion|opinion|deems?|ha(?:s|ve) the final say|reserves? the right)`,
    `(?:decided|judged|determined) (?:solely )?by (?:me|the (?:market |question )?(?:creator|author|admins?|moderators?))`,
  ],
  "gi",
);
const ONLY_AT_THE_EDGES =
  /\b(?:in (?:the )?(?:case|event)|edge cases?|ambigu\w{3,5}|unclear|unforeseen|disputes?|if there is|reserves? the right)\b/i;

export const creatorDiscretion: Rule = {
  code: "CREATOR_DISCRETION",
  rubric: "objective_source",
  summary: "Someone's own judgement decides the market, in place of a public fact.",
  check({ sentences }) {
    const phrase = findPhrase(
      sentences,
      DISCRETION,
      (found) =>
        !/\b(?:not|never|no|without|won't)\b[\w ]{0,20}$/i.test(
          textBefore(found.sentence.text, found),
        ),
    );
    return (
      phrase && {
        severity: ONLY_AT_THE_EDGES.test(phrase.sentence.text) ? "minor" : "major",
        message: "The result rests on a person's judgement, which traders cannot check.",
        quote: phrase.text,
        fix: "Replace the judgement with a test that anyone can apply to a named source.",
      }
    );
  },
};
