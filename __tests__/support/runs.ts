import fc from 'fast-check'

/** A multiple of the usual number of runs. It is whole, as fast-check never ends on a fraction. */
export const runs = (times: number) => Math.ceil(times * fc.readConfigureGlobal().numRuns!)
