import { type Bindings, contextOf } from "../../infra/context.ts";
import { jobIdSchema, recordDeadLetters } from "../../infra/jobs/dead-letters.ts";
import { dispatchSoon } from "../../infra/jobs/dispatch.ts";
import { runJob } from "../../infra/jobs/run-job.ts";
import { logFault } from "../../infra/log.ts";
import { WORKERS } from "./workers.ts";

/** Queues are named in wrangler.toml; a second deployment may prefix them. */
const isDeadLetterQueue = (name: string): boolean => name.endsWith("-dead");

export async function consume(
  { queue, messages }: MessageBatch,
  bindings: Bindings,
): Promise<void> {
  const context = contextOf(bindings);
  // A message that names no job has no work behind it, and is acknowledged with the rest.
  const named = messages.flatMap((message) => {
    const { data: id } = jobIdSchema.safeParse(message.body);
    return id ? { id, message } : [];
  });
  if (isDeadLetterQueue(queue))
    return recordDeadLetters(
      context,
      named.map(({ id }) => id),
    );

  await Promise.all(
    named.map(async ({ id, message }) => {
      try {
        await runJob(context, WORKERS, id, message.attempts > 1);
        message.ack();
      } catch (error) {
        logFault("job.failed", error, { ...id, attempt: message.attempts });
        message.retry({ delaySeconds: 2 ** message.attempts });
      }
    }),
  );
  await dispatchSoon(context);
}
