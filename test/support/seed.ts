import fc from "fast-check";

// For a longer search elsewhere: VITE_SEED=7 VITE_EFFORT=50 npm test -- fuzz every-route every-page
const { VITE_SEED = 20_261_114, VITE_EFFORT = 1 } = import.meta.env;

/** Options for a property that a longer search runs more often. */
export const runs = (usual) => ({ numRuns: usual * Number(VITE_EFFORT) });

/** Options for the test that holds such a property. */
export const patient = { timeout: 120_000 * Number(VITE_EFFORT) };

fc.configureGlobal({ seed: Number(VITE_SEED), numRuns: 200 });
