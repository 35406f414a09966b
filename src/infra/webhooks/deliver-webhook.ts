import { HOUR, MINUTE, SECOND } from "../../shared/calendar.ts";
import { outboundPolicyOf } from "../context.ts";
import { signedPost } from "../fetch/signed-post.ts";
import type { JobWorker } from "../jobs/job-worker.ts";
import { deleteWebhook, findDelivery, recordDelivery } from "./store/webhooks.ts";

const RETRY_PAUSES = [
  5 * SECOND,
  MINUTE,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  5 * HOUR,
  10 * HOUR,
  24 * HOUR,
];

export const deliverWebhook: JobWorker = async (context, { ref: id, runs }) => {
  const { db } = context;
  const found = await findDelivery(db, id);
  if (!found) return {};
  const { url, secret, id: webhookId } = found.webhooks;
  const sent = await signedPost(
    { url, secret, id, body: found.deliveries.payload },
    outboundPolicyOf(context),
    ({ status }) => status,
  );
  const status = "reply" in sent ? sent.reply : 0;
  // By the standard, 410 means that the receiver wants no more.
  if (status === 410) return { writes: [deleteWebhook(db, webhookId)] };
  const result = "reply" in sent ? `HTTP ${status}` : sent.failure;
  if (status >= 200 && status < 300)
    return { writes: [recordDelivery(db, id, "delivered", result)] };
  const pause = RETRY_PAUSES[runs];
  return {
    writes: [recordDelivery(db, id, pause ? "pending" : "failed", result)],
    again: pause && Date.now() + pause,
  };
};
