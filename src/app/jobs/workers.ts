import { advanceQuestion } from "../../forecasting/competitions/service/advance-question.ts";
import { tallyCompetition } from "../../forecasting/competitions/service/tally.ts";
import type { JobWorkers } from "../../infra/jobs/job-worker.ts";
import { deliverWebhook } from "../../infra/webhooks/deliver-webhook.ts";
import { advanceDraft } from "../../markets/drafting/service/draft-steps.ts";
import { rateBatchItem } from "../../markets/rating/service/rate-batch.ts";
import { recheckMarket, watchMarket } from "../../markets/rating/service/watch-market.ts";
import { attemptResolution } from "../../markets/resolution/service/resolve-market.ts";

export const WORKERS: JobWorkers = {
  resolve: attemptResolution,
  watch: watchMarket,
  recheck: recheckMarket,
  rate: rateBatchItem,
  deliver: deliverWebhook,
  draft: advanceDraft,
  question: advanceQuestion,
  tally: tallyCompetition,
};
