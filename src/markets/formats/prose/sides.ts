// The names of teams and people, and the words that a report puts in front of them.
import type { Clause } from "../../../shared/text/clause.ts";
import { compareNames, identitiesOf } from "../../../shared/text/names/compare.ts";
import type { Sentence } from "./articles.ts";
import { clauseOf, oneOf } from "./wording.ts";

export const SIDE = "<name>";

const ROLES = oneOf(`writer author novelist poet actor actress director singer economist scientist
  driver rider runner sprinter golfer star teenager veteran leader leaders seed seeds qualifier newcomer
  challenger candidate incumbent favourite favourites favorite favorites side giants minnows hosts
  holders rivals neighbours neighbors visitors visiting host underdogs champion champions seeded ranked
  placed man drama comedy film`);

/** "The", "Welsh poet", "top-seeded", "defending champions". */
export const TITLES = `[the] [[<name> | <amount> | ${oneOf("defending reigning top second third local league bottom")}] ${ROLES}]`;

/** What a winner does on the way, as in "came from behind to win". */
const FROM_BEHIND =
  "from (behind | (a | <amount>) [goal | goals | set | sets] down | <score> down)";
const STRIVES = `((came | come | comes | fought | battled | stormed | roared | bounced) (back [${FROM_BEHIND}] | ${FROM_BEHIND}) | (rallied | recovered) [${FROM_BEHIND}] | held on | (scored | struck) (late | twice))`;
const ADVERBS = oneOf(`narrowly comfortably easily finally convincingly comprehensively deservedly
  duly officially just`);

export interface Subject {
  name: string;
  lead: Clause;
  isSetOff: boolean;
}

/** The name that ends the words before a verb, and what comes before it. */
export function subjectOf(before: Clause): Subject | undefined {
  const lead = before.copy();
  const found = lead.take(
    `[<name> 's] ${TITLES} {name: ${SIDE}} [has | have] [${ADVERBS}] [${STRIVES} to] $`,
  );
  if (!found?.name) return undefined;
  const [, person, country = ""] = /^(\S+ .+) of (.+)$/.exec(found.name.text) ?? [];
  const name = person && identitiesOf(country).length > 0 ? person : found.name.text;
  return { name, lead, isSetOff: found.all.tokens[0]?.pause ?? false };
}

const STATE_ALONE = /^(?:final|full[ -]time|result)\W*$/i;

/** The other side, for a sentence that opens a paragraph straight under a heading such as "Lakeside v Hillcrest". */
export function headlinedOpponent({ line, earlier }: Sentence, name: string): string | undefined {
  const isOpening = !earlier || STATE_ALONE.test(earlier);
  const heading = !isOpening || line.isHeading ? "" : (line.headings[0] ?? "");
  const found = clauseOf(heading).take(`{first: ${SIDE}} (v | vs) {second: ${SIDE}}`);
  const sides = [found?.first, found?.second].flatMap((side) => side?.text ?? []);
  const others = sides.filter((side) => !isSameSide(side, name));
  return others.length === 1 ? others[0] : undefined;
}

export const isSameSide = (a: string, b: string): boolean =>
  ["same", "short"].includes(compareNames(a, b));
