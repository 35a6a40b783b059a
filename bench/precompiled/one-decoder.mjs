// The decoder of the workload that SHAPE names.
import { t } from '../libraries/fp-decode-words.mjs'
import { workloads } from '../shared/workloads.mjs'

export const workload = workloads.find(({ name }) => name === process.env.SHAPE)
export const decoder = workload.shape(t)
