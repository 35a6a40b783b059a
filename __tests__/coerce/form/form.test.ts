import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import { pipe } from 'fp-ts/lib/function.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { accepts, rejects } from '../../support/check.js'

type Any = D.Decode<unknown>

const formOf = (a: Any) => fromForm(D.object({ a }))
const gives = (a: Any, query: unknown, value: unknown) => accepts(formOf(a), query, { a: value })
const refuses = (a: Any, query: unknown, message: string | RegExp) =>
  rejects(formOf(a), query, message)
const or = <A>(decoder: D.Decode<A>, value: A) => D.withDefault(() => value as never)(decoder)

describe('text', () => {
  enum Level {
    Low,
    High,
  }

  it.each<[string, Any, string, unknown]>([
    ['number', D.number, '+1.5e3+', 1500],
    ['int', D.int, '007', 7],
    ['bigint', D.bigint, '9007199254740993', 9007199254740993n],
    ['date', D.date, '2025-01-31', new Date('2025-01-31')],
    ['dateFromUnixSeconds', D.dateFromUnixSeconds, '1.5', new Date(1500)],
    ['a number literal', D.literalUnion(10, 20), '20', 20],
    ['a bigint literal', D.literal(5n), '5', 5n],
    ['a boolean literal', D.literal(true), 'on', true],
    ['a literal that is text too', D.literalUnion(1, '1'), '1', '1'],
    ['an enum', D.nativeEnum(Level), '1', Level.High],
    ['a checked number', pipe(D.int, D.min(1), D.brand<'Id'>(), D.sensitive), '3', 3],
    ['a number after a check of anything', pipe(D.unknown, D.compose(D.int)), '3', 3],
  ])('is read for %s', (_, decoder, text, value) => gives(decoder, `a=${text}`, value))

  it.each<[string, Any, string, unknown]>([
    ['string', D.string, '007', '007'],
    ['unknown', D.unknown, 'true', 'true'],
    ['json', D.json, '1', '1'],
    ['a bare function', (input) => D.string(input), '1', '1'],
    ['intFromString', D.intFromString, '007', 7],
    ['booleanFromString', D.booleanFromString, 'off', false],
    ['fromJson', D.fromJson(D.array(D.oneOf(D.int, D.string))), '[1,"2"]', [1, '2']],
  ])('is left to %s', (_, decoder, text, value) => gives(decoder, `a=${text}`, value))

  it.each<[Any, Any, string]>([
    [D.number, D.numberFromString, '3,5'],
    [D.number, D.numberFromString, '0x10'],
    [D.number, D.numberFromString, ' '],
    [D.int, D.intFromString, '1.5'],
    [D.int, D.intFromString, '9007199254740993'],
    [D.bigint, D.bigintFromString, '1.5'],
    [D.boolean, D.booleanFromString, 'y'],
    [D.date, D.dateFromIso, '01/02/2025'],
    [D.date, D.dateFromIso, '2025-01-31T10:00'],
  ])('is refused as by the wire format (%#)', (decoder, format, a) => {
    const { issues } = rejects(D.object({ a: format }), { a }, /^a: expected/)
    expect(refuses(decoder, { a }, /^a: /).issues).toEqual(issues)
  })

  it('names the cause, and gathers every issue', () => {
    rejects(
      fromForm(
        D.object({ price: D.number, count: pipe(D.int, D.min(1)), size: D.literalUnion(1, 2) }),
      ),
      'price=3,5&count=0&size=3',
      'price: expected a decimal number with no comma, which could mark either decimals or thousands, got "3,5"\n' +
        'count: expected at least 1, got 0\nsize: expected 1 or 2, got "3"',
    )
  })

  it('fails inside the wrappers of its field', () => {
    refuses(pipe(D.int, D.withMessage('Enter a number')), 'a=x', 'a: Enter a number')
    refuses(pipe(D.int, D.withMessage('Enter a number')), 'a=1&a=2', 'a: Enter a number')
    gives(D.withFallback(() => 1)(D.int), 'a=x', 1)
  })
})

describe('an empty field', () => {
  const noFile = new FormData()
  noFile.append('a', new File([], ''))

  it.each([['a='], ['a'], [''], ['a=&a='], [noFile], [{ a: '' }], [{ a: [''] }]])(
    'is nothing (%#)',
    (form) => {
      gives(D.optional(D.string), form, none)
      gives(D.nullish(D.int), form, none)
      gives(D.nullable(D.int), form, none)
      gives(D.oneOf(D.int, D.null), form, null)
      gives(or(D.int, 3), form, 3)
      gives(D.array(D.instanceOf(File)), form, [])
      accepts(fromForm(D.partial(D.object({ a: D.int }))), form, {})
      accepts(fromForm(D.strict(D.object({}))), form, {})
      expect(refuses(D.string, form, 'a: missing, expected a string').issues[0].code).toBe(
        'missing',
      )
      refuses(D.instanceOf(File), form, 'a: missing, expected a File')
      refuses(D.json, form, /^a: missing/)
    },
  )

  it('is not a file that has a name and no bytes', () => {
    const form = new FormData()
    form.append('a', new File([], 'empty.txt'))
    gives(
      D.instanceOf(File).andThen(({ name }) => name),
      form,
      'empty.txt',
    )
    refuses(D.string, form, 'a: expected a string, got an object')
  })

  it('leaves out a group that has nothing else', () => {
    const address = D.object({ street: D.string, floor: D.optional(D.int) })
    gives(D.optional(address), 'a.street=&a.floor=', none)
    refuses(address, 'a.street=&a.floor=', 'a.street: missing, expected a string')
    gives(D.optional(D.tuple(D.int, D.int)), 'a[0]=&a[1]=', none)
    gives(D.record(D.int), 'a.x=&a.y=1', { y: 1 })
    gives(D.record(D.int), 'a[3]=&a[7]=1', { 7: 1 })
    gives(D.record(D.int), '', {})
  })
})

describe('a boolean', () => {
  it('is any spelling of the wire format', () => {
    for (const text of ['on', 'true', '1', 'Yes']) gives(D.boolean, `a=${text}`, true)
    for (const text of ['off', 'false', '0', 'no']) gives(D.boolean, `a=${text}`, false)
  })

  it('is false when absent, unless it is optional or has a default', () => {
    gives(D.boolean, '', false)
    gives(D.object({ b: D.object({ c: D.boolean }) }), '', { b: { c: false } })
    gives(D.tuple(D.boolean, D.boolean, D.boolean), 'a[1]=on', [false, true, false])
    gives(D.optional(D.boolean), '', none)
    gives(or(D.boolean, true), '', true)
    accepts(fromForm(D.partial(D.object({ a: D.boolean }))), '', {})
    refuses(D.literal(true), '', 'a: missing, expected true')
  })

  it('is true for a hidden 0 and then a ticked 1', () => {
    gives(D.boolean, 'a=0&a=1', true)
    gives(D.literal(true), 'a=0&a=1', true)
    gives(D.optional(D.boolean), 'a=&a=on', some(true))
    gives(D.array(D.boolean), 'a=0&a=1', [false, true])
    refuses(D.boolean, 'a=1&a=0', 'a: expected one value, but the form has this name 2 times')
  })
})

describe('an array', () => {
  it('has one item, all of them, or none', () => {
    gives(D.array(D.int), 'a=1', [1])
    gives(D.array(D.int), 'a=1&b=0&a=2', [1, 2])
    gives(D.array(D.string), 'a=x,y', ['x,y'])
    gives(D.array(D.int), '', [])
    gives(D.setFromArray(D.int), 'a=1&a=1', new Set([1]))
    refuses(D.nonEmptyArray(D.int), '', 'a: missing, expected at least 1 item')
  })

  it('is nothing when absent, if it is optional or has a default', () => {
    gives(D.optional(D.array(D.int)), '', none)
    gives(or(D.array(D.int), [1]), '', [1])
  })

  it('skips the empty values of a name, unless its items may be nothing', () => {
    gives(D.array(D.int), 'a[]=&a[]=1', [1])
    gives(D.array(D.nullable(D.int)), 'a=&a=1', [none, some(1)])
  })

  it('has an item for every index, in their order, with no gaps', () => {
    gives(D.array(D.int), 'a[10]=3&a[2]=2&a[0]=1', [1, 2, 3])
    gives(D.array(D.optional(D.object({ b: D.int }))), 'a[0].b=&a[1].b=1', [none, some({ b: 1 })])
    const { issues } = refuses(D.array(D.int), 'a[0]=1&a[1]=', 'a[1]: missing, expected a number')
    expect(issues[0].code).toBe('missing')
  })
})

describe('a name twice', () => {
  it.each<Any>([
    D.string,
    D.int,
    D.date,
    D.email,
    D.optional(D.string),
    D.literalUnion('1', '2'),
    D.oneOf(D.literal('1'), D.literal('2')),
    D.oneOf(D.int, D.string),
    D.sensitive(D.string),
  ])('is a Left that says so (%#)', (decoder) => {
    refuses(decoder, 'a=1&a=2', 'a: expected one value, but the form has this name 2 times')
  })

  it('is no concern where nothing reads it', () => gives(D.int, 'a=1&b=1&b=2', 1))
})

describe('names', () => {
  const row = D.object({ count: D.int })

  it('nest with dots and brackets', () => {
    for (const name of ['a.b', 'a[b]']) gives(D.object({ b: D.int }), `${name}=1`, { b: 1 })
    for (const name of ['a[0].count', 'a[0][count]', 'a.0.count'])
      gives(D.array(row), `${name}=1`, [{ count: 1 }])
    gives(D.array(D.int), 'a[]=1&a[]=2', [1, 2])
    gives(D.array(D.array(D.int)), 'a[0]=1&a[0]=2&a[1]=3', [[1, 2], [3]])
    gives(D.unknown, 'a.b[0]=1&a.c[]=2&a.d[7]=3', { b: ['1'], c: ['2'], d: { 7: '3' } })
  })

  it('are keys for a record, numbers too', () => {
    gives(D.record(D.int), 'a[0]=1&a[1]=2', { 0: 1, 1: 2 })
    gives(D.record(D.int, D.int), 'a[123456789]=1', { 123456789: 1 })
    gives(D.record(D.int), 'a[example.com]=1', { 'example.com': 1 })
    gives(D.object({ 0: D.int }), 'a[0]=1', { 0: 1 })
  })

  it('are taken whole where the decoder declares them so, or they are not well formed', () => {
    const hub = D.strict(D.object({ 'hub.mode': D.string, 'ids[]': D.array(D.int) }))
    accepts(fromForm(hub), 'hub.mode=x&ids[]=1', { 'hub.mode': 'x', 'ids[]': [1] })
    for (const name of ['a[', 'a]', 'a..b', '.a', 'a.', 'a[b]c', '[]', ''])
      accepts(fromForm(D.record(D.int)), `${name}=1`, { [name]: 1 })
  })

  it('are refused where they contradict each other', () => {
    refuses(D.unknown, 'a=1&a.b=2', 'a: the form has both a value and fields by this name')
    refuses(D.array(row), 'a[].count=1', /^a: a name goes on after \[\]/)
  })

  it.each<[Any, string, string[]]>([
    [D.array(row), 'a[0][count]=1&a[5][count]=x&a[7][count]=', ['a[5].count', 'a[7].count']],
    [D.array(D.array(D.int)), 'a[3][4]=1&a[3][9]=x', ['a[3][9]']],
    [D.array(D.int), 'a=x', ['a']],
    [D.array(D.int), 'a=1&a=x', ['a']],
    [D.array(D.int), 'a[]=1&a[]=x', ['a']],
    [D.array(D.int), 'a[0]=1&a[1]=x', ['a[1]']],
    [D.array(D.object({ ids: D.array(D.int) })), 'a[2].ids=x', ['a[2].ids']],
    [D.tuple(D.int, D.int), 'a[1]=x', ['a[0]', 'a[1]']],
    [D.sensitive(D.array(row)), 'a[5].count=x', ['a[5].count']],
    [D.fromJson(row), 'a={}', ['a.count']],
  ])('are those of fieldErrors (%#)', (decoder, query, names) => {
    expect(Object.keys(D.fieldErrors(refuses(decoder, query, /./)))).toEqual(names)
  })

  it('keep their place inside another decoder', () => {
    const request = D.array(D.object({ query: formOf(D.array(row)) }))
    rejects(request, [{ query: 'a[5].count=' }], '[0].query.a[5].count: missing, expected a number')
  })

  it('take __proto__ as an ordinary key', () => {
    const value = fromForm(D.unknown).forceDecode('__proto__[x]=1&constructor.prototype.y=2')
    expect(JSON.stringify(value)).toBe(
      '{"__proto__":{"x":"1"},"constructor":{"prototype":{"y":"2"}}}',
    )
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
    expect('x' in {} || 'y' in {}).toBe(false)
    accepts(fromForm(D.field('__proto__', D.field('x', D.int))), '__proto__[x]=1', 1)
  })
})
