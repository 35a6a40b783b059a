// Runs the manual's query and decoder on PostgreSQL, through the `pg` driver.
import assert from 'node:assert/strict'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, test } from 'node:test'
import { compileFunction } from 'node:vm'
import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'
import * as D from 'fp-decode'
import { toEncoder } from 'fp-decode/encode'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import pg from 'pg'

// Here, local midnight is the day before in UTC.
process.env.TZ = 'Asia/Tokyo'

const page = readFileSync(new URL('../../docs/domain-models.md', import.meta.url), 'utf8')
const [recipe] = page.match(/^const ACCOUNTS = [^]*?(?=^```)/m)
const runRecipe = compileFunction(`${recipe}; return { ACCOUNTS, account }`, ['D', 'pipe'])
const { ACCOUNTS, account } = runRecipe(D, pipe)

const folder = mkdtempSync(join(tmpdir(), 'fp-decode-pg-'))
const db = await PGlite.create()
const server = new PGLiteSocketServer({ db, path: join(folder, '.s.PGSQL.5432') })
await server.start()
const client = new pg.Client({
  host: folder,
  port: 5432,
  user: 'postgres',
  database: 'postgres',
  ssl: false,
})
await client.connect()

after(async () => {
  await client.end()
  await server.stop()
  await db.close()
  rmSync(folder, { recursive: true })
})

const rowsOf = async (query, values) => (await client.query(query, values)).rows

await client.query(`
  CREATE TABLE accounts (
    account_id BIGINT, balance NUMERIC(30, 2), nick_name TEXT, born_on DATE, created_at TIMESTAMPTZ);
  INSERT INTO accounts VALUES
    (9007199254740993, 12345678901234567.8, NULL, '1990-12-10', '2025-01-31 09:30:00+01')`)

const ada = {
  accountId: 9007199254740993n,
  balance: '12345678901234567.80',
  nickName: O.none,
  bornOn: '1990-12-10',
  createdAt: new Date('2025-01-31T08:30:00Z'),
}

test('a row is read exactly, and what the encoder writes is stored exactly', async () => {
  const bob = { ...ada, accountId: -(2n ** 63n), balance: '-0.01', nickName: O.some('Bob') }
  for (const one of [bob, ada]) {
    const row = toEncoder(account)(one)
    const insert = `INSERT INTO accounts (${Object.keys(row)}) VALUES ($1, $2, $3, $4, $5)`
    await client.query(insert, Object.values(row))
  }
  const rows = await rowsOf(`${ACCOUNTS} ORDER BY account_id`)
  assert.deepEqual(D.array(account).forceDecode(rows), [bob, ada, ada])
})

test('a DATE that is not selected as text has moved, and is refused', async () => {
  const [{ day }] = await rowsOf(`SELECT DATE '1990-12-10' AS day`)
  assert.equal(day.toISOString().slice(0, 10), '1990-12-09')
  assert.equal(D.isoDate.is(day), false)
})

test('a NUMERIC[] that is not selected as text[] is rounded, and is refused', async () => {
  const list = 'ARRAY[12345678901234567.80]'
  const [{ rounded, exact }] = await rowsOf(`SELECT ${list} AS rounded, ${list}::text[] AS exact`)
  assert.deepEqual(rounded, [12345678901234568])
  assert.equal(D.array(D.decimal).is(rounded), false)
  assert.deepEqual(D.array(D.decimal).forceDecode(exact), ['12345678901234567.80'])
})

test('decimal takes every finite NUMERIC, and no other', async () => {
  const texts = ['1e40', '1e-40', '-0', 'NaN', 'Infinity']
  const rows = await rowsOf('SELECT unnest($1::numeric[]) AS n', [texts])
  assert.deepEqual(
    rows.map(({ n }) => D.decimal.is(n)),
    [true, true, true, false, false],
  )
})
