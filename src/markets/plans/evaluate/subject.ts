// Whether a fact is about what a plan asks about. Same, different or unknown; only the first will do.
import { isMeasureNamed, QUALIFIER_TERMS } from "../../../shared/text/measures.ts";
import { compareNames } from "../../../shared/text/names/compare.ts";
import { DIVISION_TERMS, PLACE_TERMS, STAGE_TERMS } from "../../../shared/text/names/events.ts";
import { homeTickerOf, isTicker, pairNamed } from "../../../shared/text/names/instruments.ts";
import {
  isForeseen,
  isOftenSplit,
  isOtherConversion,
  isOtherLot,
  isOtherTitle,
  isPlainTitle,
  withoutWiderPlace,
} from "../../../shared/text/names/titles.ts";
import { type Account, isAccountedFor, Vocabulary } from "../../../shared/text/names/vocabulary.ts";
import { type Zone, zoneOfPlace } from "../../../shared/text/times.ts";
import type { Label, Series } from "../../formats/facts.ts";
import type { SeriesPlan } from "../plan.ts";

type Description = Pick<
  Series,
  "method" | "labels" | "headings" | "address" | "credits" | "terms" | "zone"
>;

/** What a source that is about the right subject says beside. */
export interface SubjectMatch {
  /** The terms of its labels, and those that stand whole in its headings. */
  labelled: string[];
  headed: string[];
  /** The plan names it by a code, which says the measure too. */
  isCoded: boolean;
}

type Role = Label["role"];
const IDENTITY: readonly Role[] = ["entity", "symbol"];

const narrows = (term: string): boolean =>
  QUALIFIER_TERMS.has(term) ||
  STAGE_TERMS.has(term) ||
  DIVISION_TERMS.has(term) ||
  PLACE_TERMS.has(term);

export class Subject {
  readonly #plan: SeriesPlan["subject"];
  readonly #measure: SeriesPlan["measure"];
  /** A named zone says where a file is from, so one that names no subject must be in one of these. */
  readonly #zones: readonly (Zone | undefined)[];
  readonly #words: Vocabulary;

  constructor({ subject, measure, when }: Pick<SeriesPlan, "subject" | "measure" | "when">) {
    this.#zones = [when?.zone, ...subject.names.flat().map(zoneOfPlace)];
    this.#plan = subject;
    this.#measure = measure;
    // The venue comes last, so that it is known but need not be borne out.
    const venue = subject.venue ? [[subject.venue]] : [];
    this.#words = new Vocabulary([...subject.names, ...venue], measure.terms);
  }

  match(fact: Description): SubjectMatch | undefined {
    const { labels, headings, terms, zone, address = [], credits = [] } = fact;
    const asked = labels.filter((label) => this.#isAsked(label));
    // A title may capitalise its measure, as in "US Unemployment Rate".
    const asMeasure = this.#plan.names.flatMap((aliases, place) =>
      aliases.some((alias) => isMeasureNamed(alias, terms)) ? place : [],
    );
    const byLabels = [
      ...asked.map((label) => this.#accountOf(label)),
      { names: asMeasure, terms: [], strange: [] },
    ];
    const phrases = headings.flatMap((heading) => this.#words.phrasesOf(heading));
    const around = [...phrases, ...address.map(this.#words.accountOf)];
    const isCoded = asked.some(({ role }) => role === "code");
    const match = {
      labelled: byLabels.flatMap(({ terms }) => terms),
      headed: around.filter(isAccountedFor).flatMap(({ terms }) => terms),
      isCoded,
    };
    if (this.#hasOtherVenue(labels) || this.#hasOtherTicker(labels)) return undefined;
    if (isCoded) return match;
    const isLabelled = this.#areAllIn(byLabels);
    if (this.#hasUnaskedLabel(labels, asked, isLabelled)) return undefined;
    if (around.some(({ strange }) => strange.some(narrows))) return undefined;
    if (fact.method !== "statement" && isForeseen(address.map(this.#words.accountOf)))
      return undefined;
    if (this.#hasOtherTitle(fact, phrases, isLabelled)) return undefined;
    if (isLabelled || this.#areAllIn([...byLabels, ...this.#nearest(headings, address)]))
      return match;
    // A file that names nothing else is about what its market says that it is.
    const isSilent =
      this.#plan.names.length === 1 &&
      (typeof zone !== "string" || this.#zones.includes(zone)) &&
      around.every(isAccountedFor) &&
      credits.flatMap((credit) => this.#words.properNamesOf(credit)).every(isAccountedFor) &&
      !labels.some(({ role }) => role === "code" || (role === "country" && asked.length === 0));
    return isSilent ? match : undefined;
  }

  /** The more a fact says of itself, the less its titles can change. */
  #hasOtherTitle(
    { method, headings }: Description,
    phrases: readonly Account[],
    isLabelled: boolean,
  ): boolean {
    const asked = { subject: this.#plan, measure: this.#measure };
    const { names } = this.#plan;
    const isNamed = isLabelled && names.length > 0;
    if (method === "statement" && isLabelled) return false;
    if (phrases.some((phrase) => isOtherTitle(asked, phrase))) return true;
    if (headings.some((heading) => isOtherLot(asked, heading))) return true;
    if ((isNamed && !isOftenSplit(asked)) || method === "statement") return false;
    if (headings.some((heading) => isOtherConversion(asked, heading))) return true;
    const title = headings.find((heading) => {
      const account = this.#words.accountOf(heading);
      if (names.length > 0 && !isNamed) return account.names.length > 0;
      return account.terms.some((term) => this.#measure.terms.includes(term));
    });
    if (method !== "table" || title === undefined) return false;
    return !isPlainTitle(withoutWiderPlace(asked, title), this.#words);
  }

  /** Another subject's name may be made of plain words too, as "EUR/GBP" or "Euro" is. */
  #isAsked(label: Label): boolean {
    const account = this.#accountOf(label);
    if (!isAccountedFor(account)) return false;
    if (!IDENTITY.includes(label.role) || this.#plan.names.length === 0) return true;
    const { terms } = this.#measure;
    return account.names.length > 0 || account.terms.some((term) => terms.includes(term));
  }

  #accountOf({ role, text }: Label): Account {
    const account = this.#words.accountOf(text);
    if (isAccountedFor(account)) return account;
    const place = this.#plan.names.findIndex((aliases) =>
      aliases.some((alias) =>
        role === "symbol"
          ? !this.#plan.venue && alias === homeTickerOf(text)
          : compareNames(alias, text, role) === "same",
      ),
    );
    return place < 0 ? account : { names: [place], terms: [], strange: [] };
  }

  #areAllIn(accounts: readonly Account[]): boolean {
    const named = accounts.filter(isAccountedFor).flatMap(({ names }) => names);
    return this.#plan.names.every((_, place) => named.includes(place));
  }

  /** The headings, up to the first that names only something else. */
  #nearest(headings: readonly string[], address: readonly string[]): Account[] {
    const accounts: Account[] = [];
    for (const heading of headings) {
      const names = this.#words.properNamesOf(heading);
      const own = [...names, ...this.#words.phrasesOf(heading)].filter(isAccountedFor);
      if (!names.every(isAccountedFor) && own.every((each) => each.names.length === 0))
        return accounts;
      accounts.push(...own);
    }
    return [...accounts, ...address.map(this.#words.accountOf)];
  }

  #hasUnaskedLabel(
    labels: readonly Label[],
    asked: readonly Label[],
    isLabelled: boolean,
  ): boolean {
    const isAsked = (roles: readonly Role[]): boolean =>
      asked.some(({ role }) => roles.includes(role));
    const mayGoUnasked: Record<Role, boolean> = {
      entity: isAsked(IDENTITY) || this.#plan.names.length === 0,
      symbol: isAsked(IDENTITY) || this.#plan.names.length === 0,
      // A wider place only says where a narrower one lies.
      county: isAsked(IDENTITY),
      region: isAsked([...IDENTITY, "county", "region"]),
      country: isLabelled,
      event: isAsked([...IDENTITY, "event"]),
      measure: false,
      breakdown: false,
      code: true,
      venue: true,
      other: true,
    };
    return labels.some(
      (label) =>
        !asked.includes(label) &&
        (!mayGoUnasked[label.role] ||
          (label.role === "event" && this.#accountOf(label).strange.some(narrows))),
    );
  }

  #hasOtherVenue(labels: readonly Label[]): boolean {
    const { venue } = this.#plan;
    const venues = labels.filter(({ role }) => role === "venue");
    return (
      venue !== undefined &&
      venues.length > 0 &&
      !venues.some(({ text }) => compareNames(text, venue) === "same")
    );
  }

  /** One company may have several listings, and one coin several pairs. */
  #hasOtherTicker(labels: readonly Label[]): boolean {
    const symbols = labels.filter(({ role }) => role === "symbol");
    const aliases = this.#plan.names.filter(({ length }) => length > 1).flat();
    const pairs = aliases.filter(pairNamed);
    const tickers =
      pairs.length > 0 && symbols.some(({ text }) => pairNamed(text))
        ? pairs
        : aliases.filter(isTicker);
    const isAsked = ({ text }: Label): boolean =>
      tickers.some(
        (ticker) => ticker === homeTickerOf(text) || compareNames(ticker, text) === "same",
      );
    return tickers.length > 0 && symbols.length > 0 && !symbols.some(isAsked);
  }
}
