import { showPath } from '../../core/util/text.js'

/** Where a part is in a definition, such as `user.tags[]`. The root is the empty text. */
export type Place = string

export const atKey = (place: Place, key: string | number): Place => {
  const step = showPath([key])
  return place === '' || step.startsWith('[') ? place + step : `${place}.${step}`
}

export const atItems = (place: Place): Place => `${place}[]`

export const showPlace = (place: Place): string => (place === '' ? 'the root' : place)

/** Says what can't be derived, where, and the way out. */
export class Refusal extends TypeError {
  constructor(reader: string, place: Place, problem: string, wayOut: string) {
    super(`${reader}: at ${showPlace(place)}, ${problem}: ${wayOut}`)
  }
}
