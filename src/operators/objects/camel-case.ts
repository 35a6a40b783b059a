import { show } from '../../core/util/text.js'
import type { ObjectDecoder } from '../../decoders/object/types.js'
import { reshaping } from './object-operator.js'
import type { WireKey } from './reshape-types.js'

// The types and the functions below are the same rule, step for step.

type Separator = '_' | '-'

/** A word in capitals, as in `USER_ID`, is lowered. Any other keeps its case. */
type Word<Text extends string> = Text extends Uppercase<Text> ? Lowercase<Text> : Text

/** The words after the first. Separators that no word follows stay. */
type LaterWords<Text extends string, Gap extends string = '_'> =
  NextWord<Text> extends [
    infer First extends string,
    infer Next extends string,
    infer Rest extends string,
  ]
    ? First extends ''
      ? LaterWords<Rest, `${Gap}${Next}`>
      : `${Capitalize<Word<First>>}${LaterWords<Rest, Next>}`
    : Text extends ''
      ? Gap
      : Capitalize<Word<Text>>

/** The text before the first separator, that separator, and the rest. */
type NextWord<Text extends string> = Text extends `${infer First}_${infer Rest}`
  ? First extends `${infer Before}-${infer After}`
    ? [Before, '-', `${After}_${Rest}`]
    : [First, '_', Rest]
  : Text extends `${infer First}-${infer Rest}`
    ? [First, '-', Rest]
    : undefined

type CamelCase<Key> = Key extends string
  ? NextWord<Key> extends [
      infer First extends string,
      infer Next extends Separator,
      infer Rest extends string,
    ]
    ? First extends ''
      ? `${Next}${CamelCase<Rest>}`
      : `${Uncapitalize<Word<First>>}${LaterWords<Rest, Next>}`
    : string extends Key
      ? Key
      : Word<Key>
  : Key

const word = (text: string): string => (text === text.toUpperCase() ? text.toLowerCase() : text)

const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

const uncapitalize = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1)

/** `user_id`, `USER_ID` and `User-Id` are `userId`. `_links`, `-1` and `userID` stay as they are. */
export const camelCase = (key: string): string => {
  const isOneWord = !/[^_-][_-]/.test(key)
  let count = 0
  return key.replace(/([_-]*)([^_-]+)/g, (_, gap: string, text: string) => {
    if (count++ > 0) return capitalize(word(text))
    return gap + (isOneWord ? word(text) : uncapitalize(word(text)))
  })
}

type Unlike<Name, Key> = Name extends Key ? never : Name

type CamelCased<A, I, Wire> = ObjectDecoder<
  { [K in keyof A as CamelCase<K>]: A[K] } & {},
  I,
  { -readonly [K in keyof A as Unlike<CamelCase<K>, WireKey<K, Wire>>]-?: WireKey<K, Wire> } & {}
> & {}

/**
 * Renames each declared snake_case or kebab-case field to camelCase, as `renameKeys` would. It is one
 * level deep. A separator at either end of a key stays, as in `_links`.
 *
 * @example
 * const row = pipe(D.object({ user_id: D.int, 'dry-run': D.boolean }), D.camelCaseKeys)
 * row({ user_id: 1, 'dry-run': true }) // => right({ userId: 1, dryRun: true })
 * row({ userId: 1, 'dry-run': true }) // => left('user_id: missing, expected a number')
 */
export const camelCaseKeys = <A, I, Wire>(
  decoder: ObjectDecoder<A, I, Wire>,
): CamelCased<A, I, Wire> =>
  reshaping('camelCaseKeys', [], (fields) => {
    const earlier = new Map<string, string>()
    return fields.map((field) => {
      const name = camelCase(field.name)
      if (earlier.has(name)) {
        const both = `${show(earlier.get(name))} and ${show(field.name)}`
        throw new TypeError(
          `camelCaseKeys: ${both} would both be ${show(name)}: rename one first, with renameKeys`,
        )
      }
      earlier.set(name, field.name)
      return { ...field, name }
    })
  })(decoder)
