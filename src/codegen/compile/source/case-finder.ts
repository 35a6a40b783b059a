import type { Literal } from '../../../core/util/values.js'
import { quote, type Unit } from './unit.js'

// A `switch` compares strings one by one, and a Map has to hash them. To find one among many, it is
// faster to switch on the length or the character that tells them apart, and compare what is left.

/** Up to this many cases, comparing one by one is the fastest. */
export const FEW = 4

type Case = readonly [text: string, index: number]

const groupBy = (cases: readonly Case[], probe: (text: string) => number): Map<number, Case[]> => {
  const groups = new Map<number, Case[]>()
  for (const one of cases) {
    const group = groups.get(probe(one[0])) ?? []
    groups.set(probe(one[0]), group)
    group.push(one)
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
  unit: Unit,
  subject: string,
  indexes: ReadonlyMap<Literal, number>,
): string => {
  const texts = [...indexes].filter(
    (entry): entry is [string, number] => typeof entry[0] === 'string',
  )
  if (texts.length < indexes.size) return `(${unit.constant(indexes)}.get(${subject}) ?? -1)`
  const finder = `(value) => {
    if (typeof value !== "string") return -1;
    ${narrow(texts)}
  }`
  return `${unit.declare('findCase', finder)}(${subject})`
}

/** Gives an expression for whether `subject` is one of the values. Beyond a `few`, a Set is faster. */
export const isAmong = (
  unit: Unit,
  subject: string,
  values: ReadonlySet<Literal>,
  few: number,
): string =>
  values.size > few
    ? `${unit.constant(values, 'values')}.has(${subject})`
    : [...values].map((value) => `${subject} === ${quote(value)}`).join(' || ') || 'false'
