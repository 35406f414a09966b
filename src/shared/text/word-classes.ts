// English's closed classes. They are finite, which is what lets a grammar account for every word.

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Words that only hold a sentence together. */
export const FUNCTION_WORDS =
  wordSet(`a an the this that these those its their his her it they 's of in at
  on for to from with as and is are was were be been being has have had do does did will what which who
  how there per`);

/** Words that change what a sentence claims. No grammar may pass over one. */
export const LOGICAL_WORDS =
  wordSet(`not no never neither nor none cannot can't won't didn't doesn't isn't
  wasn't if unless when whenever whether while until till once only except excluding including without
  provided assuming or but either both also before after between than above below over under by since
  within against versus vs because although though however otherwise else other another each every all any
  more less fewer most least first second third last next previous prior former again ever still yet
  would could should may might must where why whose same different minus plus times half twice double`);

export const isClosedClass = (word: string): boolean =>
  FUNCTION_WORDS.has(word) || LOGICAL_WORDS.has(word);
