/** What a built-in check or format knows about the values that it accepts. */
export interface Facts {
  readonly min?: number
  readonly max?: number
  /** `min` or `max` is itself refused. */
  readonly isExclusive?: boolean
  /** The first and last bigints and times that pass. They are not a number's bounds, and no schema has them. */
  readonly minBigint?: bigint
  readonly maxBigint?: bigint
  readonly minTime?: number
  readonly maxTime?: number
  readonly multipleOf?: number
  readonly isInteger?: boolean
  readonly minLength?: number
  readonly maxLength?: number
  /** Bounds on the number of an object's keys. */
  readonly minKeys?: number
  readonly maxKeys?: number
  /** No two items of an array are equal. */
  readonly isUnique?: boolean
  /** `decimal`: the text stands for a number, so a form or a row reads it as it reads numbers. */
  readonly isDecimal?: boolean
  readonly pattern?: RegExp
  /** What `pattern` asks for, where that is only a start or an end. A generator can join it to other text. */
  readonly prefix?: string
  readonly suffix?: string
  /** Narrower than `pattern`, for a generator: nearly all of its matches are accepted. */
  readonly sample?: RegExp
  /** A JSON Schema format that is no narrower than the check. */
  readonly format?: string
  /** A narrower one, for a model that must produce the input. */
  readonly sampleFormat?: string
  /** What a transform makes of an array's items, where their order doesn't count. */
  readonly collection?: 'Set' | 'Map'
  /** `commaSeparated`: it makes an array of one text. Its `output` is that array's node. */
  readonly isCommaSeparated?: boolean
  /** It may refuse a value with a limit, which ends the whole decode. */
  readonly hasLimit?: boolean
  /** A type that JSON doesn't have. */
  readonly native?: 'bigint' | 'date' | 'text or bytes'
}
