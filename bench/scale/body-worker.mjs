// node bench/scale/body-worker.mjs NAME parser|whole < body
// Parses one body, and for `whole` decodes it too. It prints the time and the peak memory as JSON.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { now } from '../shared/clock.mjs'
import { bodies } from './bodies.mjs'

const [name, part] = process.argv.slice(2)
const { parse = JSON.parse, takesText, decoder, outcome } = bodies[name]
const text = readFileSync(0, 'utf8')
const decode = await decoder()

const parser = () => {
  try {
    parse(text)
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
  }
}

const whole = async () => {
  const given = decode(takesText ? text : parse(text))
  const result = typeof given === 'function' ? await given() : given
  assert.equal(result.left?.issues[0].code, outcome, result.left?.message.slice(0, 200))
}

const peak = () => process.resourceUsage().maxRSS * 1024
const [before, start] = [peak(), now()]
await { parser, whole }[part]()
console.log(JSON.stringify({ time: (now() - start) * 1e6, bytes: peak() - before }))
