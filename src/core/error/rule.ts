import type { Json } from 'fp-ts/lib/Json.js'
import { assert } from '../util/assert.js'
import { clip, printable } from '../util/text.js'
import { kindOf } from '../util/values.js'
import type { Issue } from './issue.js'

/** What a program needs to tell one of the user's issues from another, and to word it. */
export interface Rule {
  /** Your own name for what failed, such as `taken`. */
  readonly rule?: string | undefined
  /** JSON for a translation or a client, such as `{ max: 3 }`. The issue has a frozen copy. */
  readonly params?: { readonly [name: string]: Json | undefined } | undefined
}

/** An issue in the user's words. Its path starts at the value that their function was given. */
export interface GivenIssue extends Rule {
  readonly message: string
  readonly path?: readonly (string | number)[] | undefined
}

export type RuleDetails = Pick<Issue, 'rule' | 'params'>

/** Issues share their params, and must always be fit for `JSON.stringify`. */
const frozenJson = (params: object): Issue['params'] =>
  JSON.parse(
    JSON.stringify(params, (_, value) => (typeof value === 'bigint' ? String(value) : value)),
    (_, value) => Object.freeze(value),
  )

export const detailsOfRule = ({ rule, params }: Rule, caller: string): RuleDetails => {
  assert(rule === undefined || typeof rule === 'string', `${caller}: pass a rule as text`, rule)
  const isParams = params === undefined || kindOf(params) === 'object'
  assert(isParams, `${caller}: pass params as an object`, params)
  return {
    ...(rule !== undefined && { rule: printable(clip(rule, 50)) }),
    ...(params && { params: frozenJson(params) }),
  }
}

export const toCustomIssue = (given: GivenIssue, caller: string): Issue => {
  const { message, path = [] } = given
  assert(Array.isArray(path), `${caller}: pass a path as an array of keys`, path)
  return {
    code: 'custom',
    path: [...path],
    message: String(message),
    ...detailsOfRule(given, caller),
  }
}
