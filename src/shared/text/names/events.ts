// How contests are named. All are terms, as `termsOf` gives them.
import { termsOf } from "../measures.ts";
import { wordSet } from "../word-classes.ts";

/** A name with one of these in it is an event's. */
export const EVENT_NOUNS =
  wordSet(`cup league shield trophy championship open classic prix gp marathon stake derby rally
  regatta tournament series bowl master olympic prize award medal election primary runoff referendum race chart
  division conference tour night liga ligue bundesliga serie eredivisie premiership playoff measure proposition`);

/** Which round, leg or field of an event it is. Two results that differ in one of these are not the same. */
export const STAGE_TERMS = wordSet(
  "final semifinal quarterfinal qualifier qualifying heat stage leg replay sprint primary runoff general",
);
export const DIVISION_TERMS = wordSet(
  "women youth junior reserve double mixed amateur legend charity futsal esoccer wheelchair",
);

export const ROUND_TERMS = wordSet(
  [
    ...STAGE_TERMS,
    ...DIVISION_TERMS,
    "men single round group playoff preseason season friendly college opener mayor governor president senate",
  ].join(" "),
);

/** Whether a name is surely a contest's: it has one of their nouns, or is a league's initials. */
export const namesContest = (name: string): boolean =>
  /^[A-Z]{3,5}(?: \d+)?$/.test(name) ||
  termsOf(name).some((term) => EVENT_NOUNS.has(term) || ROUND_TERMS.has(term));

/** Whether a title is won over several games, so that no one game gives it. */
export const isPlayedAsSeries = (name: string): boolean =>
  /\b(?:finals|series|playoffs)\b/i.test(name);

/** A count for one of these is only a part of the contest. */
export const PLACE_TERMS = wordSet("county ward precinct parish borough township");

/** In these the most votes need not win. */
export const INDIRECT_VOTE_TERMS = wordSet("president parliament parliamentary electoral");

/** The round whose winner wins the whole event. */
export const DECIDING_TERM = "final";

const LESSER_FINAL =
  /\b(?:plate|consolation|(?:third|3rd|fifth|5th)[- ]place|bronze|regional|conference|bracket|preliminary|elimination|1\/(?:2|4|8|16|32))(?: medal)?[- ]finals?\b/i;

/** Whether a name has a "final" whose winner does not win the event. */
export const namesLesserFinal = (name: string): boolean => LESSER_FINAL.test(name);

/** These share nicknames: there are Giants and Cardinals in two of them. */
export const LEAGUE_TERMS = wordSet("nfl mlb nba wnba nhl mls");

/** What an event's name may have or lack, and still be the same event. */
export const OPTIONAL_EVENT_TERMS = wordSet(
  "final general election men single season title race contest winner champion match game edition prize award result",
);

/** It ends the name of an event that is one game of a competition, and not its title: "NBA game". */
export const ONE_GAME = "game";

const VOTE_TERMS = wordSet(
  "election primary runoff referendum vote mayor governor president senate",
);

export const isVote = (name: string): boolean => termsOf(name).some((term) => VOTE_TERMS.has(term));

/** Whether an event has one score, as a final has and a season has not. */
export const isScoredAsOneGame = (name: string): boolean =>
  !isPlayedAsSeries(name) &&
  termsOf(name).some(
    (term) => STAGE_TERMS.has(term) || /^(?:bowl|derby|opener|shield)$/.test(term),
  );

const SIDE_BET =
  /\b(?:[1-4][HQP]|[HQP][1-4]|F5|half(?:time)?|quarters?(?![- ]?final)|periods?|innings?|sets?|maps?|frames?|corners?|cards?|bookings?|fouls?|shots?|assists?|rebounds?|yards?|touchdowns?|strikeouts?|sixes|wickets?|kills?|toss|handicap|aggregate|advance|qualify|KO|TKO|knockout(?! (?:stage|round|phase))|submission)\b/i;

/** The word, if any, by which a name is of a part of a game or of a statistic beside its score. */
export const sideBetIn = (name: string): string | undefined => SIDE_BET.exec(name)?.[0];
