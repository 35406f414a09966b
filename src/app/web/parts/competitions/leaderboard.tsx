import { METRICS } from "../../../../forecasting/competitions/maths/metrics.ts";
import { RANK_KEYS, WINDOWS } from "../../../../forecasting/competitions/rules.ts";
import type { CompetitionView } from "../../../../forecasting/competitions/service/views.ts";
import { directionFor } from "../../../../forecasting/competitions/standings.ts";
import { Select } from "../fields.tsx";
import { Tag, When } from "../marks.tsx";
import {
  capitalised,
  duration,
  entrantPath,
  figure,
  NONE,
  percent,
  rankingName,
  scoreName,
} from "./words.ts";

function Choices({ competition: { id, rules }, board }: CompetitionView) {
  const form = { values: { ...board, include_ensembles: String(board.include_ensembles) } };
  return (
    <form class="board-choices" action={`/competitions/${id}#leaderboard`}>
      <Select
        form={form}
        name="by"
        label="Rank by"
        options={RANK_KEYS.map((by) => [by, rankingName(rules, by)])}
      />
      <Select
        form={form}
        name="window"
        label="Window"
        options={WINDOWS.map((window) => [
          window,
          `${capitalised(window)}, ${duration(rules.windows[window])}`,
        ])}
      />
      <Select
        form={form}
        name="include_ensembles"
        label="Ensembles"
        options={[
          ["false", "Hidden"],
          ["true", "Shown"],
        ]}
      />
      <button class="button quiet" type="submit">
        Show
      </button>
    </form>
  );
}

export function Leaderboard(view: CompetitionView) {
  const { competition, board, placings, tallied_at } = view;
  const { id, rules } = competition;
  const { by, window } = board;
  // A board by score holds the metrics of the ranking window, whichever window it is for.
  const hasHitRate = by === "score" ? window === rules.rank_window : by !== "hit_rate";
  return (
    <>
      <Choices {...view} />
      {placings.length === 0 ? (
        <p>Nobody has entered yet.</p>
      ) : (
        <table class="board">
          <thead>
            <tr>
              <th class="tight">Rank</th>
              <th>Entrant</th>
              <th class="figure">{rankingName(rules, by)}</th>
              {by !== "score" && <th class="figure wide-only">{scoreName(rules)}</th>}
              {hasHitRate && <th class="figure wide-only">Hit rate</th>}
              <th class="figure wide-only">Forecasts</th>
              <th class="figure wide-only">Coverage</th>
            </tr>
          </thead>
          <tbody>
            {placings.map(({ rank, entrant_id, name, kind, value, windows, metrics }) => (
              <tr>
                <td class="rank">{rank ?? NONE}</td>
                <th scope="row" class="title-cell">
                  <a href={entrantPath(id, entrant_id)}>{name}</a>{" "}
                  {(kind === "baseline" || kind === "ensemble") && <Tag tone="not_run">{kind}</Tag>}
                </th>
                <td class="figure deciding">{value === null ? "unranked" : figure(value)}</td>
                {by !== "score" && (
                  <td class="figure wide-only">{figure(windows[window].score)}</td>
                )}
                {hasHitRate && <td class="figure wide-only">{percent(metrics.hit_rate)}</td>}
                <td class="figure wide-only">{windows[window].count}</td>
                <td class="figure wide-only">{percent(windows[window].coverage)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <p class="small table-note">
        {by !== "score" && `${METRICS[by].description} `}
        {capitalised(directionFor(rules, by))} is better.{" "}
        {by === "score" && "A skipped question is scored as a neutral forecast. "}To be ranked, an
        entrant must answer {rules.min_coverage > 0 ? percent(rules.min_coverage) : "one"} of the
        window's questions. As of <When time={tallied_at} />.
      </p>
    </>
  );
}
