import { runModule } from '../support/process.js'

// Each case gets a new process. V8 compiles a function on its first call, which takes stack,
// so only there does the code that handles a failure itself fail for many levels.

const ENDLESS = '{ maxDepth: Infinity }'

const CASES = [
  [`D.recursive(() => D.array(self), ${ENDLESS})`, 'list', 'limit'],
  [`D.recursive(() => D.array(self), ${ENDLESS})`, 'spoiled', 'limit'],
  [`D.recursive(() => D.tuple(self, self), ${ENDLESS})`, 'list', 'limit'],
  [`D.recursive(() => D.strict(D.object({ a: self, b: self })), ${ENDLESS})`, 'struct', 'limit'],
  [`D.recursive(() => D.record(self), ${ENDLESS})`, 'struct', 'limit'],
  [
    `D.recursive(() => D.allOf(D.record(self), D.object({ a: self })), ${ENDLESS})`,
    'struct',
    'limit',
  ],
  [`D.recursive(() => D.withFallback(() => 0)(D.array(self)), ${ENDLESS})`, 'list', 'limit'],
  ['D.alt(() => D.array(self))(D.string)', 'list', 'limit'],
  ['D.recursive(() => D.array((input) => self(input)))', 'list', 'limit'],
  ['D.recursive(() => D.sensitive(D.array((input) => self(input))))', 'list', 'limit'],
  [
    'D.recursive(() => D.array(D.unknown.andThen((input) => self.forceDecode(input))))',
    'list',
    'limit',
  ],
  [
    'D.recursive(() => D.array((input) => ({ _tag: "Right", right: self(input) })))',
    'list',
    'accepted',
  ],
  ['D.array((input) => self(input))', 'list', 'thrown'],
]

describe.each(['self', 'compile(self)'])('%s', (decoder) => {
  it.each(CASES)('%s ends on a %s that has itself twice', (definition, input, outcome) => {
    const program = `
      import * as D from 'fp-decode'
      import { compile } from 'fp-decode/compile'

      // The cycle is cut in the end, so that work without bound fails the test and doesn't hang it.
      let reads = 0
      const cyclic = (value, ...keys) => {
        const get = () => (++reads < 100_000 ? value : undefined)
        for (const key of keys) Object.defineProperty(value, key, { get, enumerable: true })
        return value
      }
      const [list, spoiled, struct] = [cyclic([], 0, 1), cyclic([1], 1, 2), cyclic({}, 'a', 'b')]

      const self = ${definition}
      const { left } = ${decoder}(${input})
      console.log(JSON.stringify([left?.issues.map(({ code }) => code).join() ?? 'accepted', reads]))`

    const [codes, reads] = JSON.parse(runModule(program, '--stack-size=500'))
    expect(codes).toBe(outcome)
    expect(reads).toBeLessThan(100_000)
  })
})
