// Phrases that several of the series grammars share.

export const RISES =
  "(reach | reaches | hit | hits | touch | touches | (rise | rises | climb | climbs | get | gets | rally | rallies) to)";
export const FALLS = "(dip | dips | drop | drops | fall | falls | sink | sinks)";

export const TIMEFRAME =
  "(within | during | in | (by | before) the end of) (the | this | that) [market ['s]] (timeframe | time frame | period | [observation] window)";

export const IN_TITLE =
  "[specified | given | listed | stated | named | shown | indicated | mentioned] in (the | this) [market ['s]] (title | question)";

export const FIRST_RELEASE =
  "([as] (first | initially | originally) (published | reported | released) | (first | initial) (release | estimate | print | published))";
