import type { Rule } from "../rule.ts";
import { namesSource } from "../sources.ts";

export const consensusSource: Rule = {
  code: "CONSENSUS_SOURCE",
  rubric: "objective_source",
  summary: "Unnamed reports decide, so someone must judge which are credible and when they agree.",
  check({ sources }) {
    const { consensus } = sources;
    return (
      consensus && {
        severity: namesSource(sources) ? "minor" : "major",
        message: `"${consensus.text}" can decide the market, but nothing says whose word counts or how many must agree.`,
        quote: consensus.text,
        fix: 'Name an official record, or list the outlets and a quorum: "two of AP, AFP and the BBC".',
      }
    );
  },
};
