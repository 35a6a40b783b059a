import { classOf } from '../../core/util/values.js'
import type { Entry } from './entries.js'

// What browsers and React add to a form that its user never filled in.

/**
 * Where no file was chosen, a browser sends one with no name and no bytes. On its way to a server
 * action, that is given one of these names.
 */
const NO_FILE_NAMES: readonly unknown[] = [undefined, '', 'undefined', 'blob']

const isFile = (value: unknown): value is Partial<File> =>
  typeof value === 'object' && ['File', 'Blob'].includes(classOf(value))

export const isNoFile = (value: unknown): boolean =>
  isFile(value) && value.size === 0 && NO_FILE_NAMES.includes(value.name)

/** React's hidden fields say which server action a form is for, and hold its bound arguments. */
export const isActionName = (name: string): boolean => name.startsWith('$ACTION_')

const namesAction = ([name, value]: Entry): boolean =>
  value === '' && /^\$ACTION_(?:ID|REF)_/.test(name)

/**
 * Whether names such as `$ACTION_KEY` are React's. In a query they may be a record's keys, which an encoder
 * wrote. So a query must also have the empty field by which React names the action.
 */
export const isFromAction = (fields: Iterable<Entry>, isQuery: boolean): boolean =>
  !isQuery || [...fields].some(namesAction)
