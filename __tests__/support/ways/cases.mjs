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
