import { output } from '../support/process.js'

// Each input could hang or abort a process, so it gets one of its own, with caps on memory and time.

const PRELUDE = `
  import * as M from 'fp-decode/mini'
  const nest = (depth, leaf, wrap) => Array.from({ length: depth }).reduce(wrap, leaf)
  const many = (count, text) => JSON.parse('[' + Array(count).fill(text) + ']')
  const tree = M.recursive(() => M.array(tree))
  const cycle = []
  cycle.push(cycle, cycle)
  const rivals = (next) =>
    M.oneOf(M.object({ next, a: M.string }), M.object({ next, b: M.string }), M.literal(0))
  const chain = (leaf) => nest(100, leaf, (next) => ({ next, b: '' }))
  const report = (result) => {
    if (JSON.stringify(result.left ?? '').length > 3e6) throw new Error('a swollen error')
    console.log(result.left?.issues[0].code ?? 'Right')
  }
`

const outcomeOf = (code: string, ...flags: string[]) =>
  output(
    process.execPath,
    ['--max-old-space-size=100', ...flags, '--input-type=module', '--eval', PRELUDE + code],
    { timeout: 60_000 },
  ).trim()

it.each([
  ['deep nesting', 'limit', `report(tree(nest(1e5, [], (x) => [x])))`],
  ['a cycle under a union', 'limit', `report(M.oneOf(tree, M.unknown)(cycle))`],
  ['a cycle, with no recursive', 'limit', `const t = M.array((x) => t(x)); report(t(cycle))`],
  [
    'two cycles to merge',
    'limit',
    `const other = []; other.push(other, other); report(M.allOf(M.unknown, M.succeed(other))(cycle))`,
  ],
  ['a decoder that is itself', 'limit', `const t = M.recursive(() => M.oneOf(t, t)); report(t(1))`],
  ['2^100 paths to one leaf', 'Right', `report(tree(nest(100, [], (x) => [x, x])))`],
  [
    'a union whose members share a recursive field',
    'Right',
    `const t = M.recursive(() => rivals(t)); report(t(chain(0)))`,
  ],
  [
    'the same, on a bad leaf',
    'type',
    `const t = M.recursive(() => rivals(t)); report(t(chain(1)))`,
  ],
  [
    'the same, with a new decoder for each level',
    'limit',
    `const make = () => M.oneOf(...['a', 'b'].map((key) =>
       M.object({ next: M.recursive(make), [key]: M.string })), M.literal(0))
     report(make()(chain(0)))`,
  ],
  [
    'an allOf whose members share a recursive field',
    'Right',
    `const next = M.recursive(() => M.oneOf(M.literal(0), t))
     const t = M.allOf(M.object({ next }), M.object({ next, b: M.string }))
     report(t(nest(60, 0, (next) => ({ next, b: '' }))))`,
  ],
  ['four billion holes', 'type', `report(M.array(M.string)(Array(2 ** 32 - 1)))`],
  [
    'a long key above many issues',
    'type',
    `report(M.record(tree)({ ['k'.repeat(1e6)]: many(100, 1) }))`,
  ],
  ['many small arrays', 'Right', `report(tree(many(2e5, '[[]]')))`],
  [
    'keys that look like indexes',
    'Right',
    `const items = M.allOf(M.record(M.number), M.object({ 1000: M.number }))
     report(M.array(items)(many(5e4, '{"1000":1}')))`,
  ],
  [
    'a test that rejects later',
    'thrown',
    `report(M.refine(async () => { throw new Error() }, 'no')(M.unknown)(1))`,
  ],
  [
    '__proto__, and a polluted or frozen prototype',
    'Right',
    `const input = JSON.parse('{ "__proto__": { "admin": true }, "toString": 1 }')
     Object.prototype.role = 'admin'
     Object.freeze(Object.prototype)
     const role = M.object({ role: M.literal(undefined) })
     const result = M.allOf(M.record(M.oneOf(M.number, M.record(M.boolean))), role)(input)
     if (Object.keys(result.right) + result.right.admin !== '__proto__,toString,roleundefined') throw result
     report(result)`,
  ],
])('%s: %s', (_, outcome, code) => {
  expect(outcomeOf(code)).toBe(outcome)
})

it('the limit on depth is reached within a third of the stack', () => {
  expect(outcomeOf(`report(tree(cycle))`, '--stack-size=328')).toBe('limit')
})
