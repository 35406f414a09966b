import { ENTRY, type Script } from "../../src/app/cli/deployment.ts";

/** The built Worker with code after its entry module's own, where its handlers are `worker_default`. */
export const extended = (script: Script, code: string): Script => ({
  ...script,
  [ENTRY]: `${script[ENTRY]}\n${code}`,
});
