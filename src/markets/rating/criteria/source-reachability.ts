import type { Gate } from "../criterion.ts";
import { isRead } from "../observation.ts";

export const sourceReachability: Gate = {
  key: "source_reachability",
  name: "Source Reachability",
  description:
    "Every source serves its content to an agent: no error, wall, challenge or empty shell.",
  check(source) {
    if (isRead(source)) {
      return {
        code: "URL_REACHABLE",
        status: "pass",
        detail: `Read as ${source.notes.format.toUpperCase()}.`,
      };
    }
    const { code, message } = source.fault;
    if (code === "BLOCKLISTED")
      return { code: "URL_NOT_FETCHED", status: "not_run", detail: "Blocklisted." };
    return { code, status: "fail", detail: `The source ${message}.` };
  },
  summary: { pass: "Every source served its content.", fail: "could not be read" },
  remedy: (failed) =>
    `Replace ${failed.map(({ url }) => url).join(", ")} with a page that anyone can read without a browser or an account.`,
};
