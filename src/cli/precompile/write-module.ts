import { Compiler } from '../../codegen/compile/compiler.js'
import { hashOf } from '../../codegen/precompiled/hash.js'
import type { Evaluate, Node } from '../../core/node/description.js'

export const HEADER = '// Written by `fp-decode precompile`. Do not edit.'

/**
 * Each use of a function gets a copy, since an engine keeps one profile for each. The levels of a
 * factory use the same few functions thousands of times, so past this many characters the uses share.
 */
const ROOM_FOR_COPIES = 100_000

/** The source of every function that the nodes may come to need, and how many uses it has. */
const sourcesOf = (nodes: readonly Node[]): Map<string, number> => {
  const uses = new Map<string, number>()
  const deferred: (() => unknown)[] = []
  const record: Evaluate = (source) => {
    uses.set(source, (uses.get(source) ?? 0) + 1)
    return () => () => undefined
  }
  const compiler = new Compiler(record, (generate) => deferred.push(generate))
  for (const node of nodes) compiler.generate(node)
  // An array's iterator also visits what is added on the way.
  for (const generate of deferred) generate()
  return uses
}

/** No line of a source is inside a string, since `quote` escapes line breaks. */
const unindent = (source: string): string => source.replace(/\n[ \n]*/g, '\n')

export const writeModule = (nodes: readonly Node[], specifier: string, file: string): string => {
  const entries = [...sourcesOf(nodes)].map(([source, uses]) => {
    const code = unindent(source)
    const copies = Math.min(uses, Math.ceil(ROOM_FOR_COPIES / code.length))
    return `"${hashOf(source)}": [${Array(copies).fill(code).join(',\n')}],`
  })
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
