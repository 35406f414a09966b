import { join } from "node:path";
import { DatabaseSync } from "./sqlite.ts";

const SQLITE_BUSY = 5;

/**
 * Two runtimes on one folder fail each other's writes, so the second is refused. The lock is SQLite's,
 * which the system frees however the process ends. Gives a function that frees it sooner.
 */
export function lockDataFolder(dataFolder: string): () => void {
  const lock = new DatabaseSync(join(dataFolder, "lock"));
  try {
    lock.exec("pragma journal_mode = memory; begin exclusive");
  } catch (error) {
    lock.close();
    if (Object(error).errcode !== SQLITE_BUSY) throw error;
    throw new Error(`Another Assay is serving ${dataFolder}. Stop it, or choose another --data.`);
  }
  const unlock = (): void => {
    process.off("exit", unlock);
    if (lock.isOpen) lock.close();
  };
  // Also keeps the connection from being collected, which would free the lock.
  process.on("exit", unlock);
  return unlock;
}
