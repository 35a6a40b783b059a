import * as D from 'fp-decode'
import { toEncoder } from 'fp-decode/encode'

const order = D.object({ id: D.int, placedAt: D.dateFromIso, shippedAt: D.nullable(D.dateFromIso) })

export const response = D.oneOf(
  D.object({ status: D.literal('ok'), orders: D.array(order) }),
  D.object({ status: D.literal('error'), message: D.string }),
)

export const encode = toEncoder(response)
