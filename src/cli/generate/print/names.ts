/** What an operation can't be called: JavaScript's own words, and the module's imports. */
const RESERVED = `arguments await break case catch class const continue debugger default delete do
  else enum eval export exports extends false finally for function globalThis if implements import in
  instanceof interface let module new null package private protected public require return static super
  switch then this throw true try typeof undefined var void while with yield
  commaSeparated fromForm fromHeaders pipe`.split(/\s+/)

/** Letters that every version of TypeScript takes in a name. It knows older tables of Unicode than Node may. */
const WORD = /[\dA-Za-zÀ-ÖØ-öø-ɏΆΈ-ΊΌΎ-ΡΣ-ώЀ-џא-תء-يぁ-ゖァ-ヺー一-龥가-힣]+/g

const capitalized = (word: string): string => {
  const first = word.charAt(0).toUpperCase()
  // The capital of a few letters is two characters, or is no letter of `WORD`.
  return (first.match(WORD)?.[0] === first ? first : word.charAt(0)) + word.slice(1)
}

const identifier = (name: string): string => (/^\d/.test(name) ? `_${name}` : name)

/** `pet-store.v1`, `PET_STORE_V1` and `petStore v1` are `PetStoreV1`. `2fa` is `_2fa`. */
export const pascalCase = (name: string): string => {
  const words = name.normalize().match(WORD) ?? ['Unnamed']
  const isShouted = words.length > 1 && name === name.toUpperCase()
  return identifier(
    words.map((word) => capitalized(isShouted ? word.toLowerCase() : word)).join(''),
  )
}

/** `repos/get`, `GetPet` and `DNS_list` are `reposGet`, `getPet` and `dnsList`. */
export const lowerCamelCase = (name: string): string =>
  pascalCase(name).replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (capitals) => capitals.toLowerCase())

/** The names in the module. Each is given once, and one that is taken gets a number. */
export class Names {
  private readonly taken = new Set(RESERVED)
  private readonly counts = new Map<string, number>()

  has(name: string): boolean {
    return this.taken.has(name)
  }

  take(wanted: string): string {
    let name = RESERVED.includes(wanted) ? `${wanted}_` : wanted
    let count = this.counts.get(wanted) ?? 1
    while (this.taken.has(name)) name = `${wanted}${/\d$/.test(wanted) ? '_' : ''}${++count}`
    this.counts.set(wanted, count)
    this.taken.add(name)
    return name
  }

  /** A name that is already as it will be written has the first claim: `Pet` before `pet`. */
  takeAll<Item extends { name: string }>(
    items: readonly Item[],
    spell: (name: string) => string,
  ): Map<Item, string> {
    const names = new Map<Item, string>()
    const rounds: ((item: Item) => boolean)[] = [
      ({ name }) => spell(name) === name && !this.has(name),
      ({ name }) => !this.has(spell(name)),
      () => true,
    ]
    for (const isDue of rounds) {
      for (const item of items) {
        if (!names.has(item) && isDue(item)) names.set(item, this.take(spell(item.name)))
      }
    }
    return names
  }
}
