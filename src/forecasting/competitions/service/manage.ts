import * as z from "zod";
import { admit, type Caller, ownerOf } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import { dispatchSoon } from "../../../infra/jobs/dispatch.ts";
import { SECOND, timestamp } from "../../../shared/calendar.ts";
import { randomHex } from "../../../shared/digest.ts";
import { type ListPage, type PageRequest, pageQuery, paginate } from "../../../shared/paging.ts";
import { invalid, Refusal } from "../../../shared/refusal.ts";
import { directionOf } from "../judge.ts";
import { backfillStart } from "../prices.ts";
import { builtInEntrants } from "../roster.ts";
import { hasEnded, type Rules, rulesSchema } from "../rules.ts";
import { standingsOf } from "../standings.ts";
import {
  type Competition,
  deleteCompetition,
  findCompetition,
  insertCompetition,
  listCompetitions,
} from "../store/competitions.ts";
import { countPending } from "../store/questions.ts";

export const competitionSchema = z
  .object({
    id: z.string(),
    created_at: z.iso.datetime(),
    rules: rulesSchema,
    direction: z.enum(["lower", "higher"]).describe("Which scores are better."),
    feed_error: z.string().optional().describe("Why the feed could not be read last time."),
  })
  .meta({ id: "Competition" });

export type PublicCompetition = z.infer<typeof competitionSchema>;

export const describeCompetition = ({
  id,
  created_at,
  rules,
  feed_error,
}: Pick<Competition, "id" | "created_at" | "rules"> & Partial<Competition>): PublicCompetition => ({
  id,
  created_at: timestamp(created_at),
  rules,
  direction: directionOf(rules),
  feed_error: feed_error ?? undefined,
});

export async function getCompetition({ db }: Context, id: string): Promise<Competition> {
  const competition = await findCompetition(db, id);
  if (!competition) throw new Refusal("NOT_FOUND", "id: no competition has this id.");
  return competition;
}

/** Whether its last question has been asked and scored, so that nothing more can happen. */
export const isOver = async (
  { db }: Context,
  { id, rules }: Competition,
  now: number,
): Promise<boolean> =>
  // A feed's last question may be stored up to `lead_seconds` after it opened.
  hasEnded(rules, now - rules.lead_seconds * SECOND) && (await countPending(db, id)) === 0;

export const isOrganiser = (caller: Caller, { owner }: Competition): boolean =>
  caller.role === "admin" || ownerOf(caller) === owner;

export async function getOwnCompetition(
  context: Context,
  caller: Caller,
  id: string,
): Promise<Competition> {
  const competition = await getCompetition(context, id);
  if (!isOrganiser(caller, competition))
    throw new Refusal("FORBIDDEN", "Only the key that created this competition may do that.");
  return competition;
}

export async function createCompetition(
  context: Context,
  caller: Caller,
  rules: Rules,
): Promise<PublicCompetition> {
  const now = Date.now();
  if (hasEnded(rules, now)) throw invalid(["ends_at: is in the past"]);
  await admit(context, caller);
  const competition = {
    id: `comp_${randomHex(8)}`,
    owner: ownerOf(caller),
    created_at: now,
    rules,
    period_start: now,
    checkpoint_due: now + rules.checkpoint_seconds * 1000,
    feed_cursor: rules.feed ? backfillStart(rules.feed, now) : now,
    tallied_at: now,
    standings: standingsOf(rules, builtInEntrants(rules), [], {}, now),
  };
  await insertCompetition(context.db, competition);
  await dispatchSoon(context);
  return describeCompetition(competition);
}

export async function removeCompetition(
  context: Context,
  caller: Caller,
  id: string,
): Promise<void> {
  await getOwnCompetition(context, caller, id);
  await deleteCompetition(context.db, id);
}

export const timeAndIdQuery = pageQuery(z.tuple([z.int(), z.string()]));

export const latestCompetitions = (
  { db }: Context,
  request: PageRequest<[number, string]>,
): Promise<ListPage<PublicCompetition>> =>
  paginate(request, async (limit, after) =>
    (await listCompetitions(db, limit, after)).map((each) => ({
      item: describeCompetition(each),
      position: [each.created_at, each.id] satisfies [number, string],
    })),
  );
