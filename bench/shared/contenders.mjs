const INTERPRETERS = ['valibot', 'zod jitless', 'io-ts', 'io-ts Decoder']
const COMPILERS = ['sury', 'z.compile']

/** What a new user is likely to come from, each as it is with no set-up. */
const FAMILIAR = [['zod'], ['valibot'], ['io-ts']]

/** The limit for a row where the fastest rival does less work than fp-decode. */
export const SAME_WORK = 'hand-written, same work'

/**
 * - `file` and `variant` name a module in libraries/ and its export.
 * - `against` lists groups of contenders. Ratios are printed against the fastest of each group.
 * - `generates` marks generated code, and `flags` go to the process that runs it.
 */
export const contenders = [
  {
    name: 'fp-decode',
    file: 'fp-decode',
    variant: 'plain',
    against: [INTERPRETERS, ['valita'], ...FAMILIAR],
  },
  { name: 'fp-decode/mini', file: 'mini', against: [['schemawax'], ['io-ts Decoder']] },
  { name: 'valibot', file: 'valibot' },
  { name: 'zod jitless', file: 'zod', variant: 'jitless' },
  { name: 'io-ts', file: 'io-ts' },
  { name: 'io-ts Decoder', file: 'io-ts', variant: 'decoder' },
  { name: 'valita', file: 'valita' },
  { name: 'schemawax', file: 'schemawax' },
  {
    name: 'fp-decode compiled',
    file: 'fp-decode',
    variant: 'compiled',
    generates: true,
    against: [COMPILERS, [SAME_WORK]],
  },
  {
    name: 'fp-decode auto',
    file: 'fp-decode',
    variant: 'auto',
    generates: true,
    against: [['fp-decode compiled'], ['fp-decode'], ...FAMILIAR],
  },
  {
    name: 'fp-decode precompiled',
    file: 'fp-decode',
    variant: 'precompiled',
    generates: true,
    flags: ['--disallow-code-generation-from-strings'],
    against: [['fp-decode compiled'], ['valibot', 'zod jitless']],
  },
  { name: 'sury', file: 'sury', generates: true },
  { name: 'z.compile', file: 'zod', variant: 'compiled', generates: true },
  { name: 'zod', file: 'zod', generates: true },
  { name: 'arktype', file: 'arktype', generates: true },
  { name: 'TypeBox', file: 'typebox', generates: true },
  { name: SAME_WORK, file: 'hand-written', variant: 'sameWork', generates: true },
  { name: 'hand-written, least work', file: 'hand-written', variant: 'leastWork', generates: true },
]

export const contenderNamed = (name) => contenders.find((contender) => contender.name === name)

/** A library as libraries/shared.mjs describes it, always with `schemaOf`, and with `can`. */
export const loadLibrary = async ({ file, variant = 'standard', folder }) => {
  const exported = (await import(`../libraries/${file}.mjs`))[variant]
  const library = typeof exported === 'function' ? await exported(folder) : exported
  const { t } = library
  return {
    schemaOf: ({ shape }) => shape(t),
    can: ({ needs = [] }) => !t || needs.every((word) => word in t),
    ...library,
  }
}

export const load = (name) => loadLibrary(contenderNamed(name))
