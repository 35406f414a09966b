import { type Bindings, contextOf } from "../services/context.ts";
import { dispatch } from "../services/dispatch.ts";

/** Ten thousand jobs, in about 140 calls to D1 and Queues. The rest wait for the next sweep. */
const MAX_PAGES = 20;

/** Finds all work that is due, including any whose message was lost. */
export const sweep = (_trigger: ScheduledController, bindings: Bindings): Promise<void> =>
  dispatch(contextOf(bindings), MAX_PAGES);
