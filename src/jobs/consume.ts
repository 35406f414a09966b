import { type Bindings, contextOf } from "../services/context.ts";
import { jobIdSchema, recordDeadLetters } from "../services/dead-letters.ts";
import { dispatchSoon } from "../services/dispatch.ts";
import { logFault } from "../services/log.ts";
import { runJob } from "../services/run-job.ts";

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
        await runJob(context, id, message.attempts > 1);
        message.ack();
      } catch (error) {
        logFault("job.failed", error, { ...id, attempt: message.attempts });
        message.retry({ delaySeconds: 2 ** message.attempts });
      }
    }),
  );
  await dispatchSoon(context);
}
