import fc from 'fast-check';

// A fixed seed makes every run try the same cases. Set SEED, and RUNS, to explore others. The sweeps run more.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20030401), numRuns: Number(process.env.RUNS ?? 20) });
