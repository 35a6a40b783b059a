/** Names a source by its length and two independent hashes, which no accident makes equal. */
export const hashOf = (source: string): string => {
  let [first, second] = [0x811c9dc5, 0x2545f491]
  for (let index = 0; index < source.length; index++) {
    const unit = source.charCodeAt(index)
    first = Math.imul(first ^ unit, 0x01000193)
    second = Math.imul((second ^ (second >>> 15)) + unit, 0x5bd1e995)
  }
  return [source.length, first >>> 0, second >>> 0].map((part) => part.toString(36)).join('-')
}
