import { isOffTheCalendar, SUSPECT_DATE } from "../../review/impossible-dates.ts";
import { type CapRule, CEILINGS } from "../ceiling.ts";
import { temporalSoundness } from "../criteria/temporal-soundness.ts";

/** Only the question counts: a slip further down the rules is left to the review. */
const questionOf = (prompt: string): string => /^[^?\n]*/.exec(prompt)?.[0] ?? "";

export const impossibleDate: CapRule = ({ definition, findings }) => {
  const date = questionOf(definition.prompt).match(SUSPECT_DATE)?.find(isOffTheCalendar);
  if (!date) return [];
  return [
    {
      code: "DATE_DOES_NOT_EXIST",
      ceiling: CEILINGS.unresolvable,
      message: `The prompt asks about "${date}", and there is no such day.`,
      criterion: temporalSoundness.key,
      action:
        findings.find(({ quote }) => quote === date)?.fix ??
        `Replace "${date}" in the prompt with the day that is meant.`,
      change: {
        definition: { ...definition, prompt: definition.prompt.replaceAll(date, "") },
        findings: findings.filter(({ quote }) => quote !== date),
      },
    },
  ];
};
