import { latestQuery, latestRatings } from "../../../markets/rating/service/browse-ratings.ts";
import {
  listTrackRecords,
  trackRecordQuery,
} from "../../../markets/sources/service/browse-sources.ts";
import { checkedQuery } from "../form-input.ts";
import { contextFor, type PageRequestContext, page } from "../page.tsx";
import { Bar, Intro, NextPage } from "../parts/marks.tsx";
import { RatingTable } from "../parts/rating-table.tsx";

export async function ratingsPage(visit: PageRequestContext): Promise<Response> {
  const { items, next_cursor } = await latestRatings(
    contextFor(visit),
    checkedQuery(latestQuery, visit),
  );
  return page(
    visit,
    { title: "Ratings" },
    <>
      <Intro title="Ratings">Every market's current grade, the most recently rated first.</Intro>
      <RatingTable ratings={items} />
      <NextPage cursor={next_cursor} />
    </>,
  );
}

export async function sourcesPage(visit: PageRequestContext): Promise<Response> {
  const { items, next_cursor } = await listTrackRecords(
    contextFor(visit),
    checkedQuery(trackRecordQuery, visit),
  );
  return page(
    visit,
    { title: "Source track records" },
    <>
      <Intro title="Source track records">
        A provider earns credit each time it agrees with the quorum that resolves a market. Ten
        credits earn full marks.
      </Intro>
      {items.length === 0 ? (
        <p>No market has resolved yet.</p>
      ) : (
        <table>
          <thead>
            <tr>
              <th>Provider</th>
              <th class="wide-only">Standing</th>
              <th class="figure">Agreed</th>
              <th class="figure">Dissented</th>
              <th class="figure">Failed</th>
            </tr>
          </thead>
          <tbody>
            {items.map(({ provider, successful_resolutions, dissents, failures, score }) => (
              <tr>
                <th scope="row" class="title-cell">
                  {provider}
                </th>
                <td class="wide-only">
                  <span class="unseen">{score} of 100</span>
                  <Bar percent={score} />
                </td>
                <td class="figure">{successful_resolutions}</td>
                <td class="figure">{dissents}</td>
                <td class="figure">{failures}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <NextPage cursor={next_cursor} />
    </>,
  );
}
