import type { Improvement } from "../../../markets/rating/rating.ts";

export function Improvements({ improvements }: { improvements: readonly Improvement[] }) {
  if (improvements.length === 0)
    return <p>Nothing: it has every point that a change could bring.</p>;
  return (
    <ol class="entries gains">
      {improvements.map(({ action, points }) => (
        <li>
          <span class="gain">+{points.toFixed(1)}</span>
          <span>{action}</span>
        </li>
      ))}
    </ol>
  );
}
