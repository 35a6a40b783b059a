import { saysOverflow } from '../../core/failure/thrown.js'
import { Refusal } from './place.js'

/** A reader recurses as deep as a definition goes. Where the stack ends first, this says so. */
export const refusingTooDeep = <A>(reader: string, wayOut: string, read: () => A): A => {
  try {
    return read()
  } catch (error) {
    // Not `instanceof`: under a test runner, the engine may throw the RangeError of another realm.
    const { name, message } = Object(error)
    if (!saysOverflow(name, String(message))) throw error
    throw new Refusal(reader, '', 'the definition is too deep for the call stack', wayOut)
  }
}
