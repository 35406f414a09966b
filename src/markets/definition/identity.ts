import canonicalize from "canonicalize";
import { sha256 } from "../../shared/digest.ts";
import type { Definition } from "./definition.ts";

export interface MarketIdentity {
  id: string;
  market_hash: string;
}

/** Hashes the RFC 8785 form of a definition that `definitionSchema` has made canonical. */
export async function identify(definition: Definition): Promise<MarketIdentity> {
  const hash = await sha256(canonicalize(definition) ?? "");
  return { id: hash.slice(0, 32), market_hash: hash };
}
