import type { Option, Some } from 'fp-ts/lib/Option.js'
import { type Failed, FAILED, isFailed } from '../../core/failure/signal.js'
import { threw } from '../../core/failure/thrown.js'
import type { GetOrElse, Node, Run } from '../../core/node/description.js'
import { createNode } from '../../core/node/node.js'
import { some } from '../../core/node/result.js'
import { defaultNode } from '../recovery.js'
import { mapNode } from './transform.js'

const unwrap = (option: Some<unknown>): unknown => option.value

const remake = ({ inner, make }: GetOrElse): Node => getOrElseNode(inner, make)

/** `inner` gives an Option. */
export const getOrElseNode = (inner: Node, make: () => unknown): Node => {
  const present =
    inner.description.kind === 'option'
      ? inner.description.inner
      : mapNode({ kind: 'map', inner, to: unwrap, from: some })
  const output = defaultNode({ kind: 'default', inner: present, make })
  const run: Run = (input, context) => {
    try {
      const option = inner.run(input, context, true) as Option<unknown> | Failed
      if (isFailed(option)) return FAILED
      return option._tag === 'Some' ? option.value : make()
    } catch (cause) {
      return threw(context, cause)
    }
  }
  return createNode({ kind: 'getOrElse', inner, make, output }, [inner], run, remake)
}
