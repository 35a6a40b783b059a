import { isObject, quote, Unit } from '../../../codegen/compile/source/unit.js'
import type { Evaluate, Lazy, Node } from '../../../core/node/description.js'
import type { AutoHost } from '../../../core/node/node.js'
import { FactoryLevels } from '../../../core/questions/factories.js'
import { tryCall } from '../../../core/util/call.js'
import { define, isInherited, read, write } from '../../../core/util/properties.js'
import { classOf, type Literal } from '../../../core/util/values.js'
import type { Plan, Route } from '../../../decoders/union/plan.js'

// What generated encoders and guards have in common. Each container is a small function of `value`,
// which the engine inlines into its caller. The functions also hand on a `state`: the memo of a guard,
// or the depth of an encoder.

/** Under `auto`, code is generated after this many uses, which about earn back the time that it takes. */
const HOT = 1000

/** Gives generated code for a compiled node, and otherwise `plain`. Under `auto`, that gives way once it is hot. */
export const preferGenerated = <A>(
  node: Node,
  plain: (value: unknown) => A,
  writeRoot: (unit: ReaderUnit) => string,
): ((value: unknown) => A) => {
  const generate = (evaluate: Evaluate): typeof plain => {
    const unit = new ReaderUnit({
      define,
      read,
      write,
      classOf,
      isArray: Array.isArray,
      base: Object.prototype,
    })
    return unit.evaluate(`function (value) { var state; ${writeRoot(unit)} }`, evaluate) ?? plain
  }
  if (node.runner?.evaluate) return generate(node.runner.evaluate)
  let generated: typeof plain | undefined
  let uses = 0
  return (value) => {
    if (!generated && ++uses % HOT === 0) {
      const evaluate = (globalThis as AutoHost)['~fp-decode/runner']?.evaluate
      // Generating may run out of stack. It is then tried again after as many uses.
      generated = evaluate && tryCall(generate, evaluate)
    }
    return (generated ?? plain)(value)
  }
}

/**
 * An expression for a field of `value`, which reads as `read` does. A field that is sure to be there hides
 * whatever a polluted `Object.prototype` has, and so needs no test.
 */
export const readField = (name: string, mayBeMissing = true): string => {
  const key = quote(name)
  if (isInherited(name)) return `read(value, ${key})`
  return mayBeMissing ? `(${key} in base ? read(value, ${key}) : value[${key}])` : `value[${key}]`
}

/** Statements that return what the plan's member makes of `value`. If there is no such member, they fall through. */
export const writeDispatch = (plan: Plan, call: (index: number) => string): string => {
  const calls = new Map(plan.members.map((member, index) => [member, call(index)]))
  const follow = ({ members: [member] }: Route): string =>
    member ? `return ${calls.get(member)};` : ''
  const switchOn = (subject: string, routes: ReadonlyMap<unknown, Route>): string => {
    const cases = [...routes]
      .filter(([, { members }]) => members.length > 0)
      .map(([value, route]) => `case ${quote(value as Literal)}: ${follow(route)}`)
    return cases.length ? `switch (${subject}) { ${cases.join('\n')} }` : ''
  }
  const { tag, byKind, byValue } = plan

  const onObject = tag
    ? switchOn(readField(tag.key), tag.routes) + follow(tag.otherwise)
    : follow(byKind.get('object')!)
  const primitives = new Map([...byKind, ['object', byKind.get('null')!]])
  return `if (${isObject('value')}) { ${onObject} }
    else if (isArray(value)) { ${follow(byKind.get('array')!)} }
    else { ${switchOn('value', byValue)} ${switchOn('typeof value', primitives)} }`
}

export class ReaderUnit extends Unit {
  private readonly functions = new Map<Node, string>()
  private readonly levels = new FactoryLevels()

  /** Calls the node's function, whose body is written once. That may lead back to the node. */
  call(node: Node, argument: string, writeBody: () => string): string {
    if (!this.functions.has(node)) {
      const name = this.fresh('part')
      this.functions.set(node, name)
      this.declarations.push(`function ${name}(value, state) { ${writeBody()} }`)
    }
    return `${this.functions.get(node)}(${argument}, state)`
  }

  /** Gives nothing for the later levels of a factory, which never end. */
  targetOf(lazy: Lazy): Node | undefined {
    return this.levels.admits(lazy.resolve()) ? lazy.resolve().target : undefined
  }
}
