import { isObject } from '../../../codegen/compile/source/unit.js'
import { createContext } from '../../../core/node/context.js'
import type { Node } from '../../../core/node/description.js'
import { checkedRestOf, restNodeOf } from '../../../core/questions/rest.js'
import { descendants } from '../../../core/questions/walk.js'
import { planDispatch } from '../dispatch.js'
import { onlyChecks } from '../membership.js'
import { tableIn } from '../solve.js'
import { type ReaderUnit, readField, writeDispatch } from './reader-unit.js'

const hasLazyPart = (node: Node): boolean =>
  descendants(node).some(({ description }) => description.kind === 'lazy')

/** A check that throws has refused the value. But a RangeError may be the end of the stack, so it is thrown on. */
const passes = (test: string): string =>
  `try { return ${test}; } catch (error) { if (error instanceof RangeError) throw error; return false; }`

/** The body of a guard. Where a getter throws, or the stack runs out, `interpret` answers. */
export const writeGuard = (
  unit: ReaderUnit,
  root: Node,
  interpret: (node: Node, value: unknown) => boolean,
): string => {
  /** An expression about the variable `subject`. */
  const test = (node: Node, subject: string): string => {
    const { description: own, metadata } = node
    const interpreted = (): string =>
      `${unit.constant(interpret)}(${unit.constant(node)}, ${subject})`
    const call = (writeBody: () => string): string => unit.call(node, subject, writeBody)
    const require = (part: Node, read: string, isOptional = false): string =>
      `var item = ${read}; if (${isOptional ? 'item !== undefined && ' : ''}!(${test(part, 'item')})) return false;`
    const given = metadata?.overrides?.guard
    if (given) return call(() => passes(`${unit.constant(given)}(value)`))
    switch (own.kind) {
      case 'string':
      case 'boolean':
        return `typeof ${subject} === "${own.kind}"`
      case 'number':
        return `Number.isFinite(${subject})`
      case 'unknown':
        return 'true'
      case 'literal':
        return `${unit.constant(own.values)}.includes(${subject})`
      case 'check':
        return call(
          () => `if (!(${test(own.inner, 'value')})) return false;
          ${passes(`${unit.constant(own.test)}(value, ${unit.constant(createContext(node, undefined))})`)}`,
        )
      case 'option':
        return call(
          () => `if (value?._tag !== "Some") return value?._tag === "None";
          ${require(own.inner, 'value.value')} return true;`,
        )
      case 'array': {
        const [{ items }, rest] = [own, restNodeOf(own)]
        return call(
          () => `if (!isArray(value) || value.length ${rest ? '<' : '!=='} ${items.length}) return false;
          ${items.map((item, at) => require(item, `value[${at}]`)).join('\n')}
          ${rest ? `for (var at = ${items.length}; at < value.length; at++) { ${require(rest, 'value[at]')} }` : ''}
          return true;`,
        )
      }
      case 'record':
        if (own.key) return interpreted()
        return call(
          () => `if (classOf(value) !== "Object") return false;
          for (var key of Object.keys(value)) { ${require(own.value, 'value[key]')} } return true;`,
        )
      case 'object': {
        if (own.checks?.length) return interpreted()
        const rest = checkedRestOf(own)
        const forOthers = (statements: string): string =>
          `for (var key of Object.keys(value)) if (!${unit.constant(new Set(own.fields.map(({ name }) => name)))}.has(key)) { ${statements} }`
        return call(
          () => `if (!(${isObject('value')})) return false;
          ${own.rest === 'refuse' ? forOthers('return false;') : rest ? forOthers(require(rest, 'value[key]')) : ''}
          ${own.fields.map((field) => require(field.node, readField(field.name), field.optional)).join('\n')} return true;`,
        )
      }
      case 'union': {
        const plan = planDispatch(own)
        if (plan)
          return call(
            () =>
              `${writeDispatch(plan, (index) => test(own.members[index]!, 'value'))} return false;`,
          )
        // Members that overlap may have the same recursive field. The plain guard visits it only once.
        if (hasLazyPart(node)) return interpreted()
        return call(
          () => `return ${own.members.map((member) => test(member, 'value')).join(' || ')};`,
        )
      }
      case 'lazy': {
        const target = unit.targetOf(own)
        if (!target) return interpreted()
        // As in the plain guard, a value is visited once, and fails where it leads back to itself.
        return call(
          () => `var known = ${unit.constant(tableIn)}(state, ${unit.constant(own)});
          var answer = known.get(value);
          if (answer !== undefined) return answer;
          known.set(value, false).set(value, answer = !!(${test(target, 'value')}));
          return answer;`,
        )
      }
      case 'reword':
      case 'sensitive':
        return test(own.inner, subject)
      case 'map':
      case 'parse':
      case 'getOrElse':
        return own.output ? test(own.output, subject) : interpreted()
      case 'compose':
        return onlyChecks(own.next) ? interpreted() : test(own.next, subject)
      case 'function':
      case 'flatMap':
      case 'keepInput':
      case 'default':
      case 'fallback':
      case 'intersection':
        return interpreted()
    }
  }
  return `${hasLazyPart(root) ? 'state = new Map();' : ''}
    try { return !!(${test(root, 'value')}); } catch { return ${unit.constant(interpret)}(${unit.constant(root)}, value); }`
}
