import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary, toInputArbitrary } from 'fp-decode/arbitrary'
import { fromTable, type SheetOptions } from 'fp-decode/coerce'
import { toEncoder, toEq, toGuard } from 'fp-decode/encode'
import { toJsonSchema } from 'fp-decode/json-schema'
import { checkAt, each } from 'fp-decode/task'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { none, some } from 'fp-ts/lib/Option.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { accepts, errorOf, rejects, revoked, subject, valueOf } from '../../support/check.js'
import { cases } from '../../support/random.js'
import { runs } from '../../support/runs.js'

const product = D.object({ sku: D.string, unitPrice: D.number, email: D.optional(D.email) })
const products = fromTable(product)

/** A table with a line for each row, and `|` between its cells. */
const sheet = (...lines: string[]) => lines.map((line) => line.split('|'))

const tea = { sku: '007', unitPrice: 3.5, email: none }

describe('the headings', () => {
  it('match whatever their case, spaces and punctuation', () => {
    accepts(products, sheet('\ufeffSKU| Unit  price*|E-mail', '007|3.5|a@b.c'), [
      { ...tea, email: some('a@b.c') },
    ])
    accepts(fromTable(D.field('preis', D.number)), sheet('Preis (€)', '19,99'), [19.99])
    accepts(fromTable(D.field('straße', D.int)), sheet('STRASSE', '1'), [1])
    accepts(fromTable(D.field('#', D.int)), sheet('%|#', '1|2'), [2])
    accepts(fromTable(D.field('2025', D.int)), [[2025], [1]], [1])
    accepts(fromTable(D.field('__proto__', D.int)), sheet('__proto__', '1'), [1])
  })

  it('go to the closest key', () => {
    accepts(fromTable(D.field('price', D.int)), sheet('Price %|Price', '1|2'), [2])
    accepts(fromTable(D.object({ id: D.int, ID: D.int })), sheet('ID|id', '1|2'), [
      { id: 2, ID: 1 },
    ])
  })

  it('are found below a title and other rows', () => {
    const above = ['sep=|', 'Stock, by SKU', '', 'SKU|all of them', 'Email|a@b.c|']
    accepts(products, sheet(...above, '|SKU|Unit price', '|007|3.5'), [tea])
    accepts(fromTable(D.field('name', D.string)), sheet('Name|Stock', 'Name|a|b', 'x|y|z'), ['x'])
    accepts(fromTable(D.record(D.int)), sheet('Stock|', '', ' A|b', '1|2'), [{ A: 1, b: 2 }])
  })

  it('are found through unions, renamed keys and bind', () => {
    const shape = D.oneOf(
      D.object({ kind: D.literal(1), side: D.int }),
      D.camelCaseKeys(D.object({ kind: D.literal(2), radius_mm: D.number })),
    )
    accepts(fromTable(shape), sheet('Kind|Side|Radius (mm)', '1|3|', '2||0,5'), [
      { kind: 1, side: 3 },
      { kind: 2, radiusMm: 0.5 },
    ])
    const bound = pipe(
      D.object({ a: D.int }),
      D.bind('to', () => D.field('endAt', D.number)),
    )
    accepts(fromTable(bound), sheet('a|End at', '1|1.200', '2|0,5'), [
      { a: 1, to: 1200 },
      { a: 2, to: 0.5 },
    ])
    rejects(fromTable(bound), sheet('a|End at', '1|'), /^\[2\]\["End at"\]: missing/)
  })

  it('are a Left where two are alike, if the decoder reads them', () => {
    rejects(products, sheet('sku|unit price|sku', '1|2|3'), /^\[1\]\.sku: two columns have this/)
    rejects(products, sheet('sku|unit price|Unit-price'), /^\[1\]\["Unit-price"\]: two columns/)
    rejects(fromTable(D.record(D.int)), sheet('a|A'), /^\[1\]\.A: two columns/)
    accepts(products, sheet('sku|unitPrice|note|note||', '007|3.5|a|b|c|d'), [tea])
  })
})

describe('a column', () => {
  const many = (line: string) => Array.from({ length: 500 }, () => line)
  const ABSENT = 'missing, expected a column with this heading'

  it('that is required and absent is one issue, however many rows there are', () => {
    for (const rows of [[], many('007')]) {
      const error = rejects(products, sheet('Stock', 'SKU', ...rows), `[2].unitPrice: ${ABSENT}`)
      expect(error.issues).toMatchObject([{ code: 'missing', expected: 'column' }])
    }
  })

  it('that one member of a union needs is one issue, once a row needs it', () => {
    const shapes = fromTable(
      D.oneOf(
        D.object({ kind: D.literal('dot') }),
        D.object({ kind: D.literal('box'), side: D.int }),
      ),
    )
    accepts(shapes, sheet('kind', 'dot'), [{ kind: 'dot' }])
    rejects(shapes, sheet('kind', ...many('box')), `[1].side: ${ABSENT}`)
  })

  it('may be absent if its field can do without it', () => {
    const fields = { a: D.int, b: D.nullable(D.int), c: D.withFallback(() => 0)(D.int) }
    accepts(fromTable(D.object(fields)), sheet('a', '1'), [{ a: 1, b: none, c: 0 }])
  })

  it('that strict refuses is one issue', () => {
    const table = sheet('sku|unit price|Emial', ...many('007|1|a@b.c'))
    rejects(fromTable(D.strict(product)), table, '[1].Emial: unknown key')
  })
})

describe('a row', () => {
  it('is passed over if it is blank, and may be short', () => {
    const table = [['sku', 'unitPrice', 'email'], [], ['007', '3.5'], [null, ' ', undefined], ['']]
    accepts(products, table, [tea])
    accepts(fromTable(D.record(D.int)), [], [])
  })

  it('has its number in the sheet in an issue, with the heading as it was typed', () => {
    const error = rejects(
      products,
      sheet('Stock', '', 'SKU|Unit price|E-mail', '', '007|x|', '|1|no'),
      /^\[5\]\["Unit price"\]: expected a decimal number, got "x"/,
    )
    expect(error.issues.map(({ path }) => path)).toEqual([
      [5, 'Unit price'],
      [6, 'SKU'],
      [6, 'E-mail'],
    ])
    const checked = D.refine(() => false, 'no')(D.object({ tags: D.array(D.int) }))
    rejects(fromTable(checked), sheet('Tags', '1', '1,x'), /^\[2\]: no\n\[3\]\.Tags\[1\]: expected/)
  })

  it('has its number in the issue of a check that comes later', async () => {
    const isKnown = (sku: string) => TE.right(sku === '007')
    const checked = pipe(subject(products), checkAt([each, 'sku'], isKnown, 'is unknown'))
    const result = await checked(sheet('Stock', 'SKU|Unit price', '007|1', '', '008|2'))()
    expect(errorOf(result).message).toBe('[5].SKU: is unknown')
  })

  it('is a Left if it has more cells than there are headings', () => {
    rejects(
      products,
      sheet('sku|unitPrice', '007|19|99', '008|1||'),
      /^\[2\]: has more cells .*quotes$/,
    )
  })

  it('shows no secret', () => {
    const users = fromTable(D.object({ age: D.int, pinCode: D.sensitive(D.number) }))
    const { message } = rejects(users, sheet('Age|PIN code', 'x|1.234'), /^\[2\]\.Age: .*got "x"\n/)
    expect(message).toMatch(/\[2\]\["PIN code"\]: .*option decimal/)
    expect(message).not.toContain('1.234')
    rejects(users, sheet('Age', '1'), /^\[1\]\.pinCode: missing, expected a column/)
  })

  it('may be kept apart from the good ones by attempt', () => {
    const results = valueOf(
      fromTable(D.attempt(product)),
      sheet('sku|unitPrice', '007|3.5', '008|x'),
    )
    expect(results.map(E.isRight)).toEqual([true, false])
  })
})

describe('what is no table', () => {
  it.each([
    [sheet('Stock', 'sku;unitPrice', '007;3|5'), /^the file's columns are separated by semicolons/],
    [[['"sku"\t"unitPrice"']], /separated by tabs/],
    [sheet('\ufffd\ufffds\0k\0u\0'), /^the file is in UTF-16/],
    [sheet('sku|unitPrice|Ann\ufffde'), /^\[1\]: has bytes that are not UTF-8/],
    [sheet('SKU|unitPrice', 'Zo\ufffd|1'), /^\[2\]\.SKU: has bytes that are not UTF-8/],
    [sheet('007|3.5'), /^no row has the headings, such as "sku", "unitPrice", "email"$/],
    [[], /^no row has the headings/],
    [[{ sku: '007' }], /^\[1\]: expected a row, as an array of cells/],
    [new Array(2 ** 32 - 1), /^\[1\]: expected a row/],
    ['sku,unitPrice', /^expected a table/],
    [revoked([]), /^expected a table/],
  ])('is a Left that names the cause (%#)', (input, message) => {
    rejects(products, input, message)
  })

  it('has its delimiter named for a record too', () => {
    rejects(fromTable(D.record(D.string)), sheet('a;b', '1;2'), /separated by semicolons/)
  })
})

describe('the encoder', () => {
  const write = <A>(row: D.Decode<A>, values: A[], options?: SheetOptions) =>
    toEncoder(subject(fromTable(row, options)))(values as never)

  it('writes the headings, and a cell for every column', () => {
    expect(write(product, [tea])).toEqual(sheet('sku|unitPrice|email', '007|3.5|'))
    expect(write(product, [])).toEqual(sheet('sku|unitPrice|email'))
    expect(write(D.record(D.int), [{ a: 1 }, { b: 2 }])).toEqual(sheet('a|b', '1|', '|2'))
  })

  it('writes no number that could be taken for thousands', () => {
    expect(write(D.field('a', D.number), [1.234, 1234])).toEqual(sheet('a', '1.2340', '1234'))
    expect(write(D.field('a', D.decimal), ['1.200', '0.5'])).toEqual(sheet('a', '1.200', '0.5'))
    expect(() => write(D.field('a', D.decimal), ['1.200'])).toThrow(/at \[0\]\.a, .*option decimal/)
    expect(write(D.field('a', D.decimal), ['1.200'], { decimal: '.' })).toEqual(sheet('a', '1.200'))
    const mixed = D.field('a', D.oneOf(D.number, D.string))
    expect(() => write(mixed, [1.5, '2,5', '3,5'])).toThrow('option decimal')
  })

  it('throws for a table that would read as another', () => {
    const notes = D.object({ note: D.optional(D.string) })
    expect(() => write(notes, [{ note: none }])).toThrow('at [0], the row would be blank')
    expect(write(notes, [{ note: none }], { nulls: ['-'] })).toEqual(sheet('note', '-'))
    const patch = D.partial(D.object({ id: D.int, bio: D.nullable(D.string) }))
    expect(write(patch, [{ id: 1 }])).toEqual(sheet('id', '1'))
    expect(() => write(patch, [{ id: 1 }, { id: 2, bio: none }])).toThrow('would clear it')
    expect(() => write(D.record(D.int), [{ a: 1, A: 2 }])).toThrow('as its headings')
    expect(() => write(D.record(D.int), [{ ' a': 1 }])).toThrow(TypeError)
  })

  it.each<SheetOptions>([
    {},
    { decimal: ',', dates: 'DMY', timeZone: 'Europe/Berlin', nulls: ['-'] },
  ])('gives what decodes back, or throws: %j', (options) => {
    let written = 0
    fc.assert(
      fc.property(cases('encodable'), ([{ decoder }, inputs]) => {
        const row = D.object({ id: D.int, a: decoder })
        const table = subject(fromTable(row, options))
        const values = inputs
          .map((a) => row({ id: 1, a }))
          .flatMap((one) => (E.isRight(one) ? one.right : []))
        const encoded = E.tryCatch(() => toEncoder(table)(values as never), String)
        if (E.isLeft(encoded)) return expect(encoded.left).toMatch(/^TypeError: (toEncoder|at )/)
        written += values.length
        const back = table.forceDecode(structuredClone(encoded.right))
        if (!toEq(table).equals(back, values)) expect(back).toEqual(values)
      }),
      { numRuns: Math.max(100, runs(1 / 2)) },
    )
    expect(written).toBeGreaterThan(10)
  })
})

it('has generators, a guard and a schema', () => {
  const table = subject(products)
  const [is, schema] = [toGuard(table), toJsonSchema(table)]
  fc.assert(
    fc.property(toInputArbitrary(table), (input) => table.is(input)),
    { numRuns: 10 },
  )
  fc.assert(
    fc.property(toArbitrary(table), (value) => is(value)),
    { numRuns: 10 },
  )
  expect([is([tea]), is([{ ...tea, unitPrice: '3.5' }])]).toEqual([true, false])
  expect(schema).toMatchObject({ type: 'array', items: { type: 'array' } })
})
