import fc from "fast-check";

fc.configureGlobal({ seed: 20_261_114, numRuns: 200 });
