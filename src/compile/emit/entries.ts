import type { Node } from '../../core/description.js'
import { isPure } from '../../core/walk.js'
import type { Writer } from '../source/writer.js'

// The two functions that a user calls. A pure node gets a first try by its short code, which is all
// that a valid input ever needs.

/** Declares `value`, with the failure in `context` if it is `FAILED`. */
const runExplaining = (root: string, step: string, builds: boolean): string =>
  `const context = createContext(${root}, input);
  let value;
  try { value = ${step}(input, context, ${builds}); }
  catch (cause) { value = threw(context, cause); }`

const decodeEntry = (writer: Writer, node: Node, waits: boolean): string => {
  const root = writer.constant(node, 'root')
  const step = writer.link(node, { builds: true, explains: true }, waits || isPure(node))
  const decode = `function decode(input) {
    ${runExplaining(root, step, true)}
    return resultOf(value, context);
  }`
  if (!isPure(node)) return decode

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
  const body = isPure(node)
    ? `try { return step(input) !== FAILED; } catch { return interpreter.is(input, ${root}); }`
    : `${runExplaining(root, 'step', false)}\nreturn value !== FAILED;`
  return `function is(input) {
    const step = ${writer.link(node, { builds: false, explains: !isPure(node) }, true)};
    ${body}
  }`
}

/** An expression for both. The writer is in the mode of a first try. */
export const entries = (writer: Writer, node: Node, waits: boolean): string =>
  `{ decode: ${decodeEntry(writer, node, waits)},\nis: ${isEntry(writer, node)} }`
