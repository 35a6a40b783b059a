import fc from 'fast-check'

// Seeded, so that a failure repeats. FC_SEED and FC_RUNS search further.
fc.configureGlobal({
  seed: Number(process.env.FC_SEED ?? 1),
  numRuns: Number(process.env.FC_RUNS ?? 40),
})
