import fc from 'fast-check'
import * as D from 'fp-decode'
import { de } from 'fp-decode/locales'
import { sequenceS } from 'fp-ts/lib/Apply.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { concatAll } from 'fp-ts/lib/NonEmptyArray.js'
import { errorOf, nest, subject, throwing } from '../../support/check.js'

const { concat } = D.SemigroupError
const errorFor = (decoder: D.Decode<unknown>, input: unknown) => errorOf(subject(decoder)(input))
const handedOn = (error: D.DecoderError, around = (decoder: D.Decode<unknown>) => decoder) =>
  errorFor(D.object({ at: around(() => E.left(error)) }), { at: 0 })

const boom = new Error('boom')
const tooSmall = errorFor(D.min(3)(D.int), 1)
const secret = errorFor(D.sensitive(D.int), 'hunter2')
const thrown = errorFor(D.int.andThen(throwing(boom)), 1)
const own = new D.DecoderError([{ message: 'is taken', path: ['name'], rule: 'taken' }])
const reworded = errorFor(D.withMessage('Say who')(D.string), 1)

describe('SemigroupError', () => {
  test('gathers the errors of several sources', () => {
    const all = sequenceS(E.getApplicativeValidation(D.SemigroupError))({
      query: pipe(D.object({ page: D.int })({}), E.mapLeft(D.prependPath('query'))),
      id: D.int(1),
      body: pipe(D.array(D.string)([1]), E.mapLeft(D.prependPath('body'))),
    })
    const error = errorOf(all)
    expect(error).toBeInstanceOf(D.DecoderError)
    expect(error.path).toEqual(['query', 'page'])
    expect(error.message).toBe(
      'query.page: missing, expected a number\nbody[0]: expected a string, got 1',
    )
  })

  test('keeps the order, codes, details and causes, and changes neither error', () => {
    const before = JSON.stringify([tooSmall, own])
    const { issues } = concatAll(D.SemigroupError)([tooSmall, own, thrown])
    expect(issues).toStrictEqual([...tooSmall.issues, ...own.issues, ...thrown.issues])
    expect(issues[2].cause).toBe(boom)
    issues[0].path.push('changed')
    expect(JSON.stringify([tooSmall, own])).toBe(before)
  })

  test('keeps whose words each issue has', () => {
    const parts = [tooSmall, own, reworded, D.mapMessages(de)(tooSmall), secret]
    const translated = (error: D.DecoderError) => D.mapMessages(de)(error).message
    const joined = parts.reduce(concat)
    expect(translated(joined)).toBe(parts.map(translated).join('\n'))
    expect(handedOn(joined).message).toBe(parts.map((one) => handedOn(one).message).join('\n'))
  })

  test('lets a later decoder hide its values, and a response what was thrown', () => {
    const joined = concat(errorFor(D.int, 'hunter2'), thrown)
    expect(JSON.stringify(handedOn(joined, D.sensitive))).not.toMatch(/hunter2|boom/)
    expect(JSON.stringify(D.toProblemDetails(joined))).not.toContain('boom')
  })

  test('leaves a limit one from which nothing recovers', () => {
    const tree: D.Decoder<unknown> = D.recursive(() => D.array(tree), { maxDepth: 2 })
    const limit = errorFor(
      tree,
      nest(5, [], (inner) => [inner]),
    )
    for (const joined of [concat(limit, own), concat(own, limit)]) {
      expect(handedOn(joined, D.attempt).issues.map(({ code }) => code)).toEqual(['limit'])
    }
  })

  test('takes a clone of an error', () => {
    expect(concat(structuredClone(own), tooSmall).message).toBe(concat(own, tooSmall).message)
  })

  test('stops at 100 issues, from either side', () => {
    const errors = Array.from({ length: 1000 }, (_, at) => D.prependPath(at)(own))
    const fromRight = errors.reduceRight((later, error) => concat(error, later))
    for (const { issues, message } of [errors.reduce(concat), fromRight]) {
      expect(issues.map(({ path }) => path[0])).toEqual([...Array(100).keys()])
      expect(message).toMatch(/stopped at 100 issues$/)
    }
  })

  test('is associative, also where issues are shortened or left out', () => {
    const large = fc
      .tuple(fc.integer({ min: 1, max: 70 }), fc.constantFrom(1, 300, 9000))
      .map(([count, length]) =>
        errorOf(
          D.record(D.array(D.literalUnion('a', 'b')))({
            ['k'.repeat(length)]: Array(count).fill(0),
          }),
        ),
      )
    const errors = fc.oneof(large, fc.constantFrom(tooSmall, secret, thrown, own, reworded))
    fc.assert(
      fc.property(errors, errors, errors, (a, b, c) => {
        const joined = concat(concat(a, b), c)
        expect(JSON.stringify(joined)).toBe(JSON.stringify(concat(a, concat(b, c))))
        expect(JSON.stringify(joined).length).toBeLessThan(100_000)
      }),
    )
  })
})

describe('prependPath', () => {
  test('puts every issue under the keys, and keeps the rest of it', () => {
    const moved = D.prependPath('rows', 2)(concat(own, thrown))
    expect(moved.message).toBe('rows[2].name: is taken\nrows[2]: boom')
    expect(moved.issues[0]).toStrictEqual({ ...own.issues[0], path: ['rows', 2, 'name'] })
    expect(moved.issues[1].cause).toBe(boom)
    expect(own.path).toEqual(['name'])
  })

  test('gives what an object around the decoder would', () => {
    const moved = D.prependPath('n')(tooSmall)
    const nested = errorFor(D.object({ n: D.min(3)(D.int) }), { n: 1 })
    expect(moved).toStrictEqual(nested)
    expect(handedOn(moved)).toStrictEqual(handedOn(nested))
    expect(D.mapMessages(de)(moved)).toStrictEqual(D.mapMessages(de)(nested))
  })

  test('changes nothing with no keys, and takes only strings and numbers', () => {
    expect(D.prependPath()(tooSmall)).toStrictEqual(tooSmall)
    expect(() => D.prependPath(['a'] as never)).toThrow(TypeError)
  })
})
