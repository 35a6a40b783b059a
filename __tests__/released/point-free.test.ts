import { join } from 'node:path'
import { compileFiles } from '../support/typescript.js'
import { type Build, current, releases } from './builds.js'
import { type Release, RELEASES } from './releases.js'

// `pipe` and its like infer nothing through overloads, and take a function's last signature. So a
// change of type that no direct call would notice can break a program that passes the function on.

const PRELUDE = `
import * as D from 'fp-decode'
import { toEncoder, toEq, toGuard } from 'fp-decode/encode'
import { toJsonSchema, toStandardJsonSchema } from 'fp-decode/json-schema'
import * as E from 'fp-ts/lib/Either.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'

type Post = { at: Date; tags: string[] }
type Sent = { at: string; tags: string[] }
type Result<A> = E.Either<D.DecoderError, A>

const post = D.object({ at: D.dateFromIso, tags: D.array(D.string) })
const encode = toEncoder(post)
declare const [input, value]: [unknown, Post]
declare const frozen: { readonly at: Date; readonly tags: readonly string[] }
`

/** Each is an expression, and the type that it must have. */
const USES: [expression: string, type: string][] = [
  ['pipe(input, post)', 'Result<Post>'],
  ['pipe(input, post.decode, E.map(({ at }) => at))', 'Result<Date>'],
  ['flow(post, E.map(encode))(input)', 'Result<Sent>'],
  ['pipe(O.some(input), O.map(post))', 'O.Option<Result<Post>>'],
  ['pipe([input], RA.map(post))', 'readonly Result<Post>[]'],
  ['pipe([input], RA.map(post.forceDecode))', 'readonly Post[]'],
  ['pipe([input], E.traverseArray(post))', 'Result<readonly Post[]>'],
  ['pipe([input], RA.filter(toGuard(post)))', 'readonly Post[]'],
  ['pipe([value], RA.uniq(toEq(post)))', 'readonly Post[]'],
  ['pipe(value, encode)', 'Sent'],
  ['flow(encode, ({ at }) => at)(value)', 'string'],
  ['pipe(O.some(value), O.map(encode))', 'O.Option<Sent>'],
  ['pipe([value], RA.map(encode))', 'readonly Sent[]'],
  ['pipe(post, D.array, toEncoder)([value])', 'Sent[]'],
  ['flow(D.nullable, toEncoder)(post)(O.some(value))', 'Sent | null'],
  ['pipe(post, D.optional, D.array)(input)', 'Result<O.Option<Post>[]>'],
  ['pipe([post], RA.map(toJsonSchema))', 'readonly Record<string, unknown>[]'],
  ['pipe([post], RA.map(toStandardJsonSchema))[0]!["~standard"].version', '1'],
  ['pipe(O.some(post), O.map(D.toStandardSchema))', 'O.Option<D.StandardSchema<Sent, Post>>'],
  ['flow(encode, post.forceDecode)', '(value: Post) => Post'],
  ['((...[one]: Parameters<typeof encode>) => one.tags)(value)', 'string[]'],
]

/**
 * The encoder of b9ff645 took only the readonly form of its value, and that of 5e56ed3 only the decoded
 * one. No type suits both in a `pipe`, so the manual gives the way round that is beside each of these.
 */
const READONLY_USES: [expression: string, wayRound: string, type: string][] = [
  ['pipe(frozen, encode)', 'pipe(frozen, (one) => encode(one))', 'Sent'],
  [
    'pipe(O.some(frozen), O.map(encode))',
    'pipe(O.some(frozen), O.map((one) => encode(one)))',
    'O.Option<Sent>',
  ],
  [
    'pipe([frozen], RA.map(encode))',
    'pipe([frozen], RA.map((one) => encode(one)))',
    'readonly Sent[]',
  ],
  [
    'flow(encode, ({ at }) => at)(frozen)',
    'flow(() => encode(frozen), ({ at }) => at)()',
    'string',
  ],
]

const ALL = [
  ...USES,
  ...READONLY_USES.flatMap(([expression, wayRound, type]) => [
    [expression, type],
    [wayRound, type],
  ]),
]

/** The expressions that don't compile against a build. */
const refusedBy = ({ folder }: Build) => {
  // A result of type `any` would fit every annotation, but it leaves `unknown` no longer assignable to it.
  const lines = ALL.map(
    ([expression, type]) =>
      `{ const it = ${expression}; const _: [${type}, unknown extends typeof it ? 0 : 1] = [it, 1] }`,
  )
  const file = join(folder, 'point-free.mts')
  const { errors } = compileFiles({ [file]: PRELUDE + lines.join('\n') }, { types: [] })
  const first = PRELUDE.split('\n').length
  const failed = [...errors.matchAll(/point-free\.mts\((\d+),/g)].map((at) => Number(at[1]) - first)
  return [...new Set(failed)].map((index) => ALL[index]?.[0] ?? errors)
}

const readonlyUses = READONLY_USES.map(([expression]) => expression)

it('point-free uses compile, but for a readonly value given to an encoder', () =>
  expect(refusedBy(current)).toEqual(readonlyUses))

/** Of the uses that the build refuses, those that each release took. */
const LOST: Record<Release, string[]> = { '5e56ed3': [], b9ff645: readonlyUses, '12dff6c': [] }

it.each(RELEASES)('no other use that compiled with %s is lost', (release) => {
  const refused = refusedBy(releases[release])
  expect(readonlyUses.filter((use) => !refused.includes(use))).toEqual(LOST[release])
  // Otherwise the uses would not be those of a program written for that release.
  expect(refused.length).toBeLessThan(ALL.length / 2)
})
