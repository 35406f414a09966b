// What the website and the command line both say of a rating.

import type { Settlement } from "../plans/settlement.ts";
import type { Rating } from "./rating.ts";

/** From here up, a band's meaning is praise. */
const SOUND_SCORE = 70;

export const SETTLEABLE_WORDS: Record<Settlement["settleable"], string> = {
  yes: "Will settle",
  doubtful: "May not settle",
  no: "Will not settle",
};

/** False where the band would promise a clean resolution that the settlement denies. */
export const bandMeaningHolds = ({ final_score, settlement }: Rating): boolean =>
  final_score < SOUND_SCORE || settlement.settleable === "yes";

export const meaningOf = (rating: Rating): string =>
  bandMeaningHolds(rating)
    ? rating.rating_band.definition
    : "The grade is for its wording and sources alone.";

/**
 * Each scored criterion's points before any ceiling, by key, to one decimal. The tenths that rounding
 * down loses go to the largest remainders, so that the parts add up to the total.
 */
export function pointsShown({ criteria, uncapped_score }: Rating): Map<string, number> {
  const parts = criteria.flatMap(({ key, weight = 0, score, uncapped_score: earned = score }) => {
    if (earned === undefined) return [];
    const exact = Number((earned * weight * 10).toFixed(6));
    return { key, tenths: Math.floor(exact), remainder: exact % 1 };
  });
  const spare = parts.reduce((left, { tenths }) => left - tenths, Math.round(uncapped_score * 10));
  return new Map(
    parts
      .toSorted((a, b) => b.remainder - a.remainder)
      .map(({ key, tenths }, place) => [key, (tenths + Number(place < spare)) / 10]),
  );
}

/** How the parts' total became the score. Undefined where no ceiling stands. */
export function describeCeiling({ caps, uncapped_score, final_score }: Rating): string | undefined {
  const [lowest] = caps;
  if (!lowest) return undefined;
  const total = `The criteria add up to ${uncapped_score.toFixed(1)}`;
  return final_score < uncapped_score
    ? `${total}, but a ceiling holds the score at ${final_score.toFixed(1)}.`
    : `${total}, and a ceiling keeps the score from rising above ${lowest.ceiling}.`;
}
