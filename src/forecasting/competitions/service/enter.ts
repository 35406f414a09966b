import * as z from "zod";
import { admit, type Caller, ownerOf } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import { outboundPolicyOf } from "../../../infra/context.ts";
import { commit } from "../../../infra/database/database.ts";
import { newSigningSecret } from "../../../infra/fetch/signed-post.ts";
import { randomHex } from "../../../shared/digest.ts";
import { expected, text } from "../../../shared/fields.ts";
import { invalid, Refusal } from "../../../shared/refusal.ts";
import { webUrl } from "../../../shared/url.ts";
import { guardUrl } from "../../../shared/url-guard.ts";
import { builtInEntrants } from "../roster.ts";
import { MAX_ENTRANTS, maxEndpoints, type Rules } from "../rules.ts";
import {
  clearStrikes,
  deleteEntrant,
  insertEntrant,
  listEntrants,
  type StoredEntrant,
} from "../store/entrants.ts";
import { getCompetition, getOwnCompetition, isOrganiser, isOver } from "./manage.ts";

export const newEntrantSchema = z.object(
  {
    name: text("a name for the leaderboard", 60),
    url: webUrl()
      .optional()
      .describe("An HTTPS endpoint to call. Without one, push forecasts with this key."),
  },
  expected('a JSON object with "name"'),
);

export const entrantSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    kind: z.enum(["push", "endpoint"]),
    suspended: z.boolean(),
    failures_in_a_row: z.int(),
    latency_ms: z.int().nullable(),
    deployment_id: z.string().nullable(),
  })
  .meta({ id: "Entrant" });

export type PublicEntrant = z.infer<typeof entrantSchema>;

export const isSuspended = (
  { strikes }: Pick<StoredEntrant, "strikes">,
  { max_failures }: Rules,
): boolean => strikes >= max_failures;

function describeEntrant(entrant: Omit<StoredEntrant, "created_at">, rules: Rules): PublicEntrant {
  const { id, name, kind, strikes, latency_ms, deployment_id } = entrant;
  return {
    id,
    name,
    kind,
    suspended: isSuspended(entrant, rules),
    failures_in_a_row: strikes,
    latency_ms,
    deployment_id,
  };
}

function assertCallable(context: Context, url: string): void {
  const policy = outboundPolicyOf(context);
  const problem =
    guardUrl(url, policy) ??
    (url.startsWith("https:") || policy.allowPrivate ? undefined : "must start with https://");
  if (problem) throw invalid([`url: ${problem}`]);
}

export async function enter(
  context: Context,
  caller: Caller,
  id: string,
  { name, url }: z.infer<typeof newEntrantSchema>,
): Promise<PublicEntrant & { secret?: string }> {
  const competition = await getCompetition(context, id);
  const { rules } = competition;
  if (caller.role === "wallet" && !rules.self_service)
    throw new Refusal("FORBIDDEN", "This competition is only for keys from the operator.");
  if (await isOver(context, competition, Date.now()))
    throw new Refusal("CONFLICT", "This competition has ended.");
  if (url) assertCallable(context, url);
  await admit(context, caller, "cheap");
  const secret = url && newSigningSecret();
  const entrant: StoredEntrant = {
    id: `ent_${randomHex(8)}`,
    competition_id: id,
    owner: ownerOf(caller),
    name,
    kind: url ? "endpoint" : "push",
    url: url ?? null,
    secret: secret ?? null,
    strikes: 0,
    latency_ms: null,
    deployment_id: null,
    created_at: Date.now(),
  };
  // The organiser may register many endpoints; anyone else enters once.
  const limits = {
    entrants: MAX_ENTRANTS,
    endpoints: maxEndpoints(rules),
    oneEach: !isOrganiser(caller, competition),
  };
  const isBuiltIn = builtInEntrants(rules).some((each) => each.name === name);
  if (isBuiltIn || !(await insertEntrant(context.db, entrant, limits))) {
    const others = await listEntrants(context.db, id);
    if (isBuiltIn || others.some((other) => other.name === name))
      throw new Refusal("CONFLICT", "name: is taken; choose another.");
    const hasEntered =
      (limits.oneEach || !url) && others.some(({ owner }) => owner === entrant.owner);
    throw new Refusal(
      "CONFLICT",
      hasEntered
        ? "This key has already entered."
        : `The competition is full: ${limits.entrants} entrants, ${limits.endpoints} of them endpoints.`,
    );
  }
  return { ...describeEntrant(entrant, rules), secret };
}

export async function getEntrants(context: Context, id: string): Promise<PublicEntrant[]> {
  const [{ rules }, entrants] = await Promise.all([
    getCompetition(context, id),
    listEntrants(context.db, id),
  ]);
  return entrants.map((entrant) => describeEntrant(entrant, rules));
}

/** Only the organiser may, since an entrant could otherwise shed a bad record and enter again. */
export async function removeEntrant(
  context: Context,
  caller: Caller,
  id: string,
  entrantId: string,
): Promise<void> {
  await getOwnCompetition(context, caller, id);
  if (!(await deleteEntrant(context.db, id, entrantId)))
    throw new Refusal("NOT_FOUND", "entrant: this competition has no entrant with this id.");
}

export async function resumeEntrant(
  context: Context,
  caller: Caller,
  id: string,
  entrantId: string,
): Promise<PublicEntrant> {
  const [competition, entrants] = await Promise.all([
    getCompetition(context, id),
    listEntrants(context.db, id),
  ]);
  const entrant = entrants.find(
    (each) =>
      each.id === entrantId && (each.owner === ownerOf(caller) || isOrganiser(caller, competition)),
  );
  if (!entrant) throw new Refusal("NOT_FOUND", "entrant: this key has no entrant with this id.");
  await admit(context, caller, "cheap");
  await commit(context.db, [clearStrikes(context.db, entrantId)]);
  return describeEntrant({ ...entrant, strikes: 0 }, competition.rules);
}
