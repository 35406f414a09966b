function loadQuietly(): typeof import("node:sqlite") {
  const { emitWarning } = process;
  // Node 22 would print that the module is experimental, each time that the service starts.
  process.emitWarning = () => {};
  try {
    return process.getBuiltinModule("node:sqlite");
  } finally {
    process.emitWarning = emitWarning;
  }
}

export const { DatabaseSync } = loadQuietly();
