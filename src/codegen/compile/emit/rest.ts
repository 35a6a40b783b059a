import type { ObjectOf } from '../../../core/node/description.js'
import { knownKeys, takenKeys } from '../../../decoders/object/rest.js'
import { isAmong } from '../source/case-finder.js'
import { lastPart, type Place } from '../source/place.js'
import { forOwnKeys, writeKey } from '../source/properties.js'
import type { Writer } from '../source/writer.js'

/** Keys are quicker to compare than other text: they are interned, and need no reading. */
const FEW_KEYS = 16

interface RestSite {
  readonly input: string
  /** There is none where nothing is built. */
  readonly output: string | undefined
  readonly onFailure: string
}

/** Refuses or decodes the keys that no field declares. It stops at the first that fails. */
export const restCode = (
  writer: Writer,
  place: Place,
  description: ObjectOf,
  site: RestSite,
): string => {
  if (description.rest === 'drop') return ''
  const { input, output } = site
  const [key, item, label] = [writer.fresh('key'), writer.fresh('item'), writer.fresh('entry')]
  const isAmongKeys = (keys: Iterable<string>): string =>
    isAmong(writer, key, new Set(keys), FEW_KEYS)
  if (description.rest === 'refuse') {
    return forOwnKeys(
      key,
      input,
      `if (!(${isAmongKeys(knownKeys(description))})) { ${site.onFailure} }`,
    )
  }
  const onFailure = `if (${isAmongKeys(description.tolerated ?? [])}) break ${label}; ${site.onFailure}`
  const { statements, value } = writer.code(lastPart(place), {
    input: item,
    builds: !!output,
    onFailure,
  })
  const entry = `${label}: if (!(${isAmongKeys(takenKeys(description))})) {
      const ${item} = ${input}[${key}];
      ${statements}
      ${output ? writeKey(writer, output, key, value) : ''}
    }`
  return forOwnKeys(key, input, entry)
}
