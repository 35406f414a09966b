/** SQLite's verdicts on the statement itself, which no second try would change. */
const BAD_STATEMENT = /SQLITE_(?:ERROR|CONSTRAINT|MISMATCH|RANGE|TOOBIG)/;

/** The store that an error shows to be down, as against a mistake of ours. */
export function failedStore(error: unknown): string | undefined {
  // Drizzle wraps the errors of single queries, but not those of batches.
  const messages = [error, Object(error).cause].map((each) => String(Object(each).message));
  if (messages.some((message) => /^KV \w+ failed: (?:429|5\d\d)/.test(message)))
    return "The blocklist's store";
  // Any binding's transport may fail with these words alone. A failed fetch never gets this far.
  if (messages.includes("Network connection lost.")) return "A store";
  const isDown = messages.some(
    (message) => message.startsWith("D1_ERROR") && !BAD_STATEMENT.test(message),
  );
  return isDown ? "The database" : undefined;
}
