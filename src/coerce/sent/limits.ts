import { limitReached } from '../../core/failure/limits.js'

export const MAX_FIELDS = 10_000
export const MAX_DEPTH = 32
export const MAX_INDEX = 9_999

export const TOO_MANY_FIELDS = /* @__PURE__ */ limitReached(
  `more than the limit of ${MAX_FIELDS} fields`,
  MAX_FIELDS,
)

export const TOO_DEEP = /* @__PURE__ */ limitReached(
  `a name is nested deeper than the limit of ${MAX_DEPTH} levels`,
  MAX_DEPTH,
)

export const INDEX_TOO_HIGH = /* @__PURE__ */ limitReached(
  `an index is above the limit of ${MAX_INDEX}`,
  MAX_INDEX,
)
