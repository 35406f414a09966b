import {
  lmsrQuoteSchema,
  lmsrSchema,
  MAX_LMSR_OUTCOMES,
  quoteLmsr,
} from "../../../forecasting/competitions/maths/lmsr.ts";
import {
  POOL_LIMITS,
  poolQuoteSchema,
  poolSchema,
  quotePool,
} from "../../../forecasting/competitions/maths/parimutuel.ts";
import { admit } from "../../../infra/access/access.ts";
import { operation } from "../operation.ts";
import { json } from "../responses.ts";
import { RATE_LIMITED } from "./ratings.ts";

const quote = { method: "post", tag: "Quotes", access: "anyone" } as const;
const AMOUNTS =
  "Amounts are whole units, as integers or strings of up to 40 digits. Nothing is stored, and no funds move.";

export const quoteRoutes = [
  operation(
    {
      ...quote,
      id: "quoteParimutuel",
      path: "/v0/quotes/parimutuel",
      summary: "Quote a parimutuel pool's odds and payouts",
      description: `Fees come from the losing side. Takes up to ${POOL_LIMITS.outcomes} outcomes, ${POOL_LIMITS.stakes} stakes and ${POOL_LIMITS.fees} fees. ${AMOUNTS}`,
      body: {
        schema: poolSchema,
        maxBytes: 1024 * 1024,
        example: {
          outcomes: ["Yes", "No"],
          stakes: [
            { id: "ada", outcome: "Yes", amount: 700 },
            { id: "ben", outcome: "Yes", amount: 200 },
            { id: "cy", outcome: "No", amount: "600" },
          ],
          fees: [{ name: "venue", bps: 250 }],
          winner: "Yes",
        },
      },
      replies: {
        200: {
          description: "The odds and, given a winner, payouts and fees that total the pool.",
          schema: poolQuoteSchema,
        },
        429: RATE_LIMITED,
      },
    },
    async ({ context, caller, body }) => {
      await admit(context, caller, "cheap");
      return json(quotePool(body));
    },
  ),
  operation(
    {
      ...quote,
      id: "quoteLmsr",
      path: "/v0/quotes/lmsr",
      summary: "Quote an LMSR market's prices and the cost of a trade",
      description: `Takes up to ${MAX_LMSR_OUTCOMES} outcomes. ${AMOUNTS}`,
      body: {
        schema: lmsrSchema,
        maxBytes: 16 * 1024,
        example: { liquidity: 100_000_000, quantities: [0, 0], trade: [10_000_000, 0] },
      },
      replies: {
        200: { description: "The prices, and what a trade would do.", schema: lmsrQuoteSchema },
        429: RATE_LIMITED,
      },
    },
    async ({ context, caller, body }) => {
      await admit(context, caller, "cheap");
      return json(quoteLmsr(body));
    },
  ),
];
