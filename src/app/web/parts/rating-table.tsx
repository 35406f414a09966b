import type { RatingEntry } from "../../../markets/rating/rating.ts";
import { clip } from "../../../shared/text/strings.ts";
import { GradeBadge, When } from "./marks.tsx";

/** A prompt's question, without the rules that may follow it. */
export const headlineOf = (prompt: string): string =>
  clip(prompt.split(/(?<=\?)\s|\n/, 1)[0] ?? prompt, 180);

export function RatingTable({ ratings }: { ratings: readonly RatingEntry[] }) {
  if (ratings.length === 0)
    return (
      <p>
        Nothing has been rated yet. <a href="/?sample=sound#rate">Start with a sample.</a>
      </p>
    );
  return (
    <table>
      <thead>
        <tr>
          <th class="tight">Grade</th>
          <th>Market</th>
          <th class="figure">Score</th>
          <th class="figure wide-only">Rated</th>
        </tr>
      </thead>
      <tbody>
        {ratings.map(({ id, prompt, rating, final_score, rated_at }) => (
          <tr>
            <td>
              <GradeBadge grade={rating} />
            </td>
            <td class="title-cell">
              <a href={`/markets/${id}`}>{headlineOf(prompt)}</a>
            </td>
            <td class="figure">{final_score.toFixed(1)}</td>
            <td class="figure wide-only small">
              <When time={rated_at} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
