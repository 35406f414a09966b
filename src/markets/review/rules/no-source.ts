import type { Rule } from "../rule.ts";
import { quoteOf } from "../sentence.ts";
import { namesSource } from "../sources.ts";

export const noSource: Rule = {
  code: "NO_SOURCE",
  rubric: "objective_source",
  summary: "No publisher or page is named as the source, or a source's address is malformed.",
  check({ sources, title, conditions }) {
    const [malformed] = sources.malformed;
    if (malformed !== undefined) {
      return {
        severity: namesSource(sources) ? "minor" : "major",
        message: "A source's address is not a public web address, so nobody can open it.",
        quote: malformed,
        fix: "Write the address in full, starting with https://, without a user name or password.",
      };
    }
    // Leaving it to the press has a finding of its own.
    if (namesSource(sources) || sources.consensus) return undefined;
    return {
      severity: "major",
      message: "No source is named, so each trader can point to the one that suits them.",
      quote: quoteOf(conditions[0] ?? title),
      fix: 'Name one publisher and link to its page: "The source is … at https://…".',
    };
  },
};
