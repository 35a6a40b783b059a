import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { entries } from '../support/entries.js'
import { root, runModule, scratch } from '../support/process.js'
import { toProgram } from '../support/snippets.js'
import { compileFiles } from '../support/typescript.js'

const folder = scratch()

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }))

const { program } = compileFiles(
  Object.fromEntries(entries.map(({ types }) => [types, readFileSync(types, 'utf8')])),
)
const checker = program.getTypeChecker()

const exported = entries.flatMap(({ name: entry, types }) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)!)!)
    .map((alias) => {
      const symbol = checker.getAliasedSymbol(alias)
      const example = symbol.getJsDocTags().find(({ name }) => name === 'example')
      return {
        entry,
        name: alias.name,
        summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
        example: ts.displayPartsToString(example?.text),
      }
    }),
)

/** What a doc comment's example takes for granted. */
const PRELUDE = `import * as D from 'fp-decode'
import * as A from 'fp-ts/lib/Array.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
`

const snippets = [
  ...pages.map(({ path, text }) => ({
    name: path,
    code: [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map((match) => match[1]).join('\n'),
  })),
  ...exported.map(({ entry, name, example }) => ({
    name: `${entry} ${name}`,
    code: PRELUDE + example,
  })),
].map((snippet, index) => ({
  ...snippet,
  file: join(folder, `${index}-${snippet.name.replace(/\W/g, '-')}`),
}))

/** Runs programs against the built package, and gives the failures. */
const failuresOf = (programs: { name: string; code: string; file: string }[]) => {
  for (const { file, code } of programs) writeFileSync(`${file}.mjs`, toProgram(code))
  const modules = programs.map(({ name, file }) => [name, pathToFileURL(`${file}.mjs`)])
  return runModule(`for (const [name, url] of ${JSON.stringify(modules)}) {
    await import(url).catch((error) => console.log(name + ': ' + error.message))
  }`)
}

it('every export has a doc comment with an example, and is in the manual', () => {
  const manual = pages.map(({ text }) => text).join()
  const isMentioned = (name: string) => new RegExp(`\`${name}[\`(<]`).test(manual)
  const lacking = exported.filter(
    ({ name, summary, example }) => !summary || !example || !isMentioned(name),
  )
  expect(exported.length).toBeGreaterThan(100)
  expect(lacking.map(({ entry, name }) => `${entry} ${name}`)).toEqual([])
})

it('the examples compile', () => {
  const files = Object.fromEntries(snippets.map(({ file, code }) => [`${file}.ts`, code]))
  expect(compileFiles(files).errors).toBe('')
})

it('the examples give the results that they show', () => {
  expect(failuresOf(snippets)).toBe('')
})

it('a wrong result would be caught', () => {
  const wrong = [`D.int('') // => left('other')`, `console.log(1)\n// > 2`].map((code, index) => ({
    name: 'wrong',
    code: PRELUDE + code,
    file: join(folder, `wrong-${index}`),
  }))
  expect(failuresOf(wrong).match(/^wrong: /gm)).toHaveLength(2)
})

it("the README's example runs as written, in plain Node", () => {
  const { code } = snippets[0]
  const shown = [...code.matchAll(/\/\/ > (.*)/g)].map((match) => `${match[1]}\n`)
  expect(runModule(code)).toBe(shown.join(''))
})

/** The anchors that GitHub gives a page's headings: `## Next.js` has `nextjs`. */
const anchorsIn = (text: string) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  )

it('every link between and within the pages leads somewhere', () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!http)([^)#]+|(?=#))(?:#([^)]+))?\)/g)].flatMap(
      ([link, target, anchor]) => {
        const file = target ? join(root, dirname(path), target) : join(root, path)
        const isThere =
          existsSync(file) && (!anchor || anchorsIn(readFileSync(file, 'utf8')).includes(anchor))
        return isThere ? [] : `${path}: ${link}`
      },
    ),
  )
  expect(broken).toEqual([])
})

it('the README leads to every page of the manual', () => {
  const [readme, ...others] = pages
  expect(
    others.map(({ path }) => path).filter((path) => !readme.text.includes(`](${path}`)),
  ).toEqual([])
})
