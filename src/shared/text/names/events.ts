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
