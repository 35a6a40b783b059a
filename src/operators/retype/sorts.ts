import type { Literal } from '../../core/util/values.js'

// What `deepReadonly` and `ofType` both ask of a type, in order to know whether to look inside it.

type Callable = (...values: never) => unknown

/** What has no parts. A branded string is one too. */
export type Primitive = Literal | symbol | Callable

export type AddedKeys<A, Base> = Exclude<keyof A, keyof Base>

/** `never` and `any` would pass for a function. */
type IsMethod<Value> = [Value] extends [never]
  ? false
  : unknown extends Value
    ? false
    : [Value] extends [Callable]
      ? true
      : false

type MethodsOf<A> = keyof { [K in keyof A as IsMethod<A[K]> extends true ? K : never]: unknown }

/**
 * Whether an object is of a class, such as Date. A type shows that only by a method, or by a private
 * member, which a copy of its keys would lack.
 */
export type IsInstance<A> = [MethodsOf<A>] extends [never]
  ? { [K in keyof A]: A[K] } extends A
    ? false
    : true
  : true
