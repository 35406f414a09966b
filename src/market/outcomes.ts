import { anyOf, fold } from "../text/strings.ts";

const CATCH_ALL =
  /^(?:(?:any|some|all|an)[ -]?)?others?\b|^(?:some|any|every)(?:one|body|thing|where) else|^(?:the )?(?:field|rest)$|^none(?: of (?:the above|these|them|those)\b.*)?$|^neither\b|^(?:not |un)listed|^a different\b|(?:\bor |\/ ?)others?$/;
const DRAW =
  /^(?:a |match |game )?(?:draw|drawn|tie|tied|dead heat|level)(?: game| match)?(?: ?[/(].*| or .*)?$/;

/** "Other", "None of the above" and the like. "No other" and "Another Round" are not. */
export const isCatchAll = (outcome: string): boolean => {
  const label = fold(outcome).trim();
  return CATCH_ALL.test(label) || ANOTHER.test(label);
};

const ANOTHER = anyOf([
  /^another (?:team|candidate|person|player|driver|party|company|country|film|nominee|outcome|result|option|club)/,
]);

export const isDraw = (outcome: string): boolean => DRAW.test(fold(outcome).trim());

export const isYesOrNo = (outcome: string): boolean =>
  /^(?:yes|no|true|false)$/i.test(outcome.trim());
