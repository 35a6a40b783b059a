import ts from 'typescript'

// Turns the results that an example shows in comments into assertions.

const HELPERS = `
import { deepStrictEqual as __equal } from 'node:assert'
import { format as __format } from 'node:util'
const __shown = (() => {
  const right = (right) => ({ _tag: 'Right', right })
  const left = (message) => ({ _tag: 'Left', message })
  return { right, left, some: (value) => ({ _tag: 'Some', value }), none: { _tag: 'None' } }
})()
const __seen = (value) =>
  value?._tag === 'Left' && value.left instanceof Error ? __shown.left(value.left.message) : value
`

const MARK = /\/\/ =?> /g

/** Gives a module that throws unless every result is as shown. */
export const toProgram = (code: string) => {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true)
  let unchecked = code.match(MARK)?.length ?? 0

  const statements = file.statements.map((statement, index) => {
    const comments = code.slice(
      statement.end,
      file.statements[index + 1]?.getStart() ?? code.length,
    )
    const [value] = [...comments.matchAll(/\/\/ => (.*)/g)].map((match) => match[1])
    const lines = [...comments.matchAll(/\/\/ > (.*)/g)].map((match) => match[1])
    if (!ts.isExpressionStatement(statement) || (!value && lines.length === 0))
      return statement.getText()

    const expression = statement.expression.getText()
    unchecked -= value ? 1 : lines.length
    return value
      ? `__equal(__seen(${expression}), (({ right, left, some, none }) => (${value}))(__shown))`
      : `__equal(${expression.replace(/^console\.log/, '__format')}, ${JSON.stringify(lines.join('\n'))})`
  })

  if (unchecked !== 0) throw new Error(`a result is shown where it can't be checked:\n${code}`)
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 }
  return HELPERS + ts.transpileModule(statements.join(';\n'), { compilerOptions }).outputText
}
