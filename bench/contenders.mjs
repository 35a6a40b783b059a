/** `givesInput` marks those that hand back their input where they can, and build no result. */
export const contenders = [
  { name: 'fp-decode', file: 'fp-decode', variant: 'plain' },
  { name: 'valibot', file: 'valibot' },
  { name: 'zod jitless', file: 'zod', variant: 'jitless' },
  { name: 'io-ts', file: 'io-ts', givesInput: true },
  { name: 'io-ts Decoder', file: 'io-ts', variant: 'decoder' },
  { name: 'valita', file: 'valita', givesInput: true },
  { name: 'schemawax', file: 'schemawax' },
  { name: 'fp-decode compiled', file: 'fp-decode', variant: 'compiled', generates: true },
  { name: 'sury', file: 'sury', generates: true },
  { name: 'z.compile', file: 'zod', variant: 'compiled', generates: true },
  { name: 'zod', file: 'zod', generates: true },
  { name: 'arktype', file: 'arktype', generates: true },
  { name: 'TypeBox', file: 'typebox', generates: true },
  { name: 'hand-written', file: 'hand-written', generates: true },
]

export const load = async (name) => {
  const { file, variant = 'standard' } = contenders.find((contender) => contender.name === name)
  const library = (await import(`./libraries/${file}.mjs`))[variant]
  return typeof library === 'function' ? library() : library
}
