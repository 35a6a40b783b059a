import type { Key } from '../../core/error/issue.js'
import type { Node } from '../../core/node/description.js'
import { interpreter } from '../../core/node/node.js'
import { itemOf } from '../../core/questions/rest.js'
import { underChecks } from '../../core/questions/wrappers.js'
import { tryCall } from '../../core/util/call.js'
import {
  isOfKind,
  receiversAt,
  receiversOf,
  takesNothing,
  takesNull,
} from '../definition/receivers.js'
import { formatReading, isDecimal } from '../steps/scalars.js'
import type { Slot } from './slots.js'

// To most decoders, an empty field is the same as none. These questions find the others.

const isFlag = (node: Node): boolean =>
  receiversOf(node).some(({ description }) => description.kind === 'boolean' && description.isFlag)

export const wantsFlag = ({ node }: Slot): boolean => !!node && isFlag(node)

/** `optional(nullable(d))` gives None for an absent field, and Some(None) for null. */
const tellsNullFromAbsent = (node: Node): boolean => {
  const { description } = underChecks(node)
  return description.kind === 'option' && !description.absent.includes(null)
}

const takesFile = (node: Node): boolean =>
  receiversOf(node).some(
    ({ description }) => description.kind === 'check' && description.isInstance,
  )

/**
 * In an edit form, an absent field says "leave it as it is", so an empty one has to say "clear it".
 * But a file input always starts empty, and some parsers then give it as an empty text.
 */
export const wantsNull = ({ node, is }: Slot): boolean =>
  !!node &&
  takesNull(node) &&
  !takesFile(node) &&
  (is === 'key' || (is === 'field' && tellsNullFromAbsent(node)))

const keepsEmptyItems = ({ description }: Node): boolean => {
  const item = description.kind === 'array' && itemOf(description)
  return !!item && (takesNothing(item) || isFlag(item))
}

/** To `array(optional(int))`, `qty=&qty=` is two items. A lone `qty=` is one, unless the array is optional. */
export const wantsItems = ({ node, is }: Slot, count: number): boolean =>
  !!node &&
  receiversOf(node).some(keepsEmptyItems) &&
  (count > 1 || (is !== 'item' && !takesNothing(node)))

const needsNoField = ({ description }: Node): boolean =>
  description.kind !== 'object' || description.fields.every(({ optional }) => optional)

/**
 * Whether a group of empty fields is there all the same. `address.street=` is None to `optional(address)`,
 * but under `deepPartial` it may clear the street.
 */
export const wantsGroup = ({ node, is }: Slot): boolean =>
  !!node && !takesNothing(node) && (is !== 'key' || receiversOf(node).every(needsNoField))

const dropsSpace = ({ description }: Node): boolean =>
  description.kind === 'map'
    ? !!description.isPure && tryCall(description.to, ' ') === ''
    : !!formatReading(description) || isDecimal(description)

/** Whether the field at a path takes no notice of spaces, as under `trim`. */
export const dropsSpaceAt = (root: Node, path: readonly Key[]): boolean =>
  receiversAt(root, path).some(dropsSpace)

/**
 * Whether a text of spaces is an empty field: the decoder takes no notice of spaces, refuses what is
 * left, and can do without a value. `optional(trim(string))` accepts it, and so gives Some('').
 */
export const takesAsEmpty = ({ node, is }: Slot, blank: string): boolean =>
  !!node &&
  (is === 'key' || takesNothing(node)) &&
  receiversOf(node).some(dropsSpace) &&
  !receiversOf(node).some(isOfKind('array')) &&
  !interpreter.is(blank, node)
