import { Compiler } from '../compile/compiler.js'
import type { Evaluate, Node } from '../core/description.js'
import { hashOf } from '../precompiled/hash.js'

export const HEADER = '// Written by `fp-decode precompile`. Do not edit.'

/** The source of every function that the nodes may come to need. None of it is run. */
const sourcesOf = (nodes: readonly Node[]): string[] => {
  const sources: string[] = []
  const deferred: (() => unknown)[] = []
  const record: Evaluate = (source) => {
    sources.push(source)
    return () => () => undefined
  }
  const compiler = new Compiler(record, (generate) => deferred.push(generate))
  for (const node of nodes) compiler.generate(node)
  // An array's iterator also visits what is added on the way.
  for (const generate of deferred) generate()
  return sources
}

/** No line of a source is inside a string, since `quote` escapes line breaks. */
const unindent = (source: string): string => source.replace(/\n[ \n]*/g, '\n')

export const writeModule = (nodes: readonly Node[], specifier: string, file: string): string => {
  const byHash = new Map<string, string[]>()
  for (const source of sourcesOf(nodes)) {
    const hash = hashOf(source)
    byHash.set(hash, [...(byHash.get(hash) ?? []), unindent(source)])
  }
  const entries = [...byHash].map(([hash, copies]) => `"${hash}": [${copies.join(',\n')}],`)
  return `${HEADER}
// @ts-nocheck
/* eslint-disable */
// prettier-ignore
import { usePrecompiled } from 'fp-decode/precompiled';
// prettier-ignore
import * as exported from ${JSON.stringify(specifier)};

// prettier-ignore
usePrecompiled(exported, ${JSON.stringify(file)}, {
${entries.join('\n')}
});
`
}
