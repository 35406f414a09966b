// The closed list of sentences that change no payout. Each is known by a phrase that it must have, and by
// a small vocabulary that it may not leave, so that it can be reworded but can carry no condition.
import type { Clause } from "../../../shared/text/clause.ts";
import { wordSet } from "../../../shared/text/word-classes.ts";

interface Kind {
  marker: string;
  vocabulary: ReadonlySet<string>;
}

const kind = (marker: string, words: string): Kind => ({
  marker,
  vocabulary: wordSet(`market market's resolution ${words}`),
});

const CHART = `chart graph top bar settings selected candle candles 1m 5m 15m 1h 4h 1d minute hour price prices pair trading
  open high low close c o h l stream change value displayed relevant`;

const KINDS: readonly Kind[] = [
  kind(
    "(resolution source | source | sources | official information | determine resolution)",
    `${CHART} primary source sources only official information data statistics results scores specifically currently
    available here used determine website page published provided recognized governing body event organizers
    however consensus credible reporting may also by highest lowest temperature recorded all times day
    once finalized station`,
  ),
  kind(
    "(according to | depends solely on | based solely on | not be considered)",
    `${CHART} please note about according not other sources or spot markets market outcome depends based solely data
    exchanges different pairs screenshots social media considered`,
  ),
  kind(
    "(used once | used when)",
    `${CHART} used once when data finalized thus level precision resolving`,
  ),
  kind(
    "(revisions | revision) ... (not be considered | not count)",
    "any revisions temperatures recorded after data finalized timeframe not considered",
  ),
  kind(
    "precision ... (decimal places | decimals)",
    "price precision determined by number decimal places decimals source",
  ),
  kind(
    "to (toggle | switch) between",
    "toggle switch between fahrenheit celsius °f °c click gear icon next search bar temperature setting",
  ),
  kind("(mouse | hover) over", `${CHART} see mouse hover over particular look after`),
  kind(
    "revisions to temperatures ... considered until the first (datapoint | data point) for the following date",
    "revisions temperatures recorded within timeframe considered until first datapoint data point following date published after any alterations not",
  ),
  kind(
    "to know when a postponed game",
    "know when postponed game played please check home team schedule listed look described makeup make up",
  ),
  kind(
    "^ (notes | note | rules | details | resolution criteria | observation window) $",
    "notes note rules details criteria observation window",
  ),
];

/** What such a sentence still mentions, which the rest of the plan must bear out. */
export interface Mentions {
  names: string[];
  words: string[];
  urls: string[];
}

export function boilerplateIn(sentence: Clause): Mentions | undefined {
  for (const { marker, vocabulary } of KINDS) {
    if (!sentence.has(marker)) continue;
    const rest = sentence.copy();
    const urls = rest.takeAll("<url>").map(({ all }) => all.text);
    // Wunderground heads a station's past readings "Forecast".
    rest.takeAll("(<amount> minute | by the forecast for)");
    const { words } = rest;
    const names = rest
      .takeAll("<name>")
      .filter(({ all }) => !all.words.every((word) => vocabulary.has(word)))
      .map(({ all }) => all.text);
    if (rest.isSpent(vocabulary)) return { names, words, urls };
  }
  return undefined;
}
