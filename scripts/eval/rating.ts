import { gateFailures, type Rating } from "../../src/markets/rating/rating.ts";
import { reportShare } from "../support/report.ts";
import { withService } from "../support/service.ts";
import { loadPages, type PageCase } from "./page-cases.ts";

const UNRELATED_PAGES = 5;

const relevancyOf = ({ criteria }: Rating): number =>
  criteria.find(({ key }) => key === "source_relevancy")?.score ?? 0;

/** Other files, spread evenly through the set so that no choice is involved. */
function unrelatedTo(own: PageCase, usable: readonly PageCase[]): PageCase[] {
  const others = usable.filter(
    (other, at) =>
      other.file !== own.file && usable.findIndex(({ file }) => file === other.file) === at,
  );
  const stride = Math.max(1, Math.floor(others.length / UNRELATED_PAGES));
  return Array.from(
    { length: UNRELATED_PAGES },
    (_, step) => others[(usable.indexOf(own) + step * stride) % others.length] ?? [],
  ).flat();
}

/** Rates real pages through the API, with no model. */
export function evaluateRating(data: string): Promise<void> {
  const { cases, outbound, definitionOf } = loadPages(data);
  return withService({ outbound }, async ({ call }) => {
    const rate = async (question: PageCase, page: PageCase): Promise<Rating> => {
      const reply = await call<Rating | { rating: Rating }>(
        "/v0/ratings/markets",
        definitionOf(question, page),
      );
      return "rating" in reply ? reply.rating : reply;
    };
    const usable = cases.filter(({ kind }) => kind !== "unusable");
    const tally = { caught: 0, falseAlarms: 0, pairs: 0, wins: 0 };
    for (const own of cases) {
      const rating = await rate(own, own);
      const [failure] = gateFailures(rating);
      if (own.kind === "unusable") {
        if (failure) tally.caught++;
        else console.log(`    ${own.id}: passed, but is a ${own.unusable_reason}`);
        continue;
      }
      if (failure) {
        tally.falseAlarms++;
        console.log(`    ${own.id}: ${failure}`);
      }
      for (const other of unrelatedTo(own, usable)) {
        tally.pairs++;
        if (relevancyOf(rating) > relevancyOf(await rate(own, other))) tally.wins++;
      }
    }
    reportShare(
      "unusable pages that fail source_reachability",
      tally.caught,
      cases.length - usable.length,
      { atLeast: 0.9 },
    );
    reportShare("usable pages that fail it", tally.falseAlarms, usable.length, { atMost: 0.02 });
    reportShare("own page more relevant than an unrelated one", tally.wins, tally.pairs, {
      atLeast: 0.95,
    });
  });
}
