import { keccak_256 } from "@noble/hashes/sha3.js";
import { utf8ToBytes } from "@noble/hashes/utils.js";
import { toHex } from "./digest.ts";

export const digitsOf = (address: string): string => address.replace(/^0x/, "").toLowerCase();

/** The address in the letter case of EIP-55. */
export function checksummed(address: string): string {
  const digits = digitsOf(address);
  const hash = toHex(keccak_256(utf8ToBytes(digits)));
  const cased = digits.replace(/[a-f]/g, (letter, at: number) =>
    hash.charAt(at) >= "8" ? letter.toUpperCase() : letter,
  );
  return `0x${cased}`;
}
