// node --stack-size=5000 bench/generate/agreement.mjs [github stripe kubernetes pagopa oas-examples]
// Holds generated decoders against Ajv, and fails on a difference that no rule or warning explains.
// Ajv needs the larger stack to compile Stripe's schemas.
import { basename } from 'node:path'
import { table } from '../shared/format.mjs'
import { readDocument } from './document.mjs'
import { chosen } from './documents.mjs'
import { madeUp, seeded, withDamage } from './inputs.mjs'
import { oracleOf, RULES } from './oracle.mjs'
import { buildKit, count, fromRoot, loadWith, scratch } from './support.mjs'

const kit = fromRoot(buildKit(scratch('agreement')))
const D = kit.modules['fp-decode']

const decodersOf = (document, api) => {
  const named = Object.keys(document.named).map((name) => ({ name }))
  const names = new kit.Names().takeAll(named, kit.pascalCase)
  const byName = new Map([...names].map(([{ name }, exported]) => [name, api[exported]]))
  const operations = new Map(Object.values(api).map((one) => [`${one.method} ${one.path}`, one]))
  return ({ name, method, path, status }) => {
    if (name !== undefined) return byName.get(name)
    const operation = operations.get(`${method} ${path}`)
    // A form is sent as text, and Ajv can't judge that.
    if (status === undefined) return /form/.test(operation.mediaType) ? undefined : operation.body
    return operation.responses[status]
  }
}

/** Whether a warning is on the schema, on a part of it, or on what it refers to. */
const warnedAmong = (document, warnings) => {
  const places = new Set(warnings.map(({ at }) => document.target(at.replaceAll('%', '%25'))))
  const holders = new Set(
    warnings.map(({ at }) => document.target(at.replaceAll('%', '%25').replace(/\/[^/]*$/, ''))),
  )
  const isWarned = (value, seen) => {
    if (typeof value !== 'object' || value === null || seen.has(value)) return false
    seen.add(value)
    const parts = [
      ...Object.values(value),
      typeof value.$ref === 'string' && document.target(value.$ref),
    ]
    return places.has(value) || holders.has(value) || parts.some((part) => isWarned(part, seen))
  }
  return ({ schema }) => warnings.length > 0 && isWarned(schema, new Set())
}

const examine = (file, tally) => {
  const document = readDocument(file)
  const { text, warnings } = kit.translate(file)
  const decoderOf = decodersOf(document, loadWith(kit, text))
  const isWarned = warnedAmong(document, warnings)
  const [letter, ruled] = [oracleOf(document), oracleOf(document, RULES, D)]
  const byRule = RULES.map((rule) => [rule, oracleOf(document, [rule], D)])
  const random = seeded(1)

  /** Why Ajv's verdict is not the one expected. */
  const causeOf = (subject, input, expected) => {
    if (ruled(subject, input) !== expected) return isWarned(subject) ? 'warning' : 'unexplained'
    return byRule.find(([, judge]) => judge(subject, input) === expected)?.[0] ?? 'several rules'
  }
  const note = (column, subject, input, expected, detail = '') => {
    if (letter(subject, input) === expected) return
    const cause = causeOf(subject, input, expected)
    tally[column][cause] = (tally[column][cause] ?? 0) + 1
    if (cause !== 'unexplained') return
    const { name, method, path, status } = subject
    console.error(
      `${basename(file)} ${name ?? `${method} ${path} ${status ?? 'body'}`}: ${column}`,
      expected,
    )
    console.error(`  ${detail.slice(0, 200)}\n  ${JSON.stringify(input).slice(0, 300)}`)
  }

  for (const subject of document.subjects) {
    const decoder = decoderOf(subject)
    if (!decoder) continue
    const made = subject.name === undefined ? [] : [madeUp(document, subject.schema, random)]
    tally.examples += subject.examples.length
    let encode
    for (const input of [...subject.examples, ...made].flatMap((one) => withDamage(one, random))) {
      const result = decoder(input)
      tally.inputs++
      note('verdicts', subject, input, result._tag === 'Right', result.left?.message)
      if (result._tag === 'Left') continue
      tally.accepted++
      encode ??= kit.toEncoder(decoder)
      note('encodings', subject, JSON.parse(JSON.stringify(encode(result.right))), true)
    }
  }
}

const listed = (causes) =>
  Object.entries(causes)
    .map(([cause, times]) => `${cause} ${times}`)
    .join(', ') || 'none'

const rows = chosen(process.argv.slice(2)).map(([name, files]) => {
  const tally = { examples: 0, inputs: 0, accepted: 0, verdicts: {}, encodings: {} }
  for (const file of files) examine(file, tally)
  if (tally.verdicts.unexplained || tally.encodings.unexplained) process.exitCode = 1
  const { examples, inputs, accepted, verdicts, encodings } = tally
  return [name, ...[examples, inputs, accepted].map(count), listed(verdicts), listed(encodings)]
})
console.log(
  table(
    [
      'Document',
      'Examples',
      'Inputs',
      'Accepted',
      'Other verdicts than Ajv',
      'Encodings that Ajv refuses',
    ],
    rows,
  ),
)
