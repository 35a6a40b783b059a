import type * as D from 'fp-decode'
import { calls } from './random.js'

/** All that can be seen of a decode. JSON shows the order of keys, which toEqual doesn't. */
export const observe = (decoder: D.Decoder<unknown>, input: unknown) => {
  calls.length = 0
  const decoded = decoder(input)
  const result = decoded._tag === 'Left' ? { ...decoded, left: decoded.left.issues } : decoded
  const decodeCalls = calls.splice(0)
  const order = JSON.stringify(result, (_, value) =>
    typeof value === 'bigint' ? `${value}` : value,
  )
  return { result, order, decodeCalls, is: decoder.is(input), isCalls: calls.splice(0) }
}

/** An object whose fields tell, when read, whether that was by generated code. */
export const witness = (
  fields: object,
  isGenerated = (frame: string) => frame.includes('eval at'),
) => {
  const seen: boolean[] = []
  const input = {}
  for (const [key, value] of Object.entries(fields)) {
    const get = () => (seen.push(isGenerated(new Error().stack!.split('\n')[2])), value)
    Object.defineProperty(input, key, { get, enumerable: true })
  }
  return { input, seen }
}
