import Big from "big.js";
import * as z from "zod";
import { expected } from "../../shared/fields.ts";

const MAX_LENGTH = 400;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** A number in plain notation, with the trailing zeros that it was written with. */
export function plainDecimal(value: unknown): string | undefined {
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  const written = String(value).trim();
  const parts = written.length <= MAX_LENGTH && DECIMAL.exec(written);
  if (!parts) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = parts;
  const size = Big(`0${whole}.${fraction}0e${exponent}`);
  return (sign === "-" ? "-" : "") + size.toFixed(Math.max(0, fraction.length - Number(exponent)));
}

export const decimal = () =>
  z.unknown().transform((input, context) => {
    const plain = plainDecimal(input);
    if (plain === undefined)
      context.addIssue(expected('a decimal, such as "4.40"').error({ input }));
    return plain ?? z.NEVER;
  });

export const unsignedDecimal = () =>
  decimal().refine((plain) => Big(plain).gte(0), "is negative; give zero or more");

/** Cuts towards zero, as integer arithmetic on chain does. */
export const truncate = (value: Big.BigSource, decimals: number): Big =>
  Big(value).round(decimals, Big.roundDown);
