import * as L from 'fp-decode'

export const decode = L.object({
  n: L.string,
  p: L.nullable(L.string),
  ok: L.boolean,
  t: L.array(L.number),
})
