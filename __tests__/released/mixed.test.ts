import { createRequire } from 'node:module'
import { join } from 'node:path'
import type * as D from 'fp-decode'
import type * as DT from 'fp-decode/task'
import { type Build, current, releases } from './builds.js'
import { FIRST, RELEASES } from './releases.js'

// A program can have two releases installed, and use a decoder of one inside one of the other.

type Library = Build['library']

/** Without `values`, which the earlier releases don't give. */
const issuesOf = (decoder: D.Decoder<unknown>, input: unknown) => {
  const result = decoder(input)
  return result._tag === 'Left' ? result.left.issues.map(({ values, ...issue }) => issue) : []
}

const user = (D: Library) =>
  D.object({
    name: D.string,
    age: D.min(0)(D.int),
    tags: D.record(D.array(D.withMessage('a word, please')(D.string))),
    role: D.literalUnion('admin', 'guest'),
    password: D.sensitive(D.minLength(12)(D.string)),
  })

const bad = { age: -1, tags: { a: ['', 2] }, role: 'root', password: 'hunter2' }
const good = { name: '', age: 1, tags: {}, role: 'guest', password: 'correct horse' }

const nestings: Record<string, (outer: Library, inner: Library) => D.Decoder<unknown>> = {
  'a field': (outer, inner) => outer.object({ users: outer.array(user(inner)), id: inner.int }),
  'compiled code': (outer, inner) =>
    outer.compile(outer.object({ users: outer.array(inner.compile(user(inner))), id: inner.int })),
  'a callback': (outer, inner) =>
    outer.object({ users: outer.unknown.andThen(inner.array(user(inner)).forceDecode) }),
  'a union': (outer, inner) =>
    outer.object({ users: outer.oneOf(outer.string, outer.null, inner.array(user(inner))) }),
}

describe.each(Object.entries(releases))('%s', (_, { library: released }) => {
  describe.each([
    ['inside', current.library, released],
    ['around', released, current.library],
  ])('%s the current build', (_, outer, inner) => {
    it.each(Object.entries(nestings))('in %s, gives what one release alone does', (_, nest) => {
      const [mixed, alone] = [nest(outer, inner), nest(outer, outer)]
      expect(issuesOf(mixed, { users: [good, bad] })).toEqual(
        issuesOf(alone, { users: [good, bad] }),
      )
      expect(issuesOf(mixed, { users: [good, bad] }).length).toBeGreaterThan(4)
      expect(mixed({ users: [good], id: 1 })).toEqual(alone({ users: [good], id: 1 }))
    })

    it('hides the keys and values of a secret', () => {
      const issues = issuesOf(outer.sensitive(inner.record(inner.int)), { hunter2: 'hunter2' })
      expect(issues).toHaveLength(1)
      expect(JSON.stringify(issues)).not.toContain('hunter2')
    })

    it('ends at a limit', () => {
      const tree: D.Decoder<unknown> = inner.recursive(() => inner.array(tree), { maxDepth: 1 })
      const forgiving = outer.withFallback(() => [])(tree)
      expect(issuesOf(forgiving, [[[]]])).toMatchObject([{ code: 'limit', path: [0] }])
    })

    it("knows the other's errors", () => {
      expect(new inner.DecoderError('why')).toBeInstanceOf(outer.DecoderError)
    })
  })
})

const taskOf = ({ folder }: Build): typeof DT =>
  createRequire(join(folder, 'package.json'))('fp-decode/task')

describe.each(RELEASES.filter((release) => release !== FIRST))('%s', (release) => {
  const released = releases[release]

  it.each([
    ["a check to a release's TaskDecoder", released, current],
    ["a release's check to a TaskDecoder", current, released],
  ])('adds %s', async (_, first, second) => {
    const even = taskOf(first).refine(async (n: number) => n % 2 === 0, 'is odd')(first.library.int)
    const small = taskOf(second).refine(async (n: number) => n < 9, 'is large')(even)
    expect(await Promise.all([2, 3, 10].map((n) => small(n)()))).toMatchObject([
      { right: 2 },
      { left: { message: 'is odd' } },
      { left: { message: 'is large' } },
    ])
  })

  it("quotes nothing of an outage in a release's issue", async () => {
    const outage = new Error('no database')
    const down = async () => ({ _tag: 'Left', left: outage }) as const
    const checked = taskOf(current).checkAt([], () => down, 'unused')(current.library.int)
    const more = taskOf(released).refine(async () => true, 'unused')(checked)
    // b9ff645 has no Left but a DecoderError. Later releases pass the outage on as it is.
    const left =
      release === 'b9ff645' ? expect.objectContaining({ message: 'could not be checked' }) : outage
    expect(await more(1)()).toEqual({ _tag: 'Left', left })
  })

  it.each([{ rule: 7 }, { params: ['a'] }, { params: null }])(
    "ignores %j on another library's issue, as a release does",
    (extra) => {
      for (const { library } of [released, current]) {
        const { issues } = new library.DecoderError([{ message: 'no', ...(extra as object) }])
        expect(issues).toEqual([{ code: 'custom', path: [], message: 'no' }])
      }
    },
  )
})
