import type { Facts, Result } from "../facts.ts";
import { eventsIn } from "./events.ts";
import { listedResults } from "./results/lists.ts";
import { matchRows } from "./results/match-rows.ts";
import { namedWinners } from "./results/winners.ts";
import { seriesIn } from "./series/series.ts";
import { type Layout, layoutOf } from "./sheets/layout.ts";
import { resultScope } from "./sheets/scope.ts";
import type { Sheet } from "./sheets/sheet.ts";

function resultsIn(layout: Layout): Result[] {
  const results = matchRows(layout) ?? [...namedWinners(layout), ...listedResults(layout)];
  return [...Map.groupBy(results, ({ kind }) => kind)].flatMap(([kind, ofKind]) => {
    const scope = resultScope(layout, kind);
    return ofKind.map((result) => ({ ...result, labels: [...result.labels, ...scope] }));
  });
}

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
