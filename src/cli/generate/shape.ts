import type { Definition, Messages, Notes, Operation, Scalar } from './model.js'

// The model once it is simple enough to print: each shape is one decoder, and nothing is left to merge.

export interface Field {
  readonly key: string
  readonly shape: Shape
  readonly isRequired: boolean
  readonly notes: Notes
}

export interface ObjectShape {
  readonly kind: 'object'
  readonly fields: readonly Field[]
  /** For undeclared keys. Without it they are dropped. */
  readonly rest: Shape | undefined
  readonly keys: Shape | undefined
  readonly minKeys: number | undefined
  readonly maxKeys: number | undefined
}

export interface ArrayShape {
  readonly kind: 'array'
  /** The first items, which must all be there. */
  readonly leading: readonly Shape[]
  readonly rest: Shape
  readonly minLength: number | undefined
  readonly maxLength: number | undefined
  /** Where repeats are looked for. Two objects that differ may decode to the same value. */
  readonly unique: 'input' | 'value' | undefined
  readonly isCommaSeparated: boolean
}

export type Shape =
  | { readonly kind: 'any' | 'null' }
  | Scalar
  | ArrayShape
  | ObjectShape
  | { readonly kind: 'json'; readonly content: Shape }
  | { readonly kind: 'nullable'; readonly inner: Shape }
  /** In the order in which they are tried. With no members, it accepts nothing. */
  | { readonly kind: 'union'; readonly members: readonly Shape[] }
  | { readonly kind: 'ref'; readonly declaration: Declaration; readonly isLoose?: boolean }

/** A shape with a name. It is filled in after the references to it are made. */
export interface Declaration {
  readonly definition: Definition
  shape: Shape
  notes: Notes
}

export interface Endpoint extends Messages<Declaration> {
  readonly operation: Operation
}

export const acceptsNothing = (shape: Shape): boolean =>
  shape.kind === 'union' && shape.members.length === 0

/** The shapes directly inside one. A reference has none. */
export const partsOf = (shape: Shape): readonly Shape[] => {
  switch (shape.kind) {
    case 'any':
    case 'null':
    case 'string':
    case 'number':
    case 'boolean':
    case 'ref':
      return []
    case 'array':
      return [...shape.leading, shape.rest]
    case 'object':
      return [...shape.fields.map((field) => field.shape), ...(shape.rest ? [shape.rest] : [])]
    case 'json':
      return [shape.content]
    case 'nullable':
      return [shape.inner]
    case 'union':
      return shape.members
  }
}
