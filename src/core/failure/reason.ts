import type { Issue } from '../error/issue.js'
import { printable, withArticle } from '../util/text.js'

/** Why a node refuses a value. Most reasons are made once, with their node. */
export type Reason = Expectation | Choice | Statement | Remark | Overflow | Concealed

export type Details = Omit<Issue, 'code' | 'path' | 'message' | 'cause'>

interface Case<Kind extends string> {
  readonly kind: Kind
  readonly code: Issue['code']
}

/** Reads "expected a string, got 42", where `wanted` is "a string". */
export interface Expectation extends Case<'expectation'> {
  readonly wanted: string
  /** "expected a string, got ". This and `wanted` are made printable once, so that no issue has to be. */
  readonly opening: string
  readonly details: Details
}

/** An expectation that lists several options. A list can be long, so it waits until an error needs it. */
export interface Choice extends Case<'choice'> {
  readonly options: () => readonly string[]
  readonly spell: () => Expectation
  /** Some option is a value, such as `"admin"`, and not just a kind, such as "a string". */
  readonly namesValues: boolean
}

/** Words that were written before any input was seen, and so can't quote it. */
export interface Statement extends Case<'statement'> {
  readonly message: string
  readonly details?: Details
}

/** Words from a user's function, which may quote the input. So may what the function threw. */
export interface Remark extends Case<'remark'> {
  readonly message: string
  readonly details?: Details
  /** Those of the details that were given before any input was seen. */
  readonly fixedDetails?: Details
  readonly cause?: unknown
}

/** A user's function has used up the call stack. */
export interface Overflow extends Case<'overflow'> {
  readonly message: string
  readonly details?: never
  readonly cause?: unknown
}

/** What is left of a reason once a secret has been taken out of it. */
export interface Concealed extends Case<'concealed'> {
  readonly message: string
  readonly details?: Details
}

export const expecting = (code: Issue['code'], wanted: string, details: Details): Expectation => ({
  kind: 'expectation',
  code,
  wanted: printable(wanted),
  opening: printable(`expected ${wanted}, got `),
  details,
})

export const expectingKind = (kind: string): Expectation =>
  expecting('type', withArticle(kind), { expected: kind })

export const stating = (code: Issue['code'], message: string, details?: Details): Statement => ({
  kind: 'statement',
  code,
  message,
  details,
})

export const remarking = (message: string): Remark => ({ kind: 'remark', code: 'custom', message })

/** What a reason says was wanted, unless it is in words of its own. */
export const expectationOf = (reason: Reason): Expectation | undefined =>
  reason.kind === 'choice' ? reason.spell() : reason.kind === 'expectation' ? reason : undefined
