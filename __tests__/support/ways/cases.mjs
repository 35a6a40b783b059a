import assert from 'node:assert/strict'

export const errorOf = (result) => {
  assert.equal(result._tag, 'Left')
  return result.left
}

/** A case in which the decoder gives the value for the input. */
export const gives = (decoder, input, value = input) => ({
  decoder,
  check: (prepared) => {
    assert.deepEqual(prepared(input), { _tag: 'Right', right: value })
    assert.equal(prepared.is(input), true)
  },
})

/** A case in which the decoder refuses the input with this message. */
export const refuses = (decoder, input, message) => ({
  decoder,
  check: (prepared) => {
    assert.equal(errorOf(prepared(input)).message, message)
    assert.equal(prepared.is(input), false)
  },
})

/** A case of several inputs, each with its value, or with a pattern of its error. */
export const reads = (decoder, ...rows) => ({
  decoder,
  check: (prepared) => {
    for (const [input, right] of rows) {
      const isRefused = right instanceof RegExp
      if (isRefused) assert.match(errorOf(prepared(input)).message, right)
      else assert.deepEqual(prepared(input), { _tag: 'Right', right })
      assert.equal(prepared.is(input), !isRefused)
    }
  },
})
