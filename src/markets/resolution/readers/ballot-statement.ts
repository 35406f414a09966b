import { blank, fold } from "../../../shared/text/strings.ts";
import { type Finding, quoteAround } from "./claim.ts";
import { isHedged, isPreviewHeading } from "./cues.ts";
import type { Line } from "./page.ts";
import type { Inquiry } from "./relevance.ts";
import { isTimelyProse } from "./timing.ts";

/** After anything else, as in "passed the Senate", the vote may be only one step of several. */
const END = String.raw`(?=\.?$|[,;]| (?:with|by (?:a |\d|voters)|on)\b)`;
const VERDICTS = [
  String.raw`^(?<measure>.{3,150}?) (?:has |was |has been )?(?:\w+ly )?(?<verb>passe[ds]|approved|fail(?:ed|s)|rejected|defeated)${END}`,
  String.raw`^(?:\S+ )?voters (?:have )?(?:\w+ly )?(?<verb>approved?|pass(?:ed)?|reject(?:ed)?) (?<measure>.{3,150}?)${END}`,
].map((source) => new RegExp(source));

/** "The measure passed" and "Voters rejected the measure". */
export function* readBallotStatement(
  sentence: string,
  line: Line,
  inquiry: Inquiry,
): Generator<Finding> {
  const { page, question, unexplained, missingFrom } = inquiry;
  const text = fold(blank(sentence, page.datesOf(sentence))).replace(/ +/g, " ");
  for (const pattern of VERDICTS) {
    const { measure, verb } = pattern.exec(text)?.groups ?? {};
    if (!measure || !verb || isHedged(sentence, measure) || isPreviewHeading(line.heading))
      continue;
    const isOtherNumber = measure.match(/\d+/g)?.some((number) => !question.text.includes(number));
    const texts = page.isSmall ? [text, line.heading, page.headline] : [text];
    if (isOtherNumber || unexplained(measure).length > 0 || missingFrom(texts).length > 0) continue;
    if (!isTimelyProse(sentence, line, page, question)) continue;
    const value = /^(?:pass|approv)/.test(verb) ? "Yes" : "No";
    yield { method: "statement", value, evidence: quoteAround(sentence, 0, 200) };
  }
}
