// Keeps data with an object where no logger, clone or test of equality finds it.
//
// A private field is the quickest way, and Node's build has `hidden.node.ts` in this file's place. But a
// bundler that targets ES2020 makes a WeakMap of such a field, which doubles the cost of a rejection.

const HIDDEN = /* @__PURE__ */ Symbol()

type Holder = { readonly [HIDDEN]?: () => unknown }

/** The data is behind a function, so that code which copies every property doesn't go into it. */
export const hide = (object: object, data: unknown): void =>
  void Object.defineProperty(object, HIDDEN, { value: () => data })

export const hiddenIn = (object: object): unknown => (object as Holder)[HIDDEN]?.()
