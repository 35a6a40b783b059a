import type { Key } from '../../core/error/issue.js'
import type { Node } from '../../core/node/description.js'
import { interpreter } from '../../core/node/node.js'
import { itemOf } from '../../core/questions/rest.js'
import { partsAt } from '../../core/questions/walk.js'
import { tryCall } from '../../core/util/call.js'
import { isOfKind, receiversOf, takesNothing, takesNull } from '../definition/receivers.js'
import { isReadFromText } from '../steps/scalars.js'
import type { Slot } from './slots.js'

// To most decoders, an empty field is the same as none. These questions find the others.

const isFlag = (node: Node): boolean =>
  receiversOf(node).some(({ description }) => description.kind === 'boolean' && description.isFlag)

export const wantsFlag = ({ node }: Slot): boolean => !!node && isFlag(node)

/** `optional(nullable(d))`, under any checks. */
const tellsNullFromAbsent = ({ description: own }: Node): boolean =>
  own.kind === 'check' || own.kind === 'reword' || own.kind === 'sensitive'
    ? tellsNullFromAbsent(own.inner)
    : own.kind === 'option' && !own.absent.includes(null)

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

/** `qty=&qty=` is two items. One empty value is an item only if the array has to be there. */
export const wantsItems = ({ node, is }: Slot, count: number): boolean =>
  !!node &&
  receiversOf(node).some(keepsEmptyItems) &&
  (count > 1 || (is !== 'item' && !takesNothing(node)))

const needsNoField = ({ description }: Node): boolean =>
  description.kind !== 'object' || description.fields.every(({ optional }) => optional)

/** An optional group of empty fields is absent, unless it is a patch, where one field may be all. */
export const wantsGroup = ({ node, is }: Slot): boolean =>
  !!node && !takesNothing(node) && (is !== 'key' || receiversOf(node).every(needsNoField))

const dropsSpace = ({ description }: Node): boolean =>
  description.kind === 'map'
    ? !!description.isPure && tryCall(description.to, ' ') === ''
    : isReadFromText(description)

/** Whether the field at a path takes no notice of spaces, as under `trim`. */
export const dropsSpaceAt = (root: Node, path: readonly Key[]): boolean =>
  path
    .reduce((receivers, key) => partsAt(receivers, key).flatMap(receiversOf), receiversOf(root))
    .some(dropsSpace)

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
