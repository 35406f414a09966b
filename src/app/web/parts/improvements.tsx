import type { Rating } from "../../../markets/rating/rating.ts";

export function Improvements({ rating: { improvements } }: { rating: Rating }) {
  if (improvements.length === 0)
    return <p>Nothing: it has every point that a change could bring.</p>;
  return (
    <ol class="entries gains">
      {improvements.map(({ action, points }) => (
        <li>
          <span class="gain">{points > 0 ? `+${points.toFixed(1)}` : "Needed"}</span>
          <span>{action}</span>
        </li>
      ))}
    </ol>
  );
}
