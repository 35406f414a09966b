// Whether a result is of the competition, round and place that a plan names.
import { termsOf } from "../../../shared/text/measures.ts";
import {
  DECIDING_TERM,
  DIVISION_TERMS,
  LEAGUE_TERMS,
  namesLesserFinal,
  OPTIONAL_EVENT_TERMS,
  PLACE_TERMS,
  STAGE_TERMS,
} from "../../../shared/text/names/events.ts";
import { isForeseen, isPlainTitle } from "../../../shared/text/names/titles.ts";
import { type Account, isAccountedFor, Vocabulary } from "../../../shared/text/names/vocabulary.ts";
import type { Label, Result } from "../../formats/facts.ts";
import type { ContestPlan } from "../plan.ts";

/**
 * - `same`: the source names it.
 * - `silent`: the source names no event at all.
 * - `unknown`: it names one that may be another, so only both sides and the day can tell.
 * - `different`: it is another field's, such as the women's, or only one place's count.
 */
export type EventLikeness = "same" | "silent" | "unknown" | "different";

export class AskedEvent {
  readonly terms: readonly string[];
  /** Those that a source must have to name it. */
  readonly #needed: readonly string[];
  readonly #words: Vocabulary;
  readonly #isLesserFinal: boolean;

  constructor({ event, sides, decision }: ContestPlan) {
    this.terms = termsOf(event);
    this.#isLesserFinal = namesLesserFinal(event);
    this.#needed = this.terms.filter(
      (term) =>
        term === DECIDING_TERM || !(OPTIONAL_EVENT_TERMS.has(term) || PLACE_TERMS.has(term)),
    );
    const listed = decision.type === "names" ? decision.entrants.map(({ names }) => names) : [];
    const entrants = termsOf([...sides, ...listed].flat().join(" "));
    this.#words = new Vocabulary([], [...this.terms, ...entrants, ...OPTIONAL_EVENT_TERMS]);
  }

  likeness(result: Result): EventLikeness {
    const { labels, headings, address = [] } = result;
    const { accountOf } = this.#words;
    const ofRole = (role: Label["role"]): Account[] =>
      labels.filter((label) => label.role === role).map(({ text }) => accountOf(text));
    const events = ofRole("event");
    // Several labels of one role are names of the same place.
    const places = [
      ofRole("county"),
      ofRole("region"),
      ...ofRole("breakdown").map((each) => [each]),
    ];
    const labelled = [...events, ...places.flat(), ...ofRole("country"), ...ofRole("other")];
    const headed = headings.flatMap((heading) => [
      ...this.#words.phrasesOf(heading),
      ...this.#words.properNamesOf(heading),
    ]);
    const all = [...labelled, ...headed, ...address.map(accountOf)];
    const isOtherPlace = places.some((names) => names.length > 0 && !names.some(isAccountedFor));
    if (isOtherPlace || this.#isOtherField(all) || this.#isOtherLeague(all)) return "different";
    if (result.method === "record" && isForeseen(address.map(accountOf))) return "different";
    if (all.some(({ strange }) => strange.some((term) => STAGE_TERMS.has(term)))) return "unknown";
    const titles = [...headings, ...labels.map(({ text }) => text)];
    if (!this.#isLesserFinal && titles.some(namesLesserFinal)) return "unknown";
    // A label that adds to the asked name is another event's. One that shares none of it is the league's.
    const isWider = ({ terms }: Account): boolean =>
      this.#isNamedIn(labelled) && !terms.some((term) => this.#needed.includes(term));
    if (!events.every((each) => this.#words.hasOnlyAsked(each) || isWider(each))) return "unknown";
    if (!this.#isNamedIn(labelled) && this.#isPartOfField(result)) return "unknown";
    if (this.#needed.length > 0 && this.#isNamedIn(all)) return "same";
    return headed.every(isAccountedFor) ? "silent" : "unknown";
  }

  /** "Results: wheelchair" and "postal votes" name the event, and rank only some of it. */
  #isPartOfField({ kind, method, headings }: Result): boolean {
    if (kind === "match" || method === "statement") return false;
    const title = headings.find((text) =>
      termsOf(text).some((term) => this.#needed.includes(term)),
    );
    return title !== undefined && !isPlainTitle(title, this.#words);
  }

  #isNamedIn(accounts: readonly Account[]): boolean {
    const stated = accounts.filter(isAccountedFor).flatMap(({ terms }) => terms);
    return this.#needed.every((term) => stated.includes(term));
  }

  #isOtherLeague(accounts: readonly Account[]): boolean {
    const asked = this.terms.filter((term) => LEAGUE_TERMS.has(term));
    const stated = accounts.flatMap(({ terms }) => terms).filter((term) => LEAGUE_TERMS.has(term));
    return asked.length > 0 && stated.length > 0 && !stated.some((term) => asked.includes(term));
  }

  #isOtherField(accounts: readonly Account[]): boolean {
    const isStated = (term: string): boolean => accounts.some(({ terms }) => terms.includes(term));
    return (
      this.terms.some((term) => DIVISION_TERMS.has(term) && !isStated(term)) ||
      accounts.some(({ strange }) =>
        strange.some((term) => DIVISION_TERMS.has(term) || PLACE_TERMS.has(term)),
      )
    );
  }
}

export const isDeciding = ({ labels, headings }: Result): boolean =>
  [...labels.filter(({ role }) => role === "event").map(({ text }) => text), ...headings].some(
    (text) => termsOf(text).at(-1) === DECIDING_TERM,
  );
