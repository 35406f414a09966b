import { keccak_256 } from "@noble/hashes/sha3.js";
import { concatBytes, hexToBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { digitsOf } from "../../shared/address.ts";
import { toHex } from "../../shared/digest.ts";

export const productIdOf = (builder: string, symbol: string): string =>
  `0x${toHex(keccak_256(concatBytes(hexToBytes(digitsOf(builder)), utf8ToBytes(symbol))))}`;
