import * as dagCbor from "@ipld/dag-cbor";
import { sha256 } from "@noble/hashes/sha2.js";
import { CID } from "multiformats/cid";
import { create as multihash } from "multiformats/hashes/digest";
import type { Metadata } from "./components.ts";
import { schemaCidsOf } from "./schema-cids.ts";

const SHA2_256 = 0x12;

const cidOf = (block: Uint8Array): CID =>
  CID.createV1(dagCbor.code, multihash(SHA2_256, sha256(block)));

export interface EncodedMetadata {
  cid: string;
  rootBlock: Uint8Array;
  components: Record<string, { data: CID; schema: CID }>;
}

/** The root links each component's data to its schema. Nothing from `product` is hashed. */
export function encodeMetadata(metadata: Metadata): EncodedMetadata {
  const components = Object.fromEntries(
    Object.entries(schemaCidsOf(metadata)).map(([name, schema]) => [
      name,
      { data: cidOf(dagCbor.encode(metadata[name as keyof Metadata])), schema: CID.parse(schema) },
    ]),
  );
  const rootBlock = dagCbor.encode(components);
  return { cid: cidOf(rootBlock).toString(), rootBlock, components };
}
