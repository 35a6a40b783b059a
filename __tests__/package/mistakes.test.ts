import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/process.js'
import { compileFiles } from '../support/typescript.js'

// A user finds these rows of "Common mistakes" by the compiler's words, and pastes the mend.

const reference = readFileSync(join(root, 'docs/reference.md'), 'utf8').replaceAll('\\|', '|')

const errorsOf = (decoder: string, type: string) =>
  compileFiles({
    [join(root, 'mistake.ts')]:
      `import { int, minLength, object, optional, string, withDefault } from 'fp-decode'
      import { pipe } from 'fp-ts/lib/function.js'
      import type { Option } from 'fp-ts/lib/Option.js'
      export const value: ${type} = ${decoder}.forceDecode(undefined)`,
  }).errors

it.each([
  {
    mistake: 'object({ name: minLength(1) })',
    words: "is not assignable to type 'FieldWith",
    mend: 'pipe(string, minLength(1))',
    type: 'string',
  },
  {
    mistake: 'pipe(optional(string), minLength(1))',
    words: "'forceDecode(...)' are incompatible",
    mend: 'optional(pipe(string, minLength(1)))',
    type: 'Option<string>',
  },
  {
    mistake: 'pipe(optional(int), withDefault(() => 5))',
    words: 'Option<number> | 5',
    mend: 'pipe(int, withDefault(() => 5))',
    type: 'number',
  },
])('the manual quotes the error for $mistake, and mends it', ({ mistake, words, mend, type }) => {
  expect(errorsOf(mistake, type)).toContain(words)
  expect(reference.split('\n').find((row) => row.includes(words))).toContain(mend)
  expect(errorsOf(mend, type)).toBe('')
})
