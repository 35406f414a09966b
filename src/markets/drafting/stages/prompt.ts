import { fence, UNTRUSTED_NOTICE } from "../../../shared/model-task.ts";

export const asJson = (label: string, value: unknown): string =>
  fence(label, JSON.stringify(value, null, 1));

export const briefing = (task: string): string =>
  `${task}\n\n${UNTRUSTED_NOTICE} Answer with one JSON object.`;
