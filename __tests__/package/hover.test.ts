import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../support/process.js'
import { compileFiles } from '../support/typescript.js'

it('shows object types flat', () => {
  const flat = (output: string, input: string) => `ObjectDecoder<{ ${output} }, { ${input} }`
  const shown = {
    'D.object({ a: D.dateFromIso, b: D.optional(D.int) })': flat(
      'a: Date; b: Option<number>;',
      'a: string; b?: number | undefined;',
    ),
    'D.structuredObject({ required: { a: D.int }, optional: { b: D.int } })': flat(
      'a: number; b?: number | undefined;',
      'a: number; b?: number | undefined;',
    ),
    "pipe(ab, D.omit('a'), D.extend({ c: D.int }))": flat(
      'b: number; c: number;',
      'b: number; c: number;',
    ),
    "pipe(ab, D.pick('a'))": flat('a: number;', 'a: number;'),
    "pipe(ab, D.renameKeys({ a: 'x' }))": flat('x: number; b: number;', 'a: number; b: number;'),
    "pipe(ab, D.pick('a'), D.partial)": flat('a?: number | undefined;', 'a?: number | undefined;'),
    "pipe(D.Do, D.apS('a', D.field('x', D.int)))": 'Decoder<{ a: number; }, { x: number; }',
  }
  const file = join(root, 'hover.mts')
  const { program, errors } = compileFiles({
    [file]: `import * as D from 'fp-decode'
      import { pipe } from 'fp-ts/lib/function.js'
      const ab = D.object({ a: D.int, b: D.int })
      ${Object.keys(shown).join(';\n')}`,
  })
  const checker = program.getTypeChecker()
  const hovers = program
    .getSourceFile(file)!
    .statements.filter(ts.isExpressionStatement)
    .map(({ expression }) => checker.typeToString(checker.getTypeAtLocation(expression)))
  expect(errors).toBe('')
  expect(hovers).toEqual(Object.values(shown).map((text) => expect.stringContaining(text)))
})
