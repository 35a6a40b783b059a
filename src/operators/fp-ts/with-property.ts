import { hasOwn, withEntry } from '../../core/util/properties.js'
import { isPlain, type Struct } from '../../core/util/values.js'

/**
 * An object whose members lead to those that a spread of the instance would leave behind. They run on
 * the instance itself, which alone has its private state.
 */
const forwardingTo = (instance: Struct): object => {
  const members = {}
  for (let owner = instance; Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner) as string[]) {
      const get = (): unknown => {
        const member = instance[key]
        return typeof member === 'function' && key !== 'constructor'
          ? member.bind(instance)
          : member
      }
      if (!hasOwn(members, key)) Object.defineProperty(members, key, { get })
    }
  }
  return members
}

/** A copy with one more property. That of a class's instance still has its methods and getters. */
export const withProperty = (before: unknown, name: string, value: unknown): object => {
  const copy = withEntry(Object(before), name, value)
  const isInstance = typeof before === 'object' && before !== null && !isPlain(before)
  return isInstance ? Object.setPrototypeOf(copy, forwardingTo(before as Struct)) : copy
}
