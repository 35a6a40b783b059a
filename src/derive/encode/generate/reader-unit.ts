import { isObject, quote, Unit } from '../../../codegen/compile/source/unit.js'
import type { Evaluate, Lazy, Node } from '../../../core/node/description.js'
import type { AutoHost } from '../../../core/node/node.js'
import { FactoryLevels } from '../../../core/questions/factories.js'
import { tryCall } from '../../../core/util/call.js'
import { define, isInherited, read, write } from '../../../core/util/properties.js'
import { classOf, type Literal } from '../../../core/util/values.js'
import type { Plan, Route } from '../../../decoders/union/plan.js'

// What generated encoders and guards have in common. Each container is a small function of `value`,
// which the engine inlines into its caller. A guard's functions hand a `memo` on as well.

/** Under `auto`, about as many uses as earn back the time that generating takes. */
const HOT = 1000

/** Gives generated code for a compiled node. Under `auto`, it moves to that once it is used enough. */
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
    return unit.evaluate(`function (value) { var memo; ${writeRoot(unit)} }`, evaluate) ?? plain
  }
  if (node.runner?.evaluate) return generate(node.runner.evaluate)
  let generated: typeof plain | undefined
  let uses = 0
  return (value) => {
    if (!generated && ++uses % HOT === 0) {
      const evaluate = (globalThis as AutoHost)['~fp-decode/runner']?.evaluate
      // If the stack runs out, there will be another chance.
      generated = evaluate && tryCall(generate, evaluate)
    }
    return (generated ?? plain)(value)
  }
}

/** Reads as `read` does. Only a key that may be missing could be inherited from a polluted prototype. */
export const readField = (name: string, mayBeMissing = true): string => {
  const key = quote(name)
  if (isInherited(name)) return `read(value, ${key})`
  return mayBeMissing ? `(${key} in base ? read(value, ${key}) : value[${key}])` : `value[${key}]`
}

/** Statements that return what the plan's member makes of `value`. They end where it has none. */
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
      this.declarations.push(`function ${name}(value, memo) { ${writeBody()} }`)
    }
    return `${this.functions.get(node)}(${argument}, memo)`
  }

  /** Gives nothing for the later levels of a factory, which never end. */
  targetOf(lazy: Lazy): Node | undefined {
    return this.levels.admits(lazy.resolve()) ? lazy.resolve().target : undefined
  }
}
