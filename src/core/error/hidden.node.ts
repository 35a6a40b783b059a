// What `hidden.ts` does, with a private field. Only a build that no bundler rewrites has this file.

/** Its constructor gives the object that it was given, so a subclass adds its fields to that object. */
class Given {
  constructor(object: object) {
    return object
  }
}

class Holder extends Given {
  readonly #data: unknown

  constructor(object: object, data: unknown) {
    super(object)
    this.#data = data
  }

  static dataOf(object: object): unknown {
    return #data in object ? object.#data : undefined
  }
}

export const hide = (object: object, data: unknown): void => void new Holder(object, data)

export const hiddenIn = (object: object): unknown => Holder.dataOf(object)
