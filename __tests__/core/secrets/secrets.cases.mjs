import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import { errorOf, refuses } from '../../support/ways/cases.mjs'

const secret = D.sensitive(D.string)
const quoting = D.refine(() => false, JSON.stringify)

const hides = (decoder, input) => ({
  decoder,
  check: (prepared) => {
    const error = errorOf(prepared(input))
    assert.doesNotMatch(JSON.stringify(error) + error.message, /hunter2/)
  },
})

const nest = (levels, innermost, wrap) =>
  levels ? wrap(nest(levels - 1, innermost, wrap)) : innermost

// All that this makes have the same source, and so look like the levels of one factory.
const lazy = (make) => D.recursive(() => make())
const lazyFields = (levels) =>
  levels ? D.object({ a: lazy(() => lazyFields(levels - 1)) }) : D.object({ password: secret })
const lazyChain = (levels) => (levels ? lazy(() => lazyChain(levels - 1)) : secret)

const behindLazyFields = (levels) => {
  const input = nest(levels, { password: 'hunter2' }, (a) => ({ a }))
  const frank = nest(levels, D.object({ password: D.int }), (a) => D.object({ a }))
  const neverTried = D.object({ kind: D.literal('other'), of: lazyFields(levels) })
  const union = D.oneOf(D.object({ kind: D.literal('frank'), of: frank }), neverTried)
  return {
    [`${levels} lazy fields, and another member`]: hides(union, { kind: 'frank', of: input }),
    [`${levels} lazy fields, and a message`]: hides(quoting(lazyFields(levels)), input),
  }
}

/** Gives a case whose decoder is first used while `target` is still to be defined. */
const usedEarly = (define, target, { check }) => {
  let defined
  const decoder = define(D.recursive(() => defined ?? assert.fail('not defined yet')))
  return {
    decoder,
    check: (prepared) => {
      prepared({})
      defined = target
      check(prepared)
    },
  }
}

const login = D.object({ password: secret })

export default {
  ...behindLazyFields(31),
  ...behindLazyFields(40),
  ...behindLazyFields(200),
  'lazy decoders that hand on one input': hides(
    D.allOf(D.object({ a: D.int }), D.record(lazyChain(40))),
    { a: 'hunter2' },
  ),
  'a decode before the target is defined': usedEarly(
    (later) => quoting(D.object({ login: later })),
    login,
    hides(undefined, { login: { password: 'hunter2' } }),
  ),
  'strict keys, after a decode before another member is defined': usedEarly(
    (later) => D.allOf(D.strict(D.object({ id: D.int })), later),
    login,
    { check: (decoder) => assert(decoder.is({ id: 1, password: '' })) },
  ),
  'an object as JSON text': refuses(
    login,
    '{"password":"hunter2"}',
    'expected an object, got a string',
  ),
  'JSON text further in, and for a union': refuses(
    D.object({ a: D.array(login), b: D.oneOf(D.null, login), c: D.int }),
    { a: '[{"password":"hunter2"}]', b: 'password=hunter2', c: 'shown' },
    [
      'a: expected an array, got a string',
      'b: expected null or an object, got a string',
      'c: expected a number, got "shown"',
    ].join('\n'),
  ),
  'JSON that was written twice': hides(D.fromJson(login), '"{\\"password\\":\\"hunter2\\"}"'),
  'the length of a tuple that is too long': refuses(
    D.sensitive(D.strict(D.tuple(D.string))),
    ['a', 'b', 'c'],
    'expected 1 item',
  ),
  'the length of a tuple that is too short': refuses(
    D.sensitive(D.tuple(D.string, D.string)),
    ['a'],
    'expected at least 2 items',
  ),
}
