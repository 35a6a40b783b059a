import type { Mixed } from 'io-ts'
import type { Description } from '../../core/node/description.js'

/** The `t.Type` behind a decoder of `fromIoTs`. With it, `toIoTs` shows that codec's name and tags again. */
export const convertedCodecs = /* @__PURE__ */ new WeakMap<Description, Mixed & Inspected>()

/** The properties by which io-ts tells what a codec is made of. A codec has those of its `_tag`. */
export interface Inspected {
  readonly _tag?: string
  readonly value?: unknown
  readonly keys?: object
  readonly type?: Inspected
  readonly types?: readonly Inspected[]
  /** The codec is from `toIoTs`, so its `type` is an outline that never runs. */
  readonly '~isOutlined'?: boolean
}
