import { describeCeiling, meaningOf, SETTLEABLE_WORDS } from "../../../markets/rating/display.ts";
import type { Rating } from "../../../markets/rating/rating.ts";
import type { Resolution } from "../../../markets/resolution/resolution.ts";
import { GradeBadge, Tag } from "./marks.tsx";

const TONES = { yes: "pass", doubtful: "warning", no: "fail" } as const;

interface Rated {
  rating: Rating;
  resolution?: Resolution;
}

/** Whether it will settle or, once it has closed, whether it did. */
function Settleable({ rating: { settlement }, resolution }: Rated) {
  if (resolution?.status === "resolved") return <Tag tone="pass">Settled</Tag>;
  if (resolution?.void) return <Tag tone="not_run">Void</Tag>;
  if (resolution?.closed_at) return <Tag tone="fail">Did not settle</Tag>;
  const { settleable, reason } = settlement;
  return (
    <>
      <Tag tone={TONES[settleable]}>{SETTLEABLE_WORDS[settleable]}</Tag> {reason}
    </>
  );
}

export const GradeSummary = ({ rating, resolution }: Rated) => (
  <div class="verdict">
    <GradeBadge grade={rating.rating_band.rating} />
    <div>
      <p>
        <span class="score">{rating.final_score.toFixed(1)}</span>{" "}
        <span class="small">
          out of 100
          {rating.final_score < rating.uncapped_score && (
            <>
              , <a href="#ceiling">capped from {rating.uncapped_score.toFixed(1)}</a>
            </>
          )}
        </span>
      </p>
      <p>{meaningOf(rating)}</p>
      <p id="settleable">
        <Settleable rating={rating} resolution={resolution} />
      </p>
    </div>
  </div>
);

export function Ceilings({ rating }: { rating: Rating }) {
  const words = describeCeiling(rating);
  if (!words) return null;
  return (
    <div class="notice" id="ceiling">
      <p>
        <strong>{words}</strong> <a href="/method#ceilings">About ceilings</a>
      </p>
      {rating.caps.map(({ ceiling, message }) => (
        <p>
          <Tag tone="fail">{`At most ${ceiling}`}</Tag> {message}
        </p>
      ))}
    </div>
  );
}
