import { t } from '../libraries/fp-decode-words.mjs'
import { workloads } from '../shared/workloads.mjs'

export const decoders = Object.fromEntries(workloads.map(({ name, shape }) => [name, shape(t)]))
