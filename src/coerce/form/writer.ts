import type { Node } from '../../core/node/description.js'
import { isPlain } from '../../core/util/values.js'
import { declaredKeys } from '../definition/declared-keys.js'
import { unjoinedLists } from '../sent/commas.js'
import { toText } from '../steps/scalars.js'
import { joinName } from './names.js'

const isScalar = (value: unknown): boolean => !Array.isArray(value) && !isPlain(value)

const isEmpty = (value: unknown): boolean => value === undefined || value === null || value === ''

/** Writes `tags=a&tags=b` where it can, or else always `tags[0]=a&tags[1]=b`. */
export const formWriter =
  (arrays: 'repeated' | 'indexed') =>
  (input: unknown, original: Node): URLSearchParams => {
    const entries: [string, string][] = []

    const writeItems = (name: string, items: readonly unknown[]): void => {
      // A lone `qty=` may be read as no array at all, but `qty[0]=` is always an item.
      const repeats =
        arrays === 'repeated' && name !== '' && items.every(isScalar) && !items.every(isEmpty)
      items.forEach((item, index) => {
        const [itemName, { length }] = [repeats ? name : joinName(name, index), entries]
        write(itemName, item)
        // An item that has nothing to write still takes its place.
        if (entries.length === length) entries.push([itemName, ''])
      })
    }

    const write = (name: string, value: unknown): void => {
      if (Array.isArray(value) && unjoinedLists.has(value)) write(name, value.map(toText).join(','))
      else if (Array.isArray(value)) writeItems(name, value)
      else if (isPlain(value)) {
        for (const [key, part] of Object.entries(value)) {
          write(name === '' && declaredKeys(original).has(key) ? key : joinName(name, key), part)
        }
      } else if (value !== undefined && value !== null) entries.push([name, toText(value)])
    }

    write('', input)
    // React Native's constructor may take no list of entries.
    const query = new URLSearchParams()
    for (const [name, text] of entries) query.append(name, text)
    return query
  }
