import { getOrCreate } from '../../../core/util/cache.js'
import type { Literal } from '../../../core/util/values.js'
import { quote } from './unit.js'
import type { Writer } from './writer.js'

// A `switch` compares strings one by one, and a Map has to hash them. To find one among many, it is
// faster to switch on the length or the character that tells them apart, and compare what is left.

/** Up to this many cases, comparing one by one is the fastest. */
export const FEW = 4

type Case = readonly [text: string, index: number]

const groupBy = (cases: readonly Case[], probe: (text: string) => number): Map<number, Case[]> => {
  const groups = new Map<number, Case[]>()
  for (const one of cases) {
    getOrCreate(groups, probe(one[0]), () => []).push(one)
  }
  return groups
}

const narrow = (cases: readonly Case[]): string => {
  if (cases.length <= FEW) {
    const tests = cases.map(([text, index]) => `value === ${quote(text)} ? ${index} : `)
    return `return ${tests.join('')}-1;`
  }
  let [subject, groups] = ['value.length', groupBy(cases, (text) => text.length)]
  const shortest = Math.min(...groups.keys())
  for (let at = 0; at < shortest; at++) {
    const found = groupBy(cases, (text) => text.charCodeAt(at))
    if (found.size > groups.size) [subject, groups] = [`value.charCodeAt(${at})`, found]
  }
  const clauses = [...groups].map(([code, group]) => `case ${code}: ${narrow(group)}`)
  return `switch (${subject}) {\n${clauses.join('\n')}\n}\nreturn -1;`
}

/** Gives an expression for the index that `subject` has, which is -1 where it has none. */
export const findCase = (
  writer: Writer,
  subject: string,
  indexes: ReadonlyMap<Literal, number>,
): string => {
  const texts = [...indexes].filter(
    (entry): entry is [string, number] => typeof entry[0] === 'string',
  )
  if (texts.length < indexes.size) {
    const pairs = [...indexes].map(([value, index]) => `[${quote(value)}, ${index}]`)
    return `(${writer.constant('cases', `new Map([${pairs.join(', ')}])`)}.get(${subject}) ?? -1)`
  }
  const finder = `(value) => {
    if (typeof value !== "string") return -1;
    ${narrow(texts)}
  }`
  return `${writer.declare('findCase', finder)}(${subject})`
}

/**
 * Gives an expression for whether `subject` is one of the values. Beyond a `few`, a Set is faster. That is
 * made from the `list`, where the node has them as one.
 */
export const isAmong = (
  writer: Writer,
  subject: string,
  values: ReadonlySet<Literal>,
  few: number,
  list = `[${[...values].map(quote).join(', ')}]`,
): string =>
  values.size > few
    ? `${writer.constant('values', `new Set(${list})`)}.has(${subject})`
    : [...values].map((value) => `${subject} === ${quote(value)}`).join(' || ') || 'false'
