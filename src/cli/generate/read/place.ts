import { Refusal } from '../model.js'

export interface File {
  readonly path: string
  /** Its path from the folder of the main document, or nothing for that document. */
  readonly label: string
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A value in a document, which knows where it is. */
export class Place {
  /** The file and the JSON pointer, as a `$ref` in the main document would give them. */
  readonly at: string

  constructor(
    readonly value: unknown,
    readonly file: File,
    readonly parent?: Place,
    readonly key = '',
  ) {
    this.at = parent
      ? `${parent.at}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`
      : `${file.label}#`
  }

  get(key: string): unknown {
    const { value } = this
    const isThere = typeof value === 'object' && value !== null && Object.hasOwn(value, key)
    return isThere ? (value as Record<string, unknown>)[key] : undefined
  }

  has(key: string): boolean {
    return this.get(key) !== undefined
  }

  text(key: string): string | undefined {
    const value = this.get(key)
    return typeof value === 'string' ? value : undefined
  }

  child(key: string): Place {
    return new Place(this.get(key), this.file, this, key)
  }

  /** An object's values, or an array's items. */
  children(): Place[] {
    const { value } = this
    if (typeof value !== 'object' || value === null) return []
    return Object.keys(value).map((key) => this.child(key))
  }

  /** This place and those around it, from the inside out. */
  ancestry(): Place[] {
    return [this, ...(this.parent?.ancestry() ?? [])]
  }

  refusal(problem: string): Refusal {
    return new Refusal(`${this.at}: ${problem}`)
  }
}
