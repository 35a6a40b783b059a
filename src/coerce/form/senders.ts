import { classOf } from '../../core/util/values.js'
import type { Entry } from './entries.js'

// What browsers and React add to a form that its user never filled in.

/**
 * Where no file was chosen, a browser sends one with no name and no bytes. On its way to a server
 * action, that is given one of these names.
 */
const NO_FILE_NAMES: readonly unknown[] = [undefined, '', 'undefined', 'blob']

export const isNoFile = (value: unknown): boolean =>
  typeof value === 'object' &&
  ['File', 'Blob'].includes(classOf(value)) &&
  (value as File).size === 0 &&
  NO_FILE_NAMES.includes((value as File).name)

/** React's hidden fields say which server action a form is for, and hold its bound arguments. */
export const isActionName = (name: string): boolean => name.startsWith('$ACTION_')

const namesAction = ([name, value]: Entry): boolean =>
  value === '' && /^\$ACTION_(?:ID|REF)_/.test(name)

/**
 * An encoder writes a query, and a record's key in it may start with `$ACTION_` too. So a query counts
 * only if it has the empty field by which React names the action.
 */
export const isFromAction = (fields: Iterable<Entry>, isQuery: boolean): boolean =>
  !isQuery || [...fields].some(namesAction)
