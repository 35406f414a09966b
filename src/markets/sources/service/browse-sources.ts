import * as z from "zod";
import type { Context } from "../../../infra/context.ts";
import { type ListPage, type PageRequest, pageQuery, paginate } from "../../../shared/paging.ts";
import { providerOf } from "../../../shared/url.ts";
import { trackRecordScore } from "../../rating/criteria/source-history.ts";
import { findRecord, listRecords, type StoredRecord } from "../store/providers.ts";
import type { TrackRecord } from "../track-record.ts";

function describeRecord(provider: string, stored?: StoredRecord): TrackRecord {
  const { successful_resolutions = 0, dissents = 0, failures = 0 } = stored ?? {};
  return {
    provider,
    successful_resolutions,
    dissents,
    failures,
    score: trackRecordScore(successful_resolutions),
  };
}

export async function getTrackRecord({ db }: Context, host: string): Promise<TrackRecord> {
  const provider = providerOf(host);
  return describeRecord(provider, await findRecord(db, provider));
}

export const trackRecordQuery = pageQuery(z.tuple([z.int(), z.string()]));

export const listTrackRecords = (
  { db }: Context,
  request: PageRequest<[number, string]>,
): Promise<ListPage<TrackRecord>> =>
  paginate(request, async (limit, after) =>
    (await listRecords(db, limit, after)).map((record) => ({
      item: describeRecord(record.provider, record),
      position: [record.successful_resolutions, record.provider] satisfies [number, string],
    })),
  );
