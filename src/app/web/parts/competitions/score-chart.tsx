import { raw } from "hono/html";
import { lineChart, type Series } from "../../../../forecasting/charts/line-chart.ts";
import type { Window } from "../../../../forecasting/competitions/rules.ts";
import type { PublicCompetition } from "../../../../forecasting/competitions/service/manage.ts";
import type { ScoreLine } from "../../../../forecasting/competitions/service/views.ts";
import { MINUTE, SECOND } from "../../../../shared/calendar.ts";
import { duration, scoreName } from "./words.ts";

/** A clock's axis has no ticks finer than a minute. */
const SHORTEST_ON_CLOCK = 3 * MINUTE;
const MOST_DOTS = 30;

export function ScoreChart({
  competition: { rules, direction },
  lines,
  window,
}: {
  competition: PublicCompetition;
  lines: readonly ScoreLine[];
  window: Window;
}) {
  if (lines.length === 0) return <p>No question has been scored in this window.</p>;
  const times = lines.flatMap(({ points }) => points.map(([time]) => time));
  const first = Math.min(...times);
  const xIsTime = Math.max(...times) - first >= SHORTEST_ON_CLOCK;
  const series = lines.map(({ name, isCommunity, points }): Series => {
    const look = points.length > MOST_DOTS ? "line" : "line-and-points";
    return {
      name: isCommunity ? "Community median" : name,
      look: isCommunity && lines.length > 1 ? "guide" : look,
      points: xIsTime ? points : points.map(([time, score]) => [(time - first) / SECOND, score]),
    };
  });
  return raw(
    lineChart({
      title: `Running mean over ${duration(rules.windows[window])}`,
      description: "Each line ends at that entrant's score for the window.",
      xLabel: xIsTime ? "Time, UTC" : "Seconds since the first scores",
      yLabel: `${scoreName(rules)}; ${direction} is better`,
      xIsTime,
      series,
    }),
  );
}
