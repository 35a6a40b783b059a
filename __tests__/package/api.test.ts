import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { entries } from '../support/entries.js'

it.each(entries)('the public API of $name', ({ types }) => {
  const file = ts.createSourceFile(types, readFileSync(types, 'utf8'), ts.ScriptTarget.Latest)
  const declarations = ts.createPrinter({ removeComments: true }).printFile(file)
  expect(declarations).not.toMatch(/\bany\b/)
  expect(declarations).toMatchSnapshot()
})
