import { env } from "cloudflare:workers";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { utf8ToBytes } from "@noble/hashes/utils.js";
import { describe, expect, it } from "vitest";
import { toHex } from "../../../src/shared/digest.ts";
import worker from "../../../src/worker.ts";
import { ADMIN, bindings, call, get, newKey, post, rate, travel } from "../../support/api.ts";
import { market, reports } from "../../support/markets.ts";

function walletOf(number) {
  const secret = new Uint8Array(32).fill(number, 31);
  const publicKey = secp256k1.getPublicKey(secret, false);
  return {
    address: `0x${toHex(keccak_256(publicKey.slice(1)).slice(12))}`,
    sign(message, base = 27) {
      const digest = keccak_256(
        utf8ToBytes(`\x19Ethereum Signed Message:\n${message.length}${message}`),
      );
      const [bit, ...rest] = secp256k1.sign(digest, secret, {
        prehash: false,
        format: "recovered",
      });
      return `0x${toHex(Uint8Array.of(...rest, base + bit))}`;
    },
  };
}

let wallets = 1;
const newWallet = () => walletOf(++wallets);
const challenge = (wallet, action, options) =>
  post("/v0/auth/challenge", { wallet: wallet.address, action }, options);
const redeem = (proof, options) => post("/v0/auth/token", proof, options);

async function proofOf(wallet, action) {
  const { nonce, message } = (await challenge(wallet, action)).body;
  return { wallet: wallet.address, nonce, message, signature: wallet.sign(message) };
}

const keyOf = async (wallet) => (await redeem(await proofOf(wallet))).body.key;
const works = async (token) =>
  (await post("/v0/quotes/lmsr", { liquidity: 1, quantities: [0, 0] }, { token })).status === 200;
const revoke = (token) => call("DELETE", "/v0/auth/token", { token });
const statusesOf = async (requests) =>
  (await Promise.all(requests)).map(({ status }) => status).sort();

describe("a challenge", () => {
  it("names this host, the checksummed wallet and its expiry", async () => {
    const { nonce, message, expires_at } = (await challenge(walletOf(1))).body;
    const lines = message.split("\n");
    expect(lines.slice(0, 2)).toEqual([
      "assay.example wants you to sign in with your Ethereum account:",
      "0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf",
    ]);
    expect(lines).toContain(`Nonce: ${nonce}`);
    expect(lines).toContain(`Expiration Time: ${expires_at}`);
  });

  it("gives one key, however many replay it at once", async () => {
    const proof = await proofOf(newWallet());
    const replays = Array.from({ length: 8 }, () => redeem(proof));
    expect(await statusesOf(replays)).toEqual([201, ...Array(7).fill(401)]);
    expect((await redeem(proof)).status).toBe(401);
  });

  it("expires after five minutes, and is then deleted as another is made", async () => {
    travel(0);
    const [timely, late] = [await proofOf(newWallet()), await proofOf(newWallet())];
    travel(299_999);
    expect((await redeem(timely)).status).toBe(201);
    travel(1);
    expect((await redeem(late)).status).toBe(401);
    const { nonce } = (await challenge(newWallet())).body;
    expect((await env.DB.prepare("select nonce from challenges").all()).results).toEqual([
      { nonce },
    ]);
  });

  it("survives every wrong proof", async () => {
    const [owner, stranger] = [newWallet(), newWallet()];
    const proof = await proofOf(owner);
    const altered = `${proof.message} `;
    for (const wrong of [
      { signature: stranger.sign(proof.message) },
      { signature: stranger.sign(proof.message), wallet: stranger.address },
      { signature: (await proofOf(owner)).signature },
      { signature: owner.sign(altered), message: altered },
      { signature: owner.sign(proof.message, 29) },
      { signature: `0x${"00".repeat(64)}1b` },
      { signature: `0x${"ff".repeat(64)}1c` },
      { nonce: undefined, message: "Hello" },
    ])
      expect((await redeem({ ...proof, ...wrong })).status, JSON.stringify(wrong)).toBe(401);
    for (const malformed of [
      { signature: "0x12" },
      { wallet: "alice.eth" },
      { nonce: undefined, message: undefined },
    ])
      expect((await redeem({ ...proof, ...malformed })).status).toBe(400);
    expect((await redeem(proof)).status).toBe(201);
  });

  it("is good only on the host that it names", async () => {
    const proof = await proofOf(newWallet());
    const elsewhere = new Request("https://other.example/v0/auth/token", {
      method: "POST",
      body: JSON.stringify(proof),
    });
    expect((await worker.fetch(elsewhere, bindings())).status).toBe(401);
  });

  it("is found by its nonce or its message, with either kind of recovery byte", async () => {
    const wallet = newWallet();
    const [first, second] = [await proofOf(wallet), await proofOf(wallet)];
    expect((await redeem({ ...first, message: undefined })).status).toBe(201);
    const signature = wallet.sign(second.message, 0).slice(2);
    expect((await redeem({ ...second, nonce: undefined, signature })).status).toBe(201);
  });

  it("is made and redeemed under the per-IP limit", async () => {
    const options = { address: "192.0.2.40", settings: { RATE_LIMIT_PER_MINUTE: "1" } };
    const wallet = newWallet();
    expect((await challenge(wallet, "issue", options)).status).toBe(201);
    expect((await challenge(wallet, "issue", options)).status).toBe(429);
    expect((await redeem(await proofOf(wallet), options)).status).toBe(429);
  });
});

describe("a wallet's key", () => {
  it("is shown once, stored as a hash, and listed with its wallet in lower case", async () => {
    const wallet = newWallet();
    const shouted = { ...wallet, address: wallet.address.toUpperCase() };
    const { key, ...listed } = (await redeem({ ...(await proofOf(shouted)), name: "bot" })).body;
    expect(listed).toMatchObject({ name: "bot", wallet: wallet.address });
    expect(await works(key)).toBe(true);
    expect((await get("/v0/keys?limit=100", { token: ADMIN })).body.keys).toContainEqual(listed);
    const { results } = await env.DB.prepare("select * from api_keys").all();
    expect(JSON.stringify(results)).not.toContain(key);
  });

  it("is one of at most five, even when they are asked for at once", async () => {
    const wallet = newWallet();
    const proofs = await Promise.all(Array.from({ length: 7 }, () => proofOf(wallet)));
    const replies = await Promise.all(proofs.map((proof) => redeem(proof)));
    expect(await statusesOf(replies)).toEqual([201, 201, 201, 201, 201, 409, 409]);
    await revoke(replies.find(({ status }) => status === 201).body.key);
    const refused = proofs[replies.findIndex(({ status }) => status === 409)];
    expect((await redeem(refused)).status).toBe(201);
  });

  it("revokes itself and no other, as an operator's key can", async () => {
    const wallet = newWallet();
    const keys = [await keyOf(wallet), (await newKey()).key, await keyOf(wallet)];
    expect(await statusesOf([revoke(keys[0]), revoke(keys[1])])).toEqual([204, 204]);
    expect(await Promise.all(keys.map(works))).toEqual([false, false, true]);
    expect(await statusesOf([revoke(undefined), revoke(ADMIN)])).toEqual([401, 403]);
  });

  it("is revoked with the wallet's others by a fresh signature, which works once", async () => {
    const wallet = newWallet();
    const keys = [await keyOf(wallet), await keyOf(wallet), await keyOf(newWallet())];
    const proof = await proofOf(wallet, "revoke_all");
    const replies = await Promise.all([redeem(proof), redeem(proof), redeem(proof)]);
    expect(await statusesOf(replies)).toEqual([200, 401, 401]);
    expect(replies.map(({ body }) => body)).toContainEqual({ revoked: 2 });
    keys.push(await keyOf(wallet));
    expect((await redeem(proof)).status).toBe(401);
    expect(await Promise.all(keys.map(works))).toEqual([false, false, true, true]);
  });

  it("never lifts the per-IP limit", async () => {
    const options = { address: "192.0.2.41", settings: { RATE_LIMIT_PER_MINUTE: "2" } };
    const statuses = [];
    for (const token of [undefined, await keyOf(newWallet()), await keyOf(newWallet())])
      statuses.push(
        (await rate(market({ source_urls: reports(1) }), { ...options, token })).status,
      );
    expect(statuses).toEqual([200, 200, 429]);
  });

  it.each(["/v0/ratings/batches", "/v0/webhooks", "/v0/drafts", "/v0/keys"])(
    "does not open %s",
    async (path) => {
      expect((await post(path, {}, { token: await keyOf(newWallet()) })).status).toBe(403);
    },
  );
});
