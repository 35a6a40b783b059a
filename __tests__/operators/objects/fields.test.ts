import * as D from 'fp-decode'
import { compile } from 'fp-decode/compile'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { accepts, rejects } from '../../support/check.js'

const age = D.optionalKey(D.intFromString)

describe('optionalKey', () => {
  it.each<[string, D.Decode<unknown>]>([
    ['object', D.object({ age })],
    ['extend', pipe(D.object({ age: D.string }), D.extend({ age }))],
    ['a section', D.object({ optional: { age } })],
    ['annotate', D.object({ age: pipe(age, D.annotate({ title: 'Age' })) })],
    ['compile', D.object({ age: compile(age) })],
  ])('is a plain optional property with %s', (_, decoder) => {
    accepts(decoder, {})
    accepts(decoder, { age: undefined }, {})
    accepts(decoder, { age: '7' }, { age: 7 })
    rejects(decoder, { age: null }, 'age: expected a string, got null')
  })

  it('gives undefined anywhere else', () => {
    accepts(D.array(age), ['7', undefined], [7, undefined])
    accepts(D.object({ age: D.sensitive(age) }), {}, { age: undefined })
  })
})

describe('extend with an object decoder', () => {
  const account = pipe(D.object({ user_id: D.int, age }), D.renameKeys({ user_id: 'id' }))

  it('adds its fields, which replace those that have either of their names', () => {
    const base = D.object({ id: D.string, user_id: D.string, name: D.string })
    accepts(pipe(base, D.extend(account)), { user_id: 1, name: 'Ada' }, { name: 'Ada', id: 1 })
  })

  it('is strict if either is, and else loose', () => {
    const empty = D.object({})
    const input = { user_id: 1, x: 1 }
    rejects(pipe(D.loose(empty), D.extend(D.strict(account))), input, 'x: unknown key')
    rejects(pipe(D.strict(empty), D.extend(D.loose(account))), input, 'x: unknown key')
    accepts(pipe(empty, D.extend(D.loose(account))), input, { id: 1, x: 1 })
  })

  it('brings its checks, once', () => {
    const checked = pipe(
      account,
      D.refineFields(['id'], ({ id }) => id > 0, 'is no id'),
    )
    rejects(pipe(D.object({}), D.extend(checked)), { user_id: 0 }, 'user_id: is no id')
    rejects(pipe(checked, D.extend(checked)), { user_id: 0 }, 'user_id: is no id')
    expect(() => pipe(checked, D.extend(account))).toThrow('extend would drop the field "id"')
  })

  it('refuses any other decoder', () => {
    expect(() => D.extend(D.string as never)).toThrow('extend needs an object decoder')
  })
})

describe('fieldsOf', () => {
  it('gives each field by its name in the result, and they make the same object again', () => {
    const user = pipe(
      D.object({ ['__proto__']: D.optional(D.int), years: age }),
      D.renameKeys({ years: 'age' }),
    )
    const fields = D.fieldsOf(user)
    expect(Object.keys(fields)).toEqual(['__proto__', 'age'])
    accepts(fields.age, '7', 7)
    accepts(fields.__proto__, undefined, O.none)
    expect(Object.keys(D.object(fields).forceDecode({}))).toEqual(['__proto__'])
  })

  it('refuses any other decoder', () => {
    expect(() => D.fieldsOf(D.array(age) as never)).toThrow('fieldsOf needs an object decoder')
  })
})

describe('valuesOf', () => {
  enum Direction {
    Up,
    Down,
  }
  const size = D.literalUnion('S', 'M', 'L')

  it('lists the values in order, each once, in an array of their own', () => {
    expect(D.valuesOf(D.nativeEnum(Direction))).toEqual([0, 1])
    expect(
      D.valuesOf(
        pipe(
          D.oneOf(D.null, size),
          D.alt(() => D.literalUnion('M', 1)),
        ),
      ),
    ).toEqual([null, 'S', 'M', 'L', 1])
    expect(D.valuesOf(D.never)).toEqual([])
    D.valuesOf(size).pop()
    expect(D.valuesOf(compile(size))).toEqual(['S', 'M', 'L'])
  })

  it('sees through checks, messages and defaults', () => {
    const offered = pipe(
      size,
      D.refine((one) => one !== 'L', 'sold out'),
      D.withMessage('no'),
      D.withDefault(() => 'M'),
    )
    expect(D.valuesOf(offered)).toEqual(['S', 'M'])
  })

  it('refuses what has no list', () => {
    for (const decoder of [D.oneOf(size, D.string), size.andThen(String)]) {
      expect(() => D.valuesOf(decoder)).toThrow('valuesOf needs a literal, an enum or a union')
    }
  })
})
