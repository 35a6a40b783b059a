// node bench/generate/peers.mjs
// GitHub's document through this command, and through hey-api's and orval's generators for zod.
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { bundledSize } from '../shared/bundle.mjs'
import { table } from '../shared/format.mjs'
import { readDocument } from './document.mjs'
import { seeded, withDamage } from './inputs.mjs'
import { measure, typeCheck, withoutOptOut } from './measure.mjs'
import { oracleOf } from './oracle.mjs'
import { count, fromRoot, GITHUB, load, root, scratch } from './support.mjs'

const here = fileURLToPath(new URL('.', import.meta.url))

/** Each generator spells an operation's name in its own way, but with the same letters. */
const letters = (name) => name.toLowerCase().replace(/[^a-z\d]/g, '')

const zodPeer = (name, prefix, small) => {
  const folder = scratch(`peers/${name}`, here)
  return {
    name,
    folder,
    file: 'zod.gen',
    command: [join(here, 'run-peer.mjs'), name, GITHUB, folder],
    exportFor: (id) => `${prefix}${id}response`,
    accepts: (schema, input) => schema.safeParse(input).success,
    program: `import { ${small} } from './zod.gen.js'\nexport const accepts = (x: unknown): boolean => ${small}.safeParse(x).success`,
  }
}

const ours = scratch('peers')
const CONTENDERS = [
  {
    name: 'fp-decode',
    folder: ours,
    file: 'api',
    command: [join(root, 'dist/cli/index.mjs'), 'generate', GITHUB, '--out', join(ours, 'api.ts')],
    exportFor: (id) => id,
    accepts: (operation, input) => operation.responses[200](input)._tag === 'Right',
    program: `import { Label } from './api.js'\nexport const accepts = (x: unknown): boolean => Label(x)._tag === 'Right'`,
  },
  zodPeer('hey-api', 'z', 'zLabel'),
  zodPeer('orval', '', 'issuesGetLabelResponse'),
]

const document = readDocument(GITHUB)
const tsc = fromRoot.resolve('typescript/lib/tsc.js')
const seconds = (run) => `${run.seconds.toFixed(1)} s`

const results = CONTENDERS.map((contender) => {
  const { folder, file, command, program } = contender
  const generating = measure(...command)
  if (generating.status !== 0) throw new Error(generating.printed)
  const text = readFileSync(join(folder, `${file}.ts`), 'utf8')
  const check = (name, source) => {
    writeFileSync(join(folder, name), source)
    return typeCheck(tsc, [join(folder, name)], join(folder, 'declarations'))
  }
  // Each module is also timed the other way, so that the opt-out is seen for what it is worth.
  const optsOut = text !== withoutOptOut(text)
  const asWritten = check('main.ts', program)
  const otherWay = check('other.ts', optsOut ? withoutOptOut(text) : `// @ts-nocheck\n${text}`)
  const [unchecked, checked] = optsOut ? [asWritten, otherWay] : [otherWay, asWritten]
  const api = load(text, createRequire(join(folder, 'main.ts')))
  const byLetters = new Map(Object.keys(api).map((name) => [letters(name), name]))
  return {
    ...contender,
    ...{ generating, asWritten, unchecked, checked, bytes: Buffer.byteLength(text) },
    bundle: bundledSize(`export * from './main.ts'`, { resolveDir: folder }),
    schemaFor: ({ operation }) =>
      api[byLetters.get(contender.exportFor(letters(operation.operationId)))],
  }
})

// The peers give one schema for all of an operation's successes, so take those that have only a 200.
const subjects = document.subjects.filter(
  (subject) =>
    subject.status === '200' &&
    Object.keys(subject.operation.responses).filter((status) => status.startsWith('2')).length ===
      1 &&
    results.every(({ schemaFor }) => schemaFor(subject)),
)
const [letter, lenient] = [oracleOf(document), oracleOf(document, ['oneOf'])]
const random = seeded(1)
const inputs = subjects.flatMap((subject) =>
  subject.examples.flatMap((example) =>
    withDamage(example, random).map((input, index) => ({
      ...{ subject, input, isExample: index === 0 },
      ...{ isValid: letter(subject, input), isValidAsAnyOf: lenient(subject, input) },
    })),
  ),
)

const columns = results.map((result) => {
  const { accepts, schemaFor, generating, asWritten, unchecked, checked } = result
  const verdicts = inputs.map((one) => ({
    ...one,
    says: accepts(schemaFor(one.subject), one.input),
  }))
  const times = (test) => count(verdicts.filter(test).length)
  const examples = count(inputs.filter((one) => one.isExample && one.isValid).length)
  return {
    [`Wrong verdicts, of ${count(inputs.length)}`]: times((one) => one.says !== one.isValid),
    'Of those, valid inputs refused': times((one) => one.isValid && !one.says),
    'Wrong verdicts, with `oneOf` as `anyOf`': times((one) => one.says !== one.isValidAsAnyOf),
    [`Valid examples refused, of ${examples}`]: times(
      (one) => one.isExample && one.isValid && !one.says,
    ),
    "The user's `tsc`, on the module as written": seconds(asWritten),
    '`tsc`, with `@ts-nocheck`': seconds(unchecked),
    '`tsc`, with every line checked': seconds(checked),
    'Errors, with every line checked': count(checked.errors),
    'A bundle for one schema, gzipped': `${(result.bundle / 1000).toFixed(1)} kB`,
    "The module's size": `${(result.bytes / 1e6).toFixed(1)} MB`,
    Generating: seconds(generating),
    'Peak memory in generating': `${count(Math.round(generating.megabytes))} MB`,
  }
})
console.log(
  table(
    ['', ...results.map(({ name }) => name)],
    Object.keys(columns[0]).map((row) => [row, ...columns.map((column) => column[row])]),
  ),
)
