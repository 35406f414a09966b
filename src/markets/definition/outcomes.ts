import { anyOf, fold } from "../../shared/text/strings.ts";

const CATCH_ALL =
  /^(?:(?:any|some|all|an)[ -]?)?others?\b|^(?:some|any|every)(?:one|body|thing|where) (?:else|different|not listed)|^elsewhere$|^(?:the )?(?:field|rest(?: of the \w+)?)$|^none(?: of (?:the (?:above|listed|named|options|others)|these|them|those)\b.*)?$|^neither\b|^(?:an )?(?:not |un)listed|\bnot (?:listed|named|on (?:the|this) list)(?: here| above)?$|^a(?:ny)? different\b|(?:\bor |\/ ?)others?$/;
const DRAW =
  /^(?:a |match |game )?(?:draw|drawn|tie|tied|dead heat|level)(?: game| match)?(?: ?[/(].*| or .*)?$/;

/** "Other", "None of the above" and the like. "No other" and "Another Round" are not. */
export const isCatchAll = (outcome: string): boolean => {
  const label = fold(outcome).trim();
  return CATCH_ALL.test(label) || ANOTHER.test(label) || ANOTHER_OF_A_KIND.test(outcome.trim());
};

const ANOTHER = anyOf([
  /^another (?:team|candidate|person|player|driver|party|company|country|film|nominee|outcome|result|option|club)/,
]);

/** A title would have a second capital. */
const ANOTHER_OF_A_KIND = /^Another [a-z]{3}/;

export const isDraw = (outcome: string): boolean => DRAW.test(fold(outcome).trim());

export const isYesOrNo = (outcome: string): boolean =>
  /^(?:yes|no|true|false)$/i.test(outcome.trim());
