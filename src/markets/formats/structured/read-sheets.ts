import type { Facts } from "../facts.ts";
import { eventsIn } from "./events/events.ts";
import { resultsIn } from "./results/results.ts";
import { seriesIn } from "./series/series.ts";
import { type Layout, layoutOf } from "./sheets/layout.ts";
import type { Sheet } from "./sheets/sheet.ts";

export function readSheets(sheets: () => Iterable<Sheet>): Facts {
  function* each<Fact>(read: (layout: Layout) => Iterable<Fact>): Generator<Fact> {
    for (const sheet of sheets()) yield* read(layoutOf(sheet));
  }
  return {
    series: () => each(seriesIn),
    events: () => each(eventsIn),
    results: () => each(resultsIn),
  };
}
