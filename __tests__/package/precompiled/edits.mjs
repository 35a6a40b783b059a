import * as D from 'fp-decode'

// Small edits to decoders. Each is a function of `after`, which is false for the command and true for
// the program, and comes with inputs on which the code of the old decoder would be wrong.

const isEven = (n) => n % 2 === 0
const isOdd = (n) => n % 2 === 1
const tagged = (kind) => D.object({ kind: D.literal(kind) })
const later = (decoder) => D.recursive(() => decoder)

/** These change what the code has to be. */
export const outdating = {
  'a key': [(after) => D.object({ [after ? 'b' : 'a']: D.int }), { a: 1 }, { b: 1 }],
  'the order of keys': [
    (after) => D.object(after ? { b: D.int, a: D.int } : { a: D.int, b: D.int }),
    { a: 1, b: 2 },
  ],
  'a name': [(after) => D.renameKeys({ a: after ? 'c' : 'b' })(D.object({ a: D.int })), { a: 1 }],
  'a number to text': [(after) => D.literal(after ? '1' : 1), 1, '1'],
  'a number to a bigint': [(after) => D.literal(after ? 1n : 1), 1, 1n],
  'null to undefined': [(after) => (after ? D.optional : D.nullable)(D.int), null, undefined],
  'one text to two': [(after) => D.literalUnion(...(after ? ['a', 'b'] : ['a","b'])), 'a'],
  'a bound to the other side': [(after) => (after ? D.max : D.min)(5)(D.number), 4, 6],
  'a rest': [(after) => (after ? D.strict : D.loose)(D.object({})), { a: 1 }],
  'a pure step to a callback': [
    (after) => (after ? D.string.andThen((text) => text.at(0).at(0)) : D.trim(D.string)),
    '',
  ],
  'a deep leaf': [
    (after) => D.record(D.array(D.tuple(after ? D.string : D.number))),
    { a: [[1]] },
    { a: [['']] },
  ],
  'the target of a recursion': [
    (after) => D.array(later(after ? D.string : D.boolean)),
    [true],
    [''],
  ],
  'the tag of a recursive member': [
    (after) => D.oneOf(later(tagged(after ? 'c' : 'a')), tagged('b')),
    { kind: 'a' },
    { kind: 'c' },
  ],
  'the keys that a recursive member of allOf declares': [
    (after) =>
      D.allOf(
        D.strict(D.object({ id: D.int })),
        later(D.object({ [after ? 'y' : 'x']: D.optional(D.int) })),
      ),
    { id: 1, x: 1 },
    { id: 1, y: 1 },
  ],
}

/** The code takes these from the live decoder. */
export const harmless = {
  'a bound': [(after) => D.min(after ? 2 : 0)(D.int), 1],
  'a callback': [(after) => D.refine(after ? isOdd : isEven, 'no')(D.int), 1, 2],
  'a message': [(after) => D.withMessage(after ? 'new' : 'old')(D.int), ''],
  'a pattern': [(after) => D.regex(after ? /^b$/ : /^a$/), 'a', 'b'],
  'a constant': [(after) => D.succeed(after ? 'new' : 'old'), 1],
  'a default': [(after) => D.withDefault(() => (after ? 2 : 1))(D.int), undefined],
  'a depth': [(after) => D.recursive(() => D.int, { maxDepth: after ? 9 : 5 }), 1],
  'an annotation': [
    (after) => D.array(after ? D.annotate({ description: 'new' })(D.int) : D.int),
    [1],
  ],
  'one part to two': [
    (after) => {
      const even = D.refine(isEven, 'no')(D.int)
      return D.tuple(even, after ? D.refine(isOdd, 'no')(D.int) : even)
    },
    [2, 2],
    [2, 1],
  ],
}
