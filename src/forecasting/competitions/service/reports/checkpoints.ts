import * as z from "zod";
import { SECOND, timestamp } from "../../../../shared/calendar.ts";
import { choice } from "../../../../shared/fields.ts";
import { Refusal } from "../../../../shared/refusal.ts";
import { type Award, CHECKPOINT_STATES } from "../../checkpoint.ts";
import { apportion, FRAC64 } from "../../maths/emissions.ts";
import { type Checkpoint, listCheckpoints } from "../../store/checkpoints.ts";
import { listCheckpointsAt } from "../../store/reports.ts";
import { checkpointAt } from "../checkpoints.ts";
import { limitOf, modelId, wholeNumber } from "./query.ts";
import { type ReportTarget, report, time, timeOrNull } from "./report.ts";

const providerRewards = z
  .array(z.object({ provider: z.string(), reward_pct: z.int() }))
  .describe("Always empty: every share goes to entrants.");

const emissionSchema = z
  .object({
    crunch: z.string().describe("The competition's id."),
    cruncher_rewards: z.array(
      z.object({
        cruncher_index: z.int().describe("A position in the checkpoint's ranking, from 0."),
        reward_pct: z.int().describe("Out of 1,000,000,000."),
      }),
    ),
    compute_provider_rewards: providerRewards,
    data_provider_rewards: providerRewards,
  })
  .meta({ id: "Emission" });

const rankedSchema = z.object({
  model_id: z.string(),
  model_name: z.string(),
  rank: z.int(),
  value: z.number().describe("What it was ranked by."),
  prediction_count: z.int(),
});

const period = { period_start: time, period_end: time };

export const checkpointReportSchema = z
  .object({
    id: z.string(),
    ...period,
    status: z.enum(CHECKPOINT_STATES),
    entries: z.array(emissionSchema),
    meta: z.object({
      snapshot_count: z.int(),
      model_count: z.int(),
      ranking: z.array(rankedSchema),
    }),
    created_at: time,
    tx_hash: z.string().nullable(),
    submitted_at: time.nullable(),
  })
  .meta({ id: "CheckpointReport" });

const emissionOf = ({ competition_id, awards }: Checkpoint): z.infer<typeof emissionSchema> => ({
  crunch: competition_id,
  cruncher_rewards: awards.map(({ share }, at) => ({ cruncher_index: at, reward_pct: share })),
  compute_provider_rewards: [],
  data_provider_rewards: [],
});

const rankedOf = (award: Award): z.infer<typeof rankedSchema> => ({
  model_id: award.entrant_id,
  model_name: award.name,
  rank: award.rank,
  value: award.value,
  prediction_count: award.count,
});

const periodOf = (checkpoint: Checkpoint): Record<keyof typeof period, string> => ({
  period_start: timestamp(checkpoint.period_start),
  period_end: timestamp(checkpoint.period_end),
});

const percentOf = ({ share }: Award): number => share / (FRAC64 / 100);

export const reportCheckpoint = (
  checkpoint: Checkpoint,
): z.infer<typeof checkpointReportSchema> => ({
  id: checkpoint.id,
  ...periodOf(checkpoint),
  status: checkpoint.status,
  entries: [emissionOf(checkpoint)],
  meta: {
    snapshot_count: checkpoint.snapshot_count,
    model_count: checkpoint.awards.length,
    ranking: checkpoint.awards.map(rankedOf),
  },
  created_at: timestamp(checkpoint.period_end),
  tx_hash: checkpoint.tx_hash,
  submitted_at: timeOrNull(checkpoint.submitted_at),
});

/** The checkpoint that the path names, or else the latest. */
async function named({ context, competition, params }: ReportTarget): Promise<Checkpoint> {
  const { checkpoint = "latest" } = params;
  if (checkpoint !== "latest") return checkpointAt(context, competition.id, checkpoint);
  const [latest] = await listCheckpoints(context.db, competition.id, 1);
  if (!latest) throw new Refusal("NOT_FOUND", "checkpoint: this competition has none yet.");
  return latest;
}

export const checkpointsReport = report({
  query: z.object({ status: choice(CHECKPOINT_STATES).optional(), limit: limitOf(20, 100) }),
  reply: z.array(checkpointReportSchema),
  read: async ({ context, competition }, { status, limit }) =>
    (await listCheckpointsAt(context.db, competition, status, limit)).map(reportCheckpoint),
});

export const rewardsReport = report({
  query: z.object({
    model_id: modelId,
    limit: limitOf(20, 100).describe("How many checkpoints."),
  }),
  reply: z.array(
    rankedSchema.extend({
      checkpoint_id: z.string(),
      ...period,
      reward_pct: z.number().describe("From 0 to 100."),
    }),
  ),
  async read({ context, competition }, { model_id, limit }) {
    const checkpoints = await listCheckpoints(context.db, competition.id, limit);
    return checkpoints.flatMap((checkpoint) =>
      checkpoint.awards
        .filter(({ entrant_id }) => !model_id || entrant_id === model_id)
        .map((award) => ({
          checkpoint_id: checkpoint.id,
          ...periodOf(checkpoint),
          ...rankedOf(award),
          reward_pct: percentOf(award),
        })),
    );
  },
});

export const checkpointReport = report({
  reply: checkpointReportSchema,
  read: async (subject) => reportCheckpoint(await named(subject)),
});

export const payloadReport = report({
  reply: z.object({ checkpoint_id: z.string(), ...period, entries: z.array(emissionSchema) }),
  async read(subject) {
    const checkpoint = await named(subject);
    return {
      checkpoint_id: checkpoint.id,
      ...periodOf(checkpoint),
      entries: [emissionOf(checkpoint)],
    };
  },
});

export const emissionReport = report({
  reply: emissionSchema,
  read: async (subject) => emissionOf(await named(subject)),
});

export const latestEmissionReport = report({
  reply: z.object({
    checkpoint_id: z.string(),
    status: z.enum(CHECKPOINT_STATES),
    ...period,
    emission: emissionSchema,
  }),
  async read(subject) {
    const checkpoint = await named(subject);
    return {
      checkpoint_id: checkpoint.id,
      status: checkpoint.status,
      ...periodOf(checkpoint),
      emission: emissionOf(checkpoint),
    };
  },
});

const percents = z.record(z.string(), z.number());

export const cliEmissionReport = report({
  reply: z.object({
    crunch: z.string(),
    crunchEmission: percents,
    computeProvider: percents,
    dataProvider: percents,
  }),
  async read(subject) {
    const { competition_id, awards } = await named(subject);
    return {
      crunch: competition_id,
      crunchEmission: Object.fromEntries(
        awards.map((award) => [award.entrant_id, percentOf(award)]),
      ),
      computeProvider: {},
      dataProvider: {},
    };
  },
});

export const prizesReport = report({
  query: z.object({
    total_prize: wholeNumber(0, Number.MAX_SAFE_INTEGER).describe(
      "In the currency's smallest unit.",
    ),
  }),
  reply: z.array(
    z.object({
      prizeId: z.string(),
      timestamp: z.int().describe("The period's end, in seconds since 1970."),
      model: z.string(),
      prize: z.int().describe("They total exactly total_prize."),
    }),
  ),
  async read(subject, { total_prize }) {
    const { id, period_end, awards } = await named(subject);
    const prizes = apportion(
      total_prize,
      awards.map(({ share }) => share),
    );
    return awards.map(({ entrant_id }, at) => ({
      prizeId: `${id}-${entrant_id}`,
      timestamp: Math.floor(period_end / SECOND),
      model: entrant_id,
      prize: prizes[at] ?? 0,
    }));
  },
});
