/** Names a text by its length and two independent hashes, which no accident makes equal. */
export const hashOf = (text: string): string => {
  let [first, second] = [0x811c9dc5, 0x2545f491]
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index)
    first = Math.imul(first ^ unit, 0x01000193)
    second = Math.imul((second ^ (second >>> 15)) + unit, 0x5bd1e995)
  }
  return [text.length, first >>> 0, second >>> 0].map((part) => part.toString(36)).join('-')
}
