import { isPure } from '../../../core/questions/purity.js'
import { mustWait } from '../../runtime/lazy.js'
import { hasFirstTry } from '../first-try.js'
import type { Place } from '../source/place.js'
import type { Writer } from '../source/writer.js'

// The two functions that a user calls, and the one that a plain parent does. A pure node gets a first
// try by its short code, which is all that a valid input ever needs.

/** Declares `value`, with the failure in `context` if it is `FAILED`. */
const runExplaining = (root: Place, run: string, builds: boolean): string =>
  `const context = createContext(${root.path}, input, ${!builds});
  let value;
  try { value = ${run}(input, context, ${builds}); }
  catch (cause) { value = threw(context, cause); }`

const decodeEntry = (writer: Writer, root: Place): string => {
  const triesFirst = hasFirstTry(root.node)
  const run = writer.link(root, { builds: true, explains: true }, triesFirst || mustWait(root.node))
  const decode = `function decode(input) {
    ${runExplaining(root, run, true)}
    return resultOf(value, context);
  }`
  if (!triesFirst) return decode

  const site = { input: 'input', builds: true, onFailure: 'break firstTry;' }
  const { statements, value } = writer.code(root, site)
  return `function decode(input) {
    let context;
    firstTry: try {
      ${statements}
      return { _tag: "Right", right: ${value} };
    } catch {}
    return ${writer.declare('explain', decode)}(input);
  }`
}

/** Most decoders are never asked `is`, so its code waits for the first call. */
const isEntry = (writer: Writer, root: Place): string => {
  const triesFirst = hasFirstTry(root.node)
  const body = triesFirst
    ? `try { return run(input) !== FAILED; } catch { return interpreter.is(input, ${root.path}); }`
    : `${runExplaining(root, 'run', false)}\nreturn value !== FAILED;`
  return `function is(input) {
    const run = ${writer.link(root, { builds: false, explains: !triesFirst }, true)};
    ${body}
  }`
}

const runEntry = (writer: Writer, root: Place): string => {
  const link = (builds: boolean): string => writer.link(root, { builds, explains: true }, true)
  // Under a parent's `is`, a pure node may as well build, which spares it a fourth kind of code.
  const run = isPure(root.node) ? link(true) : `(builds ? ${link(true)} : ${link(false)})`
  return `(input, context, builds) => ${run}(input, context, builds)`
}

/** An expression for a node's `Generated`. The writer is in the mode of a first try. */
export const entries = (writer: Writer, root: Place): string =>
  `{ runner: { decode: ${decodeEntry(writer, root)},\nis: ${isEntry(writer, root)} },
  run: ${runEntry(writer, root)} }`
