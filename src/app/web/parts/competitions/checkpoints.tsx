import { FRAC64 } from "../../../../forecasting/competitions/maths/emissions.ts";
import type { CompetitionView } from "../../../../forecasting/competitions/service/views.ts";
import { Bar, Tag, When } from "../marks.tsx";
import { entrantPath, finePercent } from "./words.ts";

/** The latest is unfolded. */
export const CheckpointList = ({ competition, checkpoints, entrantIds }: CompetitionView) => (
  <ul class="entries checkpoints">
    {checkpoints.map(({ period_end, status, tx_hash, awards }, at) => (
      <li>
        <details open={at === 0}>
          <summary>
            To <When time={period_end} />{" "}
            <Tag tone={status === "PAID" ? "pass" : "warning"}>{status}</Tag>
          </summary>
          <table>
            <thead>
              <tr>
                <th class="tight">Rank</th>
                <th>Entrant</th>
                <th class="figure">Share</th>
              </tr>
            </thead>
            <tbody>
              {awards
                .filter(({ share }) => share > 0)
                .map(({ rank, entrant_id, name, share }) => (
                  <tr>
                    <td>{rank}</td>
                    <th scope="row" class="title-cell">
                      {entrantIds.includes(entrant_id) ? (
                        <a href={entrantPath(competition.id, entrant_id)}>{name}</a>
                      ) : (
                        <>
                          {name} <Tag tone="not_run">removed</Tag>
                        </>
                      )}
                      <Bar percent={(100 * share) / FRAC64} />
                    </th>
                    <td class="figure tight">{finePercent(share / FRAC64)}</td>
                  </tr>
                ))}
            </tbody>
          </table>
          {tx_hash && (
            <p class="small">
              Transaction <code>{tx_hash}</code>
            </p>
          )}
        </details>
      </li>
    ))}
  </ul>
);
