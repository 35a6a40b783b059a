import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../support/process.js'
import { compileFiles } from '../support/typescript.js'

// What an editor shows for the operators that are mostly types.

const compile = (lines: readonly string[]) => {
  const file = join(root, 'shown.mts')
  const { program } = compileFiles({
    [file]: `import * as D from 'fp-decode'
      import { pipe } from 'fp-ts/lib/function.js'
      interface User { readonly id: number; readonly nick?: string }
      ${lines.join(';\n')}`,
  })
  return { program, source: program.getSourceFile(file)! }
}

it('ends a short error with what is wrong', () => {
  const lastLines = {
    'pipe(D.int, D.minLength(1))':
      "'number' is not assignable to type 'string | readonly unknown[]'",
    'pipe(D.int, D.trim)': "'number' is not assignable to type 'string'",
    'pipe(D.int, D.unique)': "'number' is not assignable to type 'readonly unknown[]'",
    'pipe(D.object({ id: D.int }), D.ofType<User>())': 'nick is not in the decoder',
    'pipe(D.object({ id: D.int, nikc: D.optionalKey(D.string) }), D.ofType<User>())':
      'nikc is not in the type',
  }
  const { program, source } = compile(Object.keys(lastLines))
  const errors = program
    .getSemanticDiagnostics(source)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n').split('\n'))
  expect(errors.filter((lines) => lines.length > 5)).toEqual([])
  expect(errors.map((lines) => lines.at(-1))).toEqual(
    Object.values(lastLines).map((text) => expect.stringContaining(text)),
  )
})

it('shows a retyped decoder by the names of its types', () => {
  const shown = {
    'pipe(D.nonEmptyArray(D.int), D.readonly)': 'Decoder<ReadonlyNonEmptyArray<number>, ',
    'pipe(D.object({ a: D.optional(D.array(D.int)) }), D.deepReadonly)':
      'ObjectDecoder<{ readonly a: Option<readonly number[]>; }, ',
    'pipe(D.object({ id: D.int, nick: D.optionalKey(D.string) }), D.ofType<User>())':
      'ObjectDecoder<User, ',
    'pipe(D.object({ user_id: D.int }), D.camelCaseKeys)':
      'ObjectDecoder<{ userId: number; }, { user_id: number; }, { userId: "user_id"; }>',
  }
  const { program, source } = compile(Object.keys(shown))
  const checker = program.getTypeChecker()
  const hovers = source.statements
    .filter(ts.isExpressionStatement)
    .map(({ expression }) => checker.typeToString(checker.getTypeAtLocation(expression)))
  expect(hovers).toEqual(Object.values(shown).map((text) => expect.stringContaining(text)))
})
