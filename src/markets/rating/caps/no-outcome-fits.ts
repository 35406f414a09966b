import { isTwoWay } from "../../definition/closed-list.ts";
import { isCatchAll, isYesOrNo } from "../../definition/outcomes.ts";
import { type CappingFlaw, type CapRule, CEILINGS, type Circumstances } from "../ceiling.ts";
import { outcomeCoverage } from "../criteria/outcome-coverage.ts";
import { asksForName, LIST_THE_NAMES } from "../criteria/prompt-subjectivity.ts";

type Mismatch = Pick<CappingFlaw, "message" | "action" | "change">;

const NAMES_SHOWN = 6;

/** "Who wins?", with numbers for outcomes, or with a Yes and a No that no rule explains. */
function ofAnotherKind({ definition, plan }: Circumstances): Mismatch | undefined {
  const { prompt, answer_type, expected_results } = definition;
  if (!asksForName(prompt)) return undefined;
  const isUnexplained =
    !plan &&
    expected_results.map(String).every(isYesOrNo) &&
    /^[^?]*\??$/.test(prompt) &&
    !/\byes\b/i.test(prompt);
  if (answer_type !== "number" && !isUnexplained) return undefined;
  return {
    message: "The prompt asks for a name, and expected_results holds none.",
    action: LIST_THE_NAMES,
    change: {
      definition: {
        ...definition,
        answer_type: "string",
        comparison_operator: "==",
        expected_results: ["A name", "Other"],
      },
    },
  };
}

/** One page that shows a listed outcome in the field is enough to clear the market. */
function outsideTheField({ definition, sources }: Circumstances): Mismatch | undefined {
  const outcomes = definition.expected_results.map(String);
  const fields = sources.flatMap(({ notes: { outlook } }) =>
    outlook.outlook === "never" ? [] : (outlook.entrants ?? []),
  );
  const [field] = fields;
  if (!field || fields.some(({ anyListed }) => anyListed)) return undefined;
  if (outcomes.some(isCatchAll) || isTwoWay(outcomes)) return undefined;
  const names = field.names.slice(0, NAMES_SHOWN).join(", ");
  return {
    message: `No listed outcome is in the field that the sources show: ${names}.`,
    action: 'List the real entrants in expected_results, and add "Other".',
    change: { definition: { ...definition, expected_results: [...field.names, "Other"] } },
  };
}

export const noOutcomeFits: CapRule = (circumstances) => {
  const mismatch = ofAnotherKind(circumstances) ?? outsideTheField(circumstances);
  if (!mismatch) return [];
  const cap = { code: "NO_OUTCOME_FITS", ceiling: CEILINGS.unresolvable };
  return [{ ...cap, criterion: outcomeCoverage.key, ...mismatch }];
};
