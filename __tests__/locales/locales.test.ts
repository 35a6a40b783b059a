import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import * as locales from 'fp-decode/locales'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { errorOf, rejects, subject, throwing } from '../support/check.js'

const { de, en, es, fr, ja, pt } = locales

const issueOf = (decoder: D.Decode<unknown>, input: unknown) =>
  errorOf(subject(decoder)(input)).issues[0]

const sizes = D.literalUnion('S', 'M', 'L')
const day = new Date('2025-01-31')

const SENTENCES: [string, D.Decode<unknown>, unknown][] = [
  ['This field is required', D.object({ a: sizes }), {}],
  ['This field is not allowed', D.strict(D.object({})), { a: 1 }],
  ['Enter a number', D.number, ''],
  ['Enter a whole number', D.int, 1.5],
  ['Enter a number with a decimal point, such as 1234.5', D.numberFromString, '3,5'],
  ['Enter the number without thousands separators', D.intFromString, '1,000'],
  ['Add the time zone offset, such as +01:00', D.dateFromIso, '2024-12-31 09:30:00'],
  ['Enter the date with the year first, such as 2025-01-31', D.dateFromIso, '31.12.2024'],
  ['Enter a valid email address', D.email, ''],
  ['Enter a valid IPv4 address or a valid IPv6 address', D.oneOf(D.ipv4, D.ipv6), ''],
  ['Enter text in the required format', D.regex(/^a or b$/), ''],
  ['Enter text that starts with "a"', D.startsWith('a')(D.string), ''],
  ['Enter text that ends with "a"', D.endsWith('a')(D.string), ''],
  ['Enter at least 1 character', D.minLength(1)(D.string), ''],
  ['Enter at most 2 characters', D.maxLength(2)(D.string), 'abc'],
  ['Add at least 1 item', D.nonEmptyArray(D.int), []],
  ['Include at most 0 items', D.maxLength(0)(D.array(D.int)), [1]],
  ['Enter 1900 or more', D.min(1900)(D.int), 0],
  ['Enter 0.5 or less', D.max(0.5)(D.number), 1],
  ['Enter a number greater than 0', D.greaterThan(0)(D.int), 0],
  ['Enter a number less than 5', D.lessThan(5n)(D.bigint), 5n],
  ['Enter a larger number', D.min(2n ** 53n + 1n)(D.bigint), 5n],
  ['Enter a smaller number', D.max(2n ** 53n + 1n)(D.bigint), 2n ** 60n],
  ['Enter a multiple of 5', D.multipleOf(5)(D.int), 1],
  ['Enter a date no earlier than 2025-01-31', D.min(day)(D.date), new Date(0)],
  ['Enter a date after 2025-01-31', D.greaterThan(day)(D.date), day],
  ['Enter a date no later than 1970-01-01 00:01 UTC', D.max(new Date(60_000))(D.date), day],
  ['Enter a date before 1970-01-01 00:00:00.001 UTC', D.lessThan(new Date(1))(D.date), day],
  ['Choose "S", "M", or "L"', sizes, ''],
  ['Choose yes or no', D.boolean, ''],
  ['Choose one of the allowed options', D.literalUnion(...'abcdefghijk'), ''],
  ['Choose a file', D.instanceOf(Blob), ''],
  ['Enter a number or "auto"', D.oneOf(D.number, D.literal('auto'), D.null), []],
  ['Confirm this to continue', D.literal(true), false],
  ['Leave this field empty', D.literalUnion('', null, undefined), 'spam'],
  ['This conflicts with another entry', D.record(D.intFromString, D.int), { 1: 1, '01': 1 }],
  ['This could not be checked', D.int.andThen(throwing(new Error('down'))), 1],
  ['This is too large or too deeply nested', fromForm(D.unknown), 'a=1&'.repeat(10_001)],
  ['Enter a valid value', D.sensitive(sizes), ''],
]

it.each(SENTENCES)('%s', (sentence, decoder, input) =>
  expect(en(issueOf(decoder, input))).toBe(sentence),
)

it.each(Object.entries(locales))(
  '%s tells all those apart, and keeps their figures',
  (_, locale) => {
    const said = SENTENCES.map(([, decoder, input]) => locale(issueOf(decoder, input)))
    expect(new Set(said).size).toBe(SENTENCES.length)
    const figuresOf = (text: string) => text.match(/\d+/g)
    expect(said.map(figuresOf)).toEqual(SENTENCES.map(([sentence]) => figuresOf(sentence)))
  },
)

it.each<[D.Decode<unknown>, unknown, RegExp]>([
  [fromForm(D.object({ a: D.number })), 'a=3,5', /decimal point/],
  [fromForm(D.object({ a: D.date })), 'a=2024-12-31T09:30', /time zone/],
  [D.numberFromString, '1,234', /decimal point/],
  [D.numberFromString, '1 234.5', /thousands/],
  [D.decimal, '19,99', /decimal point/],
  [D.intFromString, '3,5', /whole number/],
  [D.isoDateTime, '2024-12-31T09:30:00', /time zone offset/],
  [D.isoDate, '12/31/2024', /year first/],
])('says what to change in a common mistake (%#)', (decoder, input, advice) =>
  expect(en(issueOf(decoder, input))).toMatch(advice),
)

it("writes a limit with the language's decimal mark, and no thousands marks", () => {
  for (const check of [D.min(1234.5), D.multipleOf(1234.5)]) {
    const issue = issueOf(check(D.number), 1)
    const figures = [en, ja, de, es, fr, pt].map((locale) => locale(issue).match(/\d.*\d/)?.[0])
    expect(figures).toEqual(['1234.5', '1234.5', '1234,5', '1234,5', '1234,5', '1234,5'])
  }
})

it('has the lists and plurals of each language', () => {
  const issue = issueOf(sizes, '')
  expect([de, es, fr, ja, pt].map((locale) => locale(issue).replace(/\s/g, ' '))).toEqual([
    'Wählen Sie „S“, „M“ oder „L“',
    'Elija «S», «M» o «L»',
    'Choisissez « S », « M » ou « L »',
    '「S」、「M」、または「L」を選択してください',
    'Escolha “S”, “M” ou “L”',
  ])
  expect(es(issueOf(D.literalUnion(7, 8), 0))).toBe('Elija 7 u 8')
  expect(fr(issueOf(D.maxLength(0)(D.string), 'a'))).toBe('Saisissez au plus 0 caractère')
})

it.each([undefined, {}])('does without Intl, where that is %p', async (standIn) => {
  const real = Intl
  Object.assign(globalThis, { Intl: standIn })
  try {
    await jest.isolateModulesAsync(async () => {
      const { en } = await import('fp-decode/locales')
      expect(en(issueOf(sizes, ''))).toBe('Choose "S", "M" or "L"')
      expect(en(issueOf(D.literal('S'), ''))).toBe('Choose "S"')
      expect(en(issueOf(D.minLength(1)(D.string), ''))).toBe('Enter at least 1 character')
    })
  } finally {
    Object.assign(globalThis, { Intl: real })
  }
})

describe("the user's words", () => {
  const form = D.object({
    check: D.min(1, 'one')(D.int),
    checkFunction: D.min(1, ({ limit }) => `from ${limit}`)(D.int),
    withMessage: D.withMessage('two')(D.string),
    absent: D.withMessage('three')(D.string),
    refine: D.refine(() => false, 'four')(D.int),
    secret: D.sensitive(D.refine(() => false, 'five')(D.int)),
    declined: D.withMessage(({ message }) => message)(D.string),
    plain: D.string,
  })
  const input = { check: 0, checkFunction: 0, withMessage: 0, refine: 0, secret: 0, declined: 0 }
  const inGerman = [
    ...['one', 'from 1', 'two', 'three', 'four', 'five'],
    ...['Geben Sie einen Text ein', 'Dieses Feld ist erforderlich'],
  ]
  const messagesOf = ({ issues }: D.DecoderError) => issues.map(({ message }) => message)

  it('stay under withMessage, under mapMessages, and on an issue', () => {
    const error = errorOf(subject(form)(input))
    expect(messagesOf(errorOf(subject(D.withMessage(de)(form))(input)))).toEqual(inGerman)
    expect(messagesOf(D.mapMessages(de)(error))).toEqual(inGerman)
    expect(error.issues.map(de)).toEqual(inGerman)
  })

  it("don't include those of another locale", () => {
    const error = errorOf(subject(D.withMessage(en)(form))(input))
    expect(messagesOf(pipe(error, D.mapMessages(fr), D.mapMessages(de)))).toEqual(inGerman)
  })
})

it('a locale can be the message of one check', () => {
  rejects(D.minLength(3, de)(D.string), '', 'Geben Sie mindestens 3 Zeichen ein')
})

it('quotes no input', () => {
  for (const decoder of [D.int, D.email, sizes, D.maxLength(1)(D.string), D.fromJson(D.int)]) {
    const issue = issueOf(decoder, 'hunter2')
    for (const locale of Object.values(locales)) expect(locale(issue)).not.toContain('hunter2')
  }
})

it("leaves a user's words about an absent key, with no English before them", () => {
  const plan = D.refine(O.isSome<string>, 'Wählen Sie einen Tarif')(D.optional(D.string))
  const error = errorOf(subject(D.object({ plan }))({}))
  expect(error.message).toBe('plan: missing, Wählen Sie einen Tarif')
  expect(D.mapMessages(de)(error).message).toBe('plan: Wählen Sie einen Tarif')
  const secret = D.sensitive(D.literal('key'))
  expect(de(issueOf(D.object({ secret }), {}))).toBe('Dieses Feld ist erforderlich')
})
