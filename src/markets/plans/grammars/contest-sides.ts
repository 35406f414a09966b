import {
  compareAliases,
  compareNames,
  isPartOfName,
  isSameOrMisspelt,
} from "../../../shared/text/names/compare.ts";
import { sideBetIn } from "../../../shared/text/names/events.ts";
import { playsIn, teamWithCode } from "../../../shared/text/names/teams.ts";
import { isCatchAll, isDraw, isYesOrNo } from "../../definition/outcomes.ts";
import type { Outcomes } from "./outcomes.ts";
import { unparsed } from "./unparsed.ts";

/** Outcomes that say what became of the contest, and so name nobody. */
const NOBODY = /^(?:void|no contest|push|over|under|home|away|cancell?ed|postponed|n\/a)$/i;

/** The outcomes that are somebody's name. */
export const entrantsOf = ({ labels }: Outcomes): string[] =>
  labels.filter(
    (label) => ![isYesOrNo, isDraw, isCatchAll].some((is) => is(label)) && !NOBODY.test(label),
  );

const isLooselyAlike = (a: string, b: string): boolean =>
  isPartOfName(a, b) || isPartOfName(b, a) || isSameOrMisspelt(a, b);

/** The sides of one market, each with every name that its clauses use, the fullest first. */
export class Sides {
  readonly all: string[][] = [];
  readonly #most: number;

  constructor(most = 2) {
    this.#most = most;
  }

  find(name: string): string[] | undefined {
    const exact = this.all.find((side) => side.some((each) => compareNames(each, name) === "same"));
    const alike = this.all.filter((side) => compareAliases(side, [name]) === "short");
    // Once every side is known, a name need only tell them apart.
    const [only, other] =
      alike.length === 0 && this.all.length === this.#most
        ? this.all.filter((side) => side.some((each) => isLooselyAlike(each, name)))
        : alike;
    return exact ?? this.basedIn(name) ?? (other ? undefined : only);
  }

  /** The one side of the two whose home a place is. */
  basedIn(place: string): string[] | undefined {
    const [only, other] = this.all.filter((side) => playsIn(side, place));
    return other || this.all.length < this.#most ? undefined : only;
  }

  add(name: string): string[] {
    const bet = sideBetIn(name);
    if (bet) unparsed(`No grammar accounts for "${bet}".`);
    // A place has other teams, so it is not kept as a name.
    const local = this.basedIn(name);
    if (local) return local;
    const side = this.find(name) ?? [];
    if (side.length === 0 && this.all.push(side) > this.#most) unparsed("It names a third side.");
    for (const each of [name, ...teamWithCode(name)]) if (!side.includes(each)) side.push(each);
    return side.sort((a, b) => b.length - a.length);
  }

  /** Adds the names of one clause, in which two are opponents. */
  addAll(names: readonly string[]): void {
    const sides = new Set(names.map((name) => this.add(name)));
    if (names.length > 1 && sides.size < 2) unparsed("Its two sides cannot be told apart.");
  }
}
