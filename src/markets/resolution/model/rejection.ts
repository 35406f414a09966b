import { clip, squeeze } from "../../../shared/text/strings.ts";

/** Why a model's reply is not believed. The message is a reading's `reason`. */
export class Rejection extends Error {}

export function reject(reason: string): never {
  throw new Rejection(reason);
}

/** The model's own reason for giving no answer. */
export function abstain(reasoning: string): never {
  return reject(clip(squeeze(reasoning), 300).toWellFormed() || "The model found no answer.");
}
