import assert from 'node:assert/strict'
import * as D from 'fp-decode'

// V8 compiles a pattern when it is first used, and aborts the process if the stack is at its end.
// So each case nests an input too deeply, takes levels off one by one, and has a pattern meet its
// first text at the greatest depth that the decoder will go to.

const FORMATS = [
  ...['email', 'url', 'uuid', 'base64', 'hostname', 'ipv4', 'ipv6'],
  ...['isoDate', 'isoTime', 'isoDateTime', 'isoDuration', 'dateFromIso'],
  ...['numberFromString', 'intFromString', 'bigintFromString', 'booleanFromString'],
]

/** V8 compiles a pattern once for Latin-1, and once more for other text. */
const TEXTS = ['a@example.com', 'ā@example.com']

/** V8 refuses to compile a function with less than 40 kB left. */
const KB_40 = Array.from({ length: 5120 })

/** How often a decoder has reached its innermost value with less than that. */
let closeCalls = 0

const measureRoom = () => {
  try {
    // A built-in, since to compile a function of our own would take 40 kB more.
    Reflect.apply(Function.prototype, undefined, KB_40)
  } catch {
    closeCalls++
  }
}

let patterns = 0

/** Reads the innermost value. It has a pattern of its own, which no earlier case has compiled. */
const leaf = () =>
  D.partial(
    D.object({
      ...Object.fromEntries(FORMATS.map((name) => [name, D[name]])),
      own: D.regex(new RegExp(`^(?:(?:(a|b)+c)*|(?:[d-f]+(?:g|h){2,})+){1,3}${patterns++}$`)),
      json: D.fromJson(D.unknown),
      room: D.unknown.andThen(measureRoom),
    }),
  )

const repeat = (count, wrap) => (inner) => {
  for (let done = 0; done < count; done++) inner = wrap(inner)
  return inner
}

const inArray = (inner) => [inner]
const inObject = (a) => ({ a })
const object = (a) => D.object({ a })
const six = (self) => D.array(object(D.record(D.tuple(object(D.array(self))))))
const inSix = (inner) => [{ a: { k: [{ a: [inner] }] } }]
const wide = Object.fromEntries(
  Array.from({ length: 60 }, (_, at) => [`f${at}`, D.optional(D.int)]),
)

/** For each shape, what stands between two levels of the decoder, and of the input. */
const SHAPES = {
  'nothing else': [(self) => self, (inner) => inner],
  'an array': [D.array, inArray],
  'six containers': [six, inSix],
  '40 containers': [repeat(20, (self) => D.array(object(self))), repeat(20, (a) => [{ a }])],
  '300 containers': [repeat(300, D.array), repeat(300, inArray)],
  'a wide strict object': [(a) => D.strict(D.object({ ...wide, a })), inObject],
  'a union': [(self) => D.oneOf(D.object({ b: D.int }), object(self), D.null), inObject],
  'an allOf': [(self) => D.allOf(D.record(D.unknown), object(self)), inObject],
  'checks and wrappers': [
    repeat(4, (self) =>
      D.sensitive(D.withMessage((issue) => issue.message)(D.nonEmptyArray(self))),
    ),
    repeat(4, inArray),
  ],
  // These two build the error again at each level, so their levels are tall, and few.
  'a bare function': [(self) => repeat(5, six)((input) => self(input)), repeat(5, inSix)],
  'a callback': [(self) => repeat(5, six)(D.unknown.andThen(self.forceDecode)), repeat(5, inSix)],
  'a flatMap': [(self) => D.flatMap(() => repeat(5, six)(self))(D.unknown), repeat(5, inSix)],
}

const HEAVY = ['six containers', '40 containers']

/** The ways to close the loop, each with the shapes that it is tried on. */
const LOOPS = [
  ['no maxDepth', (get) => D.recursive(get, { maxDepth: Infinity }), Object.keys(SHAPES)],
  ['the default maxDepth', (get) => D.recursive(get), HEAVY],
  ['alt', (get) => D.alt(get)(D.null), ['nothing else', ...HEAVY]],
]

/** Many issues that functions hand on from this deep become a limit too, but the leaf has been read by then. */
const isPastLeaf = ({ message }) => message.startsWith('has more issues than the limit')

const sweep = ([between, wrap], loop) => {
  const self = loop(() => level)
  const level = D.object({ next: D.optionalKey(between(self)), leaf: D.optionalKey(leaf()) })

  const check = (decoder) => {
    const issuesAt = (levels, leaf) =>
      decoder(repeat(levels, (inner) => ({ next: wrap(inner) }))({ leaf })).left?.issues ?? []
    const isTooDeep = (...args) => issuesAt(...args)[0]?.code === 'limit'

    let [fits, tooDeep] = [0, 1]
    while (!isTooDeep(tooDeep, {})) [fits, tooDeep] = [tooDeep, 2 * tooDeep]
    while (tooDeep - fits > 1) {
      const middle = Math.floor((fits + tooDeep) / 2)
      if (isTooDeep(middle, {})) tooDeep = middle
      else fits = middle
    }
    assert(fits > 0)

    for (const text of TEXTS) {
      const leaf = Object.fromEntries([...FORMATS, 'own', 'json', 'room'].map((key) => [key, text]))
      let levels = tooDeep + 2
      let issues
      do issues = issuesAt(levels--, leaf)
      while (issues[0]?.code === 'limit' && !isPastLeaf(issues[0]))
      assert(issues.length > 0)
    }
    assert.equal(closeCalls, 0)
  }
  return { decoder: self, check }
}

export default Object.fromEntries(
  LOOPS.flatMap(([loopName, loop, names]) =>
    names.map((name) => [`${name}, with ${loopName}`, sweep(SHAPES[name], loop)]),
  ),
)
