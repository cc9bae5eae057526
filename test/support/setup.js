import fc from "fast-check";

fc.configureGlobal({ seed: 2404825, numRuns: 100 });
