import { dirname, join, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { getOrCreate } from '../../../core/util/cache.js'
import { Refusal } from '../model.js'
import { parseFile } from './parse.js'
import { Place } from './place.js'

/** A scheme, as in `https:`, or a host, as in `//example.com`. */
const ADDRESS = /^([a-z][a-z\d+.-]*:|[/\\]{2})/i

const unescaped = (text: string): string => {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

const joinUrl = (base: string, reference: string): string =>
  URL.canParse(reference, base) ? new URL(reference, base).href.replace(/#$/, '') : reference

/** Draft 4 has `id` for `$id`. Only a file that names its draft is taken to mean that. */
const idOf = (place: Place, root: Place): string | undefined =>
  place.text('$id') ?? (root.text('$schema')?.includes('draft-04') ? place.text('id') : undefined)

const rootOf = (place: Place): Place => (place.parent ? rootOf(place.parent) : place)

/** The places around this one at which a pointer may start, from the inside out. */
const scopesOf = (place: Place): Place[] => {
  const root = rootOf(place)
  return place.ancestry().filter((one) => one === root || /^[^#]/.test(idOf(one, root) ?? ''))
}

const baseOf = (place: Place): string =>
  scopesOf(place).reduceRight(
    (base, scope) => joinUrl(base, idOf(scope, rootOf(scope)) ?? ''),
    pathToFileURL(place.file.path).href,
  )

/** The places that have an `$id` or an `$anchor`, by their whole address. */
const identified = (root: Place): Map<string, Place> => {
  const found = new Map<string, Place>()
  const visit = (place: Place): void => {
    const id = idOf(place, root)
    const anchor = place.text('$anchor') ?? place.text('$dynamicAnchor')
    if (id) found.set(joinUrl(baseOf(place), id.startsWith('#') ? id : ''), place)
    if (anchor) found.set(`${baseOf(place)}#${anchor}`, place)
    place.children().forEach(visit)
  }
  visit(root)
  return found
}

/** Follows references, within a document and into the local files that it names. */
export class References {
  readonly root: Place
  private readonly files = new Map<string, Place>()
  private readonly identifiers = new Map<Place, Map<string, Place>>()

  constructor(private readonly main: string) {
    this.root = this.open(main)
  }

  /** The place that a reference names. `from` is where it is written. */
  target(reference: string, from: Place): Place {
    const [address = '', ...rest] = reference.split('#')
    const fragment = rest.join('#')
    const starts = address ? [this.resource(address, from)] : scopesOf(from)
    for (const start of starts) {
      const found = this.within(start, unescaped(fragment)) ?? this.within(start, fragment)
      if (found) return found
    }
    throw from.refusal(`${JSON.stringify(reference)} refers to nothing`)
  }

  /** What the `$ref` of this place names, if it has one. */
  referent(place: Place): Place | undefined {
    const reference = place.text('$ref')
    return reference === undefined ? undefined : this.target(reference, place.child('$ref'))
  }

  /** The place itself, or the end of the references that start there. */
  follow(start: Place): Place {
    const seen = new Set<string>()
    let place = start
    for (let next = this.referent(place); next; next = this.referent(place)) {
      if (seen.has(place.at)) throw start.refusal('its references form a cycle')
      seen.add(place.at)
      place = next
    }
    return place
  }

  private open(path: string): Place {
    return getOrCreate(this.files, resolve(path), () => {
      const isMain = resolve(path) === resolve(this.main)
      const label = isMain ? '' : relative(dirname(this.main), path).replaceAll('\\', '/')
      return new Place(parseFile(path), { path, label })
    })
  }

  private withIdentifier(url: string, from: Place): Place | undefined {
    const root = rootOf(from)
    return getOrCreate(this.identifiers, root, () => identified(root)).get(url)
  }

  private resource(address: string, from: Place): Place {
    const url = joinUrl(baseOf(from), address)
    const known = this.withIdentifier(url, from) ?? this.withIdentifier(url, this.root)
    if (known) return known
    if (ADDRESS.test(address) || ADDRESS.test(unescaped(address))) {
      throw from.refusal(
        `${address} is an address, and is never fetched: save it beside the document, and refer to that file`,
      )
    }
    try {
      return this.open(join(dirname(from.file.path), unescaped(address)))
    } catch (error) {
      throw error instanceof Refusal ? from.refusal(error.message) : error
    }
  }

  private within(start: Place, fragment: string): Place | undefined {
    if (fragment === '') return start
    if (!fragment.startsWith('/')) return this.withIdentifier(`${baseOf(start)}#${fragment}`, start)
    let place = start
    for (const token of fragment.slice(1).split('/')) {
      const key = token.replaceAll('~1', '/').replaceAll('~0', '~')
      // Some documents keep a whole section elsewhere, as in `definitions: { $ref: 'types.yaml' }`.
      const section = place.has(key) ? undefined : place.text('$ref')
      if (section && !section.includes('#')) place = this.resource(section, place.child('$ref'))
      if (!place.has(key)) return undefined
      place = place.child(key)
    }
    return place
  }
}
