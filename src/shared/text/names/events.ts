// How contests are named. All are terms, as `termsOf` gives them.
import { wordSet } from "../word-classes.ts";

/** A name with one of these in it is an event's. */
export const EVENT_NOUNS =
  wordSet(`cup league shield trophy championship open classic prix gp marathon stake derby rally
  regatta tournament series bowl master olympic prize award medal election primary runoff referendum race chart
  division conference tour night`);

/** Which round, leg or field of an event it is. Two results that differ in one of these are not the same. */
export const STAGE_TERMS = wordSet(
  "final semifinal quarterfinal qualifier qualifying heat stage leg replay sprint primary runoff general",
);
export const DIVISION_TERMS = wordSet(
  "women youth junior reserve double mixed amateur legend charity",
);

export const ROUND_TERMS = wordSet(
  [
    ...STAGE_TERMS,
    ...DIVISION_TERMS,
    "men single round group playoff preseason season friendly college opener mayor governor president senate",
  ].join(" "),
);

/** A count for one of these is only a part of the contest. */
export const PLACE_TERMS = wordSet("county ward precinct parish borough township");

/** In these the most votes need not win. */
export const INDIRECT_VOTE_TERMS = wordSet("president parliament parliamentary electoral");

/** The round whose winner wins the whole event. */
export const DECIDING_TERM = "final";

/** What an event's name may have or lack, and still be the same event. */
export const OPTIONAL_EVENT_TERMS = wordSet(
  "final general election men single season title race contest winner champion match game edition",
);
