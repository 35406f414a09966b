// Whether a result is of the competition, round and place that a plan names.
import { termsOf } from "../../../shared/text/measures.ts";
import {
  DECIDING_TERM,
  DIVISION_TERMS,
  OPTIONAL_EVENT_TERMS,
  PLACE_TERMS,
  STAGE_TERMS,
} from "../../../shared/text/names/events.ts";
import { type Account, isAccountedFor, Vocabulary } from "../../../shared/text/names/vocabulary.ts";
import type { Result } from "../../formats/facts.ts";
import type { ContestPlan } from "../plan.ts";

/**
 * - `same`: the source names it.
 * - `silent`: the source names no event at all.
 * - `unknown`: it names one that may be another, so only both sides and the day can tell.
 * - `different`: it is another field's, such as the women's, or only one place's count.
 */
export type EventLikeness = "same" | "silent" | "unknown" | "different";

const isOtherField = (term: string): boolean => DIVISION_TERMS.has(term) || PLACE_TERMS.has(term);

export class AskedEvent {
  readonly terms: readonly string[];
  readonly #words: Vocabulary;

  constructor({ event, sides, decision }: ContestPlan) {
    this.terms = termsOf(event);
    const listed = decision.type === "names" ? decision.entrants.map(({ names }) => names) : [];
    const entrants = termsOf([...sides, ...listed].flat().join(" "));
    this.#words = new Vocabulary([], [...this.terms, ...entrants, ...OPTIONAL_EVENT_TERMS]);
  }

  likeness({ labels, headings, address = [] }: Result): EventLikeness {
    const { accountOf } = this.#words;
    const ofRole = (...roles: string[]): Account[] =>
      labels.filter(({ role }) => roles.includes(role)).map(({ text }) => accountOf(text));
    const events = ofRole("event");
    const places = ofRole("county", "region", "breakdown");
    const labelled = [...events, ...places, ...ofRole("country", "other")];
    const headed = headings.flatMap((heading) => [
      ...this.#words.phrasesOf(heading),
      ...this.#words.properNamesOf(heading),
    ]);
    const all = [...labelled, ...headed, ...address.map(accountOf)];
    const strange = all.flatMap((account) => account.strange);
    const stated = termsIn(all);
    if (!places.every(isAccountedFor) || strange.some(isOtherField)) return "different";
    if (
      this.terms.some(
        (term) => DIVISION_TERMS.has(term) && !all.some(({ terms }) => terms.includes(term)),
      )
    )
      return "different";
    if (strange.some((term) => STAGE_TERMS.has(term))) return "unknown";
    const needed = this.terms.filter(
      (term) =>
        term === DECIDING_TERM || !(OPTIONAL_EVENT_TERMS.has(term) || PLACE_TERMS.has(term)),
    );
    const isIn = (terms: readonly string[]): boolean =>
      needed.every((term) => terms.includes(term));
    // A label that adds to the asked name is another event's. One that shares none of it is the league's.
    const isWider = (account: Account): boolean =>
      isIn(termsIn(labelled)) && !account.terms.some((term) => needed.includes(term));
    if (!events.every((account) => isAccountedFor(account) || isWider(account))) return "unknown";
    if (needed.length > 0 && isIn(stated)) return "same";
    return [...events, ...headed].every(isAccountedFor) ? "silent" : "unknown";
  }
}

const termsIn = (accounts: readonly Account[]): string[] =>
  accounts.filter(isAccountedFor).flatMap(({ terms }) => terms);

export const isDeciding = ({ labels, headings }: Result): boolean =>
  [...labels.filter(({ role }) => role === "event").map(({ text }) => text), ...headings].some(
    (text) => termsOf(text).at(-1) === DECIDING_TERM,
  );
