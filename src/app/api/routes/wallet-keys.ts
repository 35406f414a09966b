import * as z from "zod";
import { issuedKeySchema } from "../../../infra/access/manage-keys.ts";
import {
  challengeRequestSchema,
  challengeSchema,
  createChallenge,
  MAX_WALLET_KEYS,
  proofSchema,
  redeemChallenge,
  revokeOwnKey,
} from "../../../infra/access/wallet-keys.ts";
import { refusal } from "../openapi.ts";
import { operation } from "../operation.ts";
import { json, noContent } from "../responses.ts";
import { RATE_LIMITED } from "./ratings.ts";

const tag = "Wallet keys";

export const walletKeyRoutes = [
  operation(
    {
      id: "createChallenge",
      method: "post",
      path: "/v0/auth/challenge",
      tag,
      access: "anyone",
      summary: "Get a message for a wallet to sign",
      description: "It works once, on this host, for five minutes.",
      body: {
        schema: challengeRequestSchema,
        maxBytes: 4096,
        example: { wallet: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf" },
      },
      replies: {
        201: { description: "The challenge.", schema: challengeSchema },
        429: RATE_LIMITED,
      },
    },
    async ({ request, context, caller, body }) =>
      json(await createChallenge(context, caller, new URL(request.url), body), 201),
  ),
  operation(
    {
      id: "redeemChallenge",
      method: "post",
      path: "/v0/auth/token",
      tag,
      access: "anyone",
      summary: "Trade a signed challenge for a key, or to revoke all of a wallet's keys",
      description:
        "A self-service key enters competitions. It lifts no limit, and opens no route that needs a key from the operator.",
      body: { schema: proofSchema, maxBytes: 4096 },
      replies: {
        200: {
          description: "For a revoke_all challenge: how many keys it ended.",
          schema: z.object({ revoked: z.int() }),
        },
        201: { description: "The key, which is shown only now.", schema: issuedKeySchema },
        401: refusal("The signature is wrong, or the challenge is unknown, used or expired."),
        409: refusal(`The wallet already has ${MAX_WALLET_KEYS} keys.`),
        429: RATE_LIMITED,
      },
    },
    async ({ request, context, caller, body }) => {
      const result = await redeemChallenge(context, caller, new URL(request.url), body);
      return json(result, "key" in result ? 201 : 200);
    },
  ),
  operation(
    {
      id: "revokeOwnKey",
      method: "delete",
      path: "/v0/auth/token",
      tag,
      access: "entrant",
      summary: "Revoke the key that makes this request",
      replies: {
        204: { description: "It no longer works." },
        403: refusal("The admin token is not a key."),
      },
    },
    async ({ context, caller }) => {
      await revokeOwnKey(context, caller);
      return noContent();
    },
  ),
];
