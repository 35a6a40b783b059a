import type { Node } from '../../../core/node/description.js'
import { hasFirstTry } from '../first-try.js'
import type { Writer } from '../source/writer.js'

// The two functions that a user calls. A pure node gets a first try by its short code, which is all
// that a valid input ever needs.

/** Declares `value`, with the failure in `context` if it is `FAILED`. */
const runExplaining = (root: string, run: string, builds: boolean): string =>
  `const context = createContext(${root}, input, ${!builds});
  let value;
  try { value = ${run}(input, context, ${builds}); }
  catch (cause) { value = threw(context, cause); }`

const decodeEntry = (writer: Writer, node: Node, waits: boolean): string => {
  const root = writer.constant(node, 'root')
  const run = writer.link(node, { builds: true, explains: true }, waits || hasFirstTry(node))
  const decode = `function decode(input) {
    ${runExplaining(root, run, true)}
    return resultOf(value, context);
  }`
  if (!hasFirstTry(node)) return decode

  const site = { input: 'input', builds: true, onFailure: 'break firstTry;' }
  const { statements, value } = writer.code(node, site)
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
const isEntry = (writer: Writer, node: Node): string => {
  const root = writer.constant(node, 'root')
  const body = hasFirstTry(node)
    ? `try { return run(input) !== FAILED; } catch { return interpreter.is(input, ${root}); }`
    : `${runExplaining(root, 'run', false)}\nreturn value !== FAILED;`
  return `function is(input) {
    const run = ${writer.link(node, { builds: false, explains: !hasFirstTry(node) }, true)};
    ${body}
  }`
}

/** An expression for both. The writer is in the mode of a first try. */
export const entries = (writer: Writer, node: Node, waits: boolean): string =>
  `{ decode: ${decodeEntry(writer, node, waits)},\nis: ${isEntry(writer, node)} }`
