// What formats make of a document, and all that the evaluator sees of it.
import type { Period } from "../../shared/calendar.ts";
import type { Field } from "../../shared/text/measures.ts";
import type { Zone } from "../../shared/text/times.ts";
import type { Path } from "../documents/records.ts";

/** Only a final fact settles anything. */
export type Status = "final" | "provisional" | "live" | "forecast";

/** Words of the document, or places in its data. The first path is the main one. */
export type Evidence = string | { item: number; paths: Path[] };

/**
 * Something that a source says of what a fact is about.
 * - `entity`: the company, coin, city, station or film. Several are names of the same one.
 * - `symbol`: its ticker or pair, such as "MUV2.DE" or "BTC/USD".
 * - `code`: an id that says both subject and measure, such as FRED's "UNRATE".
 * - `county`, `region`, `country`: where it is, or what it covers.
 * - `measure`: what is measured, where a row says that and not its column.
 * - `breakdown`: a part of the whole, such as one sex or sector.
 * - `venue`: the exchange or publisher.
 * - `event`: the competition, round, race, contest or award.
 * - `other`: anything else, which need not be asked for.
 */
export interface Label {
  role:
    | "entity"
    | "symbol"
    | "code"
    | "county"
    | "region"
    | "country"
    | "measure"
    | "breakdown"
    | "venue"
    | "event"
    | "other";
  text: string;
}

export interface Described {
  /** How it was read, as a reading reports it. */
  method: "record" | "table" | "scoreline" | "statement";
  labels: readonly Label[];
  /** The captions, headings and titles above it, the nearest first. */
  headings: readonly string[];
  /** What the path and query of its URL say, as phrases. They count for less than a heading. */
  address?: readonly string[];
  /** Whom its notes name as their source: a publisher, or the subject itself. */
  credits?: readonly string[];
  /** Which of a source's pages it is on, where there are several. */
  page?: number;
}

export interface Point {
  /** Undefined where the source marks it as missing. Text is a plain decimal, such as "0.75300000". */
  value: number | string | undefined;
  status: Status;
  evidence: Evidence;
  /** Its own, beside the series'. */
  labels?: readonly Label[];
  /** In place of the series'. */
  unit?: string;
  exponent?: number;
  /** Whether this is the figure as first published, where the source tells. */
  release?: "first" | "later";
  /** The start of the day on which this figure is known to have stood, in a source with vintages. */
  vintage?: number;
}

/** One measure over time. A feed may hold many thousands of points, so each is made only when asked for. */
export interface Series extends Described {
  /** Which statistic of its period a point is. */
  field?: Field;
  /** The rest of the measure's name, from `measureOf`: ["temperature"], or none for a price. */
  terms: readonly string[];
  /** A symbol of `units.ts`, or a coin such as "USDT". */
  unit?: string;
  /** Values are written in 10 to this power. */
  exponent?: number;
  /** The clock that periods are on, where the source says. */
  zone?: Zone;
  /** When the source was made, as an instant. Nothing that ends later is finished. */
  asOf?: number;
  /** True where the service leaves out exactly the days on which there was no trading. */
  skipsClosedDays?: boolean;
  /** True where the first point is the first that ever was. */
  isWholeHistory?: boolean;
  size: number;
  /** On the wall clock of `zone`, as if it were UTC. An instant ends as it starts. In any order. */
  periodAt(index: number): Period | undefined;
  pointAt(index: number): Point;
}

/** A list of things that happened, such as earthquakes or launches, for counting. */
export interface EventList extends Described {
  /** What they are, from `termsOf`: ["earthquake"]. */
  terms: readonly string[];
  zone?: Zone;
  /** The time in which none is left out, on the same clock. Undefined if the source does not show that. */
  complete?: Period;
  /** Events below this size may be left out even then. */
  floor?: number;
  events: readonly {
    period: Period;
    /** Its magnitude, where such events have one. */
    size?: number;
    status: Status;
    labels?: readonly Label[];
    evidence: Evidence;
  }[];
}

export interface Entrant {
  /** Every form that the source gives, the fullest first. */
  names: readonly string[];
  /** In a match, the final score. In an election, the votes. */
  score?: number;
  /** From 1. In a match, set where the source names the winner: a shoot-out's, say. */
  rank?: number;
  /** It may be a common word that opens a sentence, so it counts only as a listed name. */
  mayBeWord?: boolean;
}

/** A match between two sides, or a ranking: a race, a vote, a chart, an award. */
export interface Result extends Described {
  kind: "match" | "ranking" | "vote";
  entrants: readonly Entrant[];
  status: Status | "scheduled" | "postponed" | "cancelled";
  /** The local day or days that the source files it under, or its season, on the wall clock. */
  period?: Period;
  /** The scheduled start, as an instant. */
  startsAt?: number;
  /** How a match ended, where the source tells. */
  decidedIn?: "regulation" | "overtime" | "shootout";
  /** Each side's score at the end of regulation, and of the first half, where the source tells. */
  regulation?: readonly [number, number];
  firstHalf?: readonly [number, number];
  /** Set only for one of several games between the same sides on one day. */
  gameNumber?: number;
  /** The same for a postponed game and for its make-up. */
  id?: string;
  /** The day that a postponed game was moved to. */
  movedTo?: Period;
  /** It was put off or suspended on an earlier day, and is played or finished on this one. */
  isCarriedOver?: boolean;
  /** The day on which a suspended game was taken up again. */
  resumedOn?: Period;
  /** For a table of totals: the figure that each score is, from `termsOf`. It tells who has the most, and not who won. */
  rankedBy?: readonly string[];
  /** For a vote: whether `entrants` holds every candidate. */
  isWholeField?: boolean;
  evidence: Evidence;
}

/** Each kind is read only if the plan needs it. */
export interface Facts {
  series?(): Iterable<Series>;
  events?(): Iterable<EventList>;
  results?(): Iterable<Result>;
}
