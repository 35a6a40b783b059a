import type { Node } from '../core/description.js'
import { isPure } from '../core/walk.js'
import type { Writer } from './writer.js'

// The functions that a compiled decoder's wrapper calls. A pure node gets a first try by its short
// code, which is all that a valid input ever needs.

/** Declares `value`, with the faults in `context` if it is `FAILED`. */
const runExplaining = (writer: Writer, node: Node, waits: boolean): string =>
  `const context = { root, input };
  let value;
  try { value = ${writer.link(node, writer.mode, waits)}(input, context, ${writer.mode.builds}); }
  catch (cause) { value = threw(context, cause); }`

const firstTry = (writer: Writer, node: Node): string =>
  `${writer.link(node, { ...writer.mode, explains: false })}(input)`

export const decodeEntry = (writer: Writer, node: Node, waits: boolean): string => {
  const decode = `function decode(input, root) {
    ${runExplaining(writer, node, waits || isPure(node))}
    return value === FAILED ? left(createError(root.conceal?.(context) ?? context.faults)) : { _tag: "Right", right: value };
  }`
  if (!isPure(node)) return decode
  return `function decodeQuickly(input, root) {
    try {
      const value = ${firstTry(writer, node)};
      if (value !== FAILED) return { _tag: "Right", right: value };
    } catch {}
    return ${writer.declare('decode', decode)}(input, root);
  }`
}

export const isEntry = (writer: Writer, node: Node, waits: boolean): string =>
  isPure(node)
    ? `function is(input, root) {
        try { return ${firstTry(writer, node)} !== FAILED; }
        catch { return interpreter.is(input, root); }
      }`
    : `function is(input, root) {
        ${runExplaining(writer, node, waits)}
        return value !== FAILED;
      }`
