import { expecting } from '../../core/failure/reason.js'
import type { Words } from '../../core/failure/rewording.js'
import type { Check } from '../../core/node/description.js'
import { assertType } from '../../core/util/assert.js'
import { escapeForPattern, show } from '../../core/util/text.js'
import { matching } from '../../decoders/regex.js'
import { because } from '../../decoders/steps/check.js'
import { check, type CheckOf } from './built-in-check.js'

/**
 * Accepts a string that the regular expression matches.
 *
 * @example
 * pipe(D.string, D.pattern(/^#/))('fff') // => left('expected a string matching /^#/, got "fff"')
 */
export const pattern: CheckOf<RegExp, string> = (expression: RegExp, message?: Words) => {
  const { test, refuse, facts } = matching(expression)
  return check(test, refuse, message, facts)
}

const lacking = (part: 'prefix' | 'suffix', verb: string, text: string): Check['refuse'] =>
  because(
    expecting('format', `a string that ${verb} with ${show(text)}`, {
      expected: part,
      params: Object.freeze({ [part]: text }),
    }),
  )

/**
 * Accepts a string that starts with the text.
 *
 * @example
 * pipe(D.string, D.startsWith('ord_'))('7') // => left('expected a string that starts with "ord_", got "7"')
 */
export const startsWith: CheckOf<string, string> = (prefix: string, message?: Words) => {
  assertType(prefix, 'string', 'startsWith')
  return check(
    (value: string) => value.startsWith(prefix),
    lacking('prefix', 'starts', prefix),
    message,
    { pattern: new RegExp(`^${escapeForPattern(prefix)}`, 'u'), prefix },
  )
}

/**
 * Accepts a string that ends with the text.
 *
 * @example
 * pipe(D.string, D.endsWith('.pdf'))('a.png') // => left('expected a string that ends with ".pdf", got "a.png"')
 */
export const endsWith: CheckOf<string, string> = (suffix: string, message?: Words) => {
  assertType(suffix, 'string', 'endsWith')
  return check(
    (value: string) => value.endsWith(suffix),
    lacking('suffix', 'ends', suffix),
    message,
    { pattern: new RegExp(`${escapeForPattern(suffix)}$`, 'u'), suffix },
  )
}
