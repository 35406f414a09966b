import type { Gate } from "../criterion.ts";
import { isRead } from "../observation.ts";

export const sourceBlocklisted: Gate = {
  key: "source_blocklisted",
  name: "Source Blocklisted",
  description: "No source is on, or redirects to, a blocklisted domain.",
  check: (source) =>
    !isRead(source) && source.fault.code === "BLOCKLISTED"
      ? { code: "BLOCKLISTED", status: "fail", detail: `The source ${source.fault.message}.` }
      : { code: "NOT_BLOCKLISTED", status: "pass" },
  summary: { pass: "No source is blocklisted.", fail: "failed the blocklist check" },
  remedy: (failed) =>
    `Replace ${failed.map(({ url }) => url).join(", ")} with a source on a domain that is not blocklisted.`,
};
