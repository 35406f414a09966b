// The grammar of a sentence that gives a figure: a subject, a verb, an amount, and what may follow.
import type { Captures, Clause } from "../../../shared/text/clause.ts";
import type { Quantity } from "../../../shared/text/quantities.ts";
import { ANY_DOLLAR, unitNamed } from "../../../shared/text/units.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";
import { QUARTER, TIME } from "./dating.ts";
import { takeEvent } from "./events.ts";
import { isEmpty, oneOf, orEmpty } from "./wording.ts";

export interface FigureClaim {
  /** Empty where the clause shares the subject of the one before. */
  subject: Clause;
  /** Whether the subject is a thing that has the figure, and not the name of the measure. */
  isOwner: boolean;
  /** What the verb and its object add to the name of the measure. */
  words: string[];
  value: number;
  unit: string | undefined;
  isScaled: boolean;
  times: Clause[];
  /** "In Northland", "at the final". */
  scopes: Clause[];
  /** What is left after it. */
  tail: Clause;
}

const WHEN = `(${TIME} | ${QUARTER})`;
const MOVED =
  oneOf(`rose risen fell fallen climbed dropped slipped eased increased decreased declined
  jumped gained lost added grew slowed accelerated edged ticked`);
const HOW = oneOf("sharply slightly steeply marginally again up down back higher lower");
/** The size of a move, and its time, may stand between a verb and the level that it reached. */
const ON_THE_WAY = `{way: [(${WHEN} | ${HOW} | [by | or | from] <amount> [points | point | cents] | (in | on) [the] <name>)+]}`;
const AT_LEVEL = `(was | were | totalled | totaled | reached | amounted to | (stood | came in | remained | held [steady] | was unchanged) at)`;
export const MADE_VERBS = wordSet("delivered sold produced shipped");
const MADE = `(${[...MADE_VERBS].join(" | ")})`;
const COUNTED = oneOf(`delivered sold produced shipped drew attracted welcomed recorded reported
  registered carried received handled served had`);

interface Form {
  phrase: string;
  isOwner?: boolean;
  words?: (found: Captures) => string[];
}

const AMOUNT = "{amount: <amount>}";
const verbAndObject = ({ verb, object }: Captures): string[] => [
  ...(verb?.has(MADE) ? verb.words : []),
  ...(object?.words ?? []),
];

const FORMS: readonly Form[] = [
  {
    phrase: `(closed | settled | (ended | finished) the (day | session)) ${ON_THE_WAY} at ${AMOUNT}`,
    isOwner: true,
    words: () => ["close"],
  },
  {
    phrase: `${MOVED} ${ON_THE_WAY} to (close | settle | end | finish) at ${AMOUNT}`,
    isOwner: true,
    words: () => ["close"],
  },
  { phrase: `opened ${ON_THE_WAY} at ${AMOUNT}`, isOwner: true, words: () => ["open"] },
  { phrase: `${MOVED} ${ON_THE_WAY} to ${AMOUNT}` },
  {
    phrase: `{growth: grew | expanded | {fall: shrank | contracted}} [by] ${AMOUNT}`,
    words: () => ["growth"],
  },
  { phrase: `${AT_LEVEL} ${AMOUNT}` },
  { phrase: `averaged ${AMOUNT}`, words: () => ["average"] },
  {
    phrase: `(reported | posted | recorded | had | reached) [a | an] [{way: <date>}] {object: (<word>)+} of ${AMOUNT}`,
    isOwner: true,
    words: verbAndObject,
  },
  {
    phrase: `(cut | lowered | raised | held | kept | left) its {object: (<word>)+} ([by <amount>] to | [unchanged] at) ${AMOUNT}`,
    isOwner: true,
    words: verbAndObject,
  },
  { phrase: `grossed ${AMOUNT}`, isOwner: true, words: () => ["gross"] },
  {
    phrase: `(recorded | received | had | got | saw) ${AMOUNT} of {object: rain | rainfall | snow | snowfall | precipitation}`,
    isOwner: true,
    words: verbAndObject,
  },
  {
    phrase: `{verb: ${COUNTED}} [a total of] ${AMOUNT} {object: <word>}`,
    isOwner: true,
    words: verbAndObject,
  },
  { phrase: `{verb: ${MADE}} ${AMOUNT}`, isOwner: true, words: verbAndObject },
];

const CROWD = `^ (a | an) [official] {object: crowd | attendance} of ${AMOUNT} (attended | watched | saw)`;

const ADJUNCT = `^ ({time: ${WHEN}} | points | people | spectators | (<name> | [the] <word>) (said | reported) | (a | an | per) (share | barrel | [troy] ounce))`;
/** What follows these is about some other figure or time. */
const COMPARISON = `^ ((from | against | versus | after) <amount> | [as] compared (with | to) [<word> [<word> [<word>]]] <amount>)`;
const COMPARISON_AFTER_PAUSE = `^ ([slightly | well | just] ${oneOf("up down higher lower above below unchanged beating missing")} | in line with | (short | ahead) of)`;
const REMARK = `^ (${oneOf("as amid despite following according and while but whereas")} | after ${oneOf("a an the reporting rising falling")})`;
const REMARK_AFTER_PAUSE = `^ (the | its | (a | an) [<amount> | <word>] ${oneOf("rise fall increase decrease gain drop decline record high low")} | which | driven | led | helped | [official] (data | figures))`;

export const isComparison = (tail: Clause): boolean =>
  tail.has(COMPARISON) || (tail.tokens[0]?.pause === true && tail.has(COMPARISON_AFTER_PAUSE));

/** Anything else, as in "5% higher", "5 to 6" or "$5 in afternoon trading", makes it another figure. */
const endsFigure = (tail: Clause): boolean =>
  isEmpty(tail) ||
  isComparison(tail) ||
  (tail.has(REMARK) &&
    !tail.has("^ (after (a | the) (split | bell | close) | as (of | a) | and <amount>)")) ||
  (tail.tokens[0]?.pause === true && tail.has(REMARK_AFTER_PAUSE));

function takeUnit({ unit, text }: Quantity, tail: Clause): string | undefined {
  if (unit) return unit === "USD" && !/US|U\.S/i.test(text) ? ANY_DOLLAR : unit;
  const [next] = tail.tokens;
  const named = next?.kind === "word" && !next.pause ? unitNamed(next.text) : undefined;
  if (named) tail.take("^ <word>");
  return named;
}

function takeAdjuncts(tail: Clause): Pick<FigureClaim, "times" | "scopes"> {
  const scope = takeEvent(tail, "(in | at)");
  const other = scope ? undefined : tail.take(ADJUNCT);
  if (!scope && !other) return { times: [], scopes: [] };
  const { times, scopes } = takeAdjuncts(tail);
  return { times: [other?.time ?? [], times].flat(), scopes: [scope ?? [], scopes].flat() };
}

function claimOf(
  found: Captures,
  { isOwner = false, words }: Omit<Form, "phrase">,
): FigureClaim | undefined {
  const [token] = found.amount?.tokens ?? [];
  if (token?.kind !== "amount" || !/\d/.test(token.text)) return undefined;
  const { quantity } = token;
  // "Grew 2%" is a rate of growth, but "grew 200" and "+2%" are changes.
  if (found.growth ? quantity.unit !== "%" || quantity.value < 0 : token.text.startsWith("+"))
    return undefined;
  const [subject, tail, way] = [orEmpty(found.subject), orEmpty(found.tail), orEmpty(found.way)];
  const unit = takeUnit(quantity, tail);
  const { times, scopes } = takeAdjuncts(tail);
  if (found.scope) scopes.push(found.scope);
  // In "rose from 3% in April to 4%" the time is the earlier figure's.
  if (!endsFigure(tail) || way.has(`from <amount> ${WHEN}`)) return undefined;

  const within = [subject, way, ...scopes].flatMap((part) =>
    part.takeAll(WHEN).map(({ all }) => all),
  );
  const places = way.takeAll("(in | on) [the] {place: <name>}").flatMap(({ place }) => place ?? []);
  return {
    subject,
    isOwner,
    words: words?.(found) ?? [],
    value: found.fall ? -quantity.value : quantity.value,
    unit,
    isScaled: Math.abs(quantity.value) > Number(token.text.replace(/[^\d.]/g, "")),
    times: [...within, ...times],
    scopes: [...scopes, ...places],
    tail,
  };
}

/** The figure that a clause opens with. */
export function figureClaimIn(clause: Clause): FigureClaim | undefined {
  const crowd = clause.copy().take(`${CROWD} {tail: ...} $`);
  const scope = crowd?.tail && takeEvent(crowd.tail);
  if (crowd) return scope && claimOf({ ...crowd, scope }, { words: verbAndObject });
  const readings = FORMS.filter(({ phrase }) => clause.has(phrase)).flatMap((form) => {
    const predicate = `[has | have] ${form.phrase} [{tail: ...}] $`;
    const found =
      clause.copy().take(`^ (${predicate})`) ?? clause.copy().take(`^ {subject: ...} ${predicate}`);
    // In "delivered 900 in May", "in" is not what was counted.
    return found && !found.object?.isSpent()
      ? { form, found, start: found.subject?.tokens.length ?? 0 }
      : [];
  });
  const [first] = readings.toSorted((a, b) => a.start - b.start);
  return first && claimOf(first.found, first.form);
}

/** "Attendance: 900". */
export function labelledClaim(label: Clause, value: Clause): FigureClaim | undefined {
  const found = value.take(`^ ${AMOUNT} [{tail: ...}] $`);
  return found && claimOf({ ...found, subject: label }, {});
}
