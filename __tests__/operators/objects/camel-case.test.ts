import { expectTypeOf } from 'expect-type'
import * as D from 'fp-decode'
import { toEncoder } from 'fp-decode/encode'
import { pipe } from 'fp-ts/lib/function.js'
import { accepts, rejects } from '../../support/check.js'

// This one table checks the names at run time, and their types when the tests are compiled.
const NAMES = {
  user_id: 'userId',
  'dry-run': 'dryRun',
  'a_b-c_d': 'aBCD',
  'e-f_g': 'eFG',
  address_line_1: 'addressLine1',
  two__gaps: 'twoGaps',
  DATABASE_URL: 'databaseUrl',
  PORT: 'port',
  'X-API-Key': 'xApiKey',
  avatar_imageURL: 'avatarImageURL',
  größe_über: 'größeÜber',
  userID: 'userID',
  Name: 'Name',
  _links: '_links',
  _next_page: '_nextPage',
  'class_-': 'class_-',
  '-1': '-1',
  __: '__',
  '': '',
} as const
type Names = typeof NAMES

it('gives each key the name that its type has', () => {
  const fields = Object.fromEntries(Object.keys(NAMES).map((key) => [key, D.succeed(key)]))
  const decoder = D.camelCaseKeys(D.object(fields as { [K in keyof Names]: D.Decoder<K> }))
  expectTypeOf<D.Output<typeof decoder>>().toEqualTypeOf<{
    -readonly [K in keyof Names as Names[K]]: K
  }>()
  accepts(decoder, {}, Object.fromEntries(Object.entries(NAMES).map(([key, name]) => [name, key])))
})

const row = pipe(
  D.object({ user_id: D.int, home_town: D.optionalKey(D.object({ zip_code: D.string })) }),
  D.camelCaseKeys,
)

it('is one level deep, and keeps the names of the input in errors and in the encoder', () => {
  const sent = { user_id: 1, home_town: { zip_code: 'a' } }
  accepts(row, sent, { userId: 1, homeTown: { zip_code: 'a' } })
  expect(toEncoder(row)(row.forceDecode(sent))).toEqual(sent)
  rejects(row, { userId: 1 }, 'user_id: missing, expected a number')
})

it('gives later operators the new names, and leaves undeclared keys', () => {
  accepts(pipe(row, D.pick('userId')), { user_id: 1 }, { userId: 1 })
  accepts(D.loose(row), { user_id: 1, other_key: 2 }, { userId: 1, other_key: 2 })
  accepts(D.loose(row), { user_id: 1, userId: 'forged' }, { userId: 1 })
})

it('refuses two keys that would meet', () => {
  expect(() => D.camelCaseKeys(D.object({ user_id: D.int, userId: D.int }))).toThrow(
    new TypeError(
      'camelCaseKeys: "user_id" and "userId" would both be "userId": rename one first, with renameKeys',
    ),
  )
  expect(() => D.camelCaseKeys(D.record(D.int) as never)).toThrow('needs an object decoder')
})
