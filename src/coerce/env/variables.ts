import { expecting, type Reason, stating } from '../../core/failure/reason.js'
import type { Node } from '../../core/node/description.js'
import { read } from '../../core/util/properties.js'
import { classOf, isStruct, type Struct } from '../../core/util/values.js'
import { OBJECT } from '../../decoders/object/fields.js'
import { declaredKeys } from '../definition/declared-keys.js'
import { groupOfTexts, isFromUtf16, isGarbled, NOT_UTF_8 } from '../sent/texts.js'
import { refusal } from '../steps/before.js'

const NOT_RECORD: Reason = /* @__PURE__ */ expecting(
  'type',
  'a record of variables, such as process.env',
  { expected: 'object' },
)

const UTF_16: Reason = /* @__PURE__ */ stating(
  'format',
  'the variables were loaded from a file in UTF-16: save it as UTF-8',
  { expected: 'utf-8' },
)

/**
 * Node's `--env-file` can leave in a name all that came before it: a byte-order mark, a tab, or a
 * line that it didn't take for blank or a comment. It then misses an `export` too.
 */
const cleanName = (name: string): string =>
  name
    .slice(name.lastIndexOf('\n') + 1)
    .trim()
    .replace(/^export\s/, '')
    .trimStart()

/** Gives the variables that are set and not empty. */
export const readEnv = (input: unknown, original: Node): Struct => {
  if (!isStruct(input)) throw refusal(OBJECT, [], input)
  // A Map or a Promise has no keys, so every variable would seem to be unset.
  if (classOf(input) !== 'Object') throw refusal(NOT_RECORD)
  const names = Object.keys(input)
  if (names.some(isFromUtf16)) throw refusal(UTF_16)

  const variables = new Map<string, unknown>()
  const take = (name: string, as: string): void => {
    const value = read(input, name)
    if (value !== undefined) variables.set(as, value)
  }
  for (const name of names) take(name, cleanName(name))
  // The exact name wins, as the environment does over a file. On Windows, `PATH` also finds `Path`.
  for (const name of names) if (name === cleanName(name)) take(name, name)
  for (const name of declaredKeys(original)) {
    take(name, name)
    if (isGarbled(variables.get(name))) throw refusal(NOT_UTF_8, [name])
  }
  return groupOfTexts(variables, (chosen) => readEnv(input, chosen))
}
