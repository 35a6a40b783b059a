import * as helpers from '../../codegen/runtime/helpers.js'
import type { Node } from '../../core/node/description.js'
import { type Needed, sourcesOf } from './sources.js'

export const HEADER = '// Written by `fp-decode precompile`. Do not edit.'

/**
 * Each use of a function gets a copy, since an engine keeps one profile for each. The levels of a
 * factory use the same few functions thousands of times, so past this many characters the uses share.
 */
const ROOM_FOR_COPIES = 100_000

/** No line of a source is inside a string, since `quote` escapes line breaks. */
const unindent = (source: string): string => source.replace(/\n[ \n]*/g, '\n')

/** A string is matched whole, so that a key called "combine" brings no helper into a bundle. */
const WORD_OR_STRING = /\w+|"[^"\\]*(?:\\.[^"\\]*)*"/g

/** Each helper is put in a variable, which an engine takes for a constant. It doesn't take an import for one. */
const functionOf = (source: string): string => {
  const words = new Set(source.match(WORD_OR_STRING))
  const variables = Object.keys(helpers)
    .filter((name) => words.has(name))
    .sort()
    .map((name) => `${name} = runtime.${name}`)
  return unindent(`function (node, linker) {
    "use strict";
    ${variables.length > 0 ? `var ${variables.join(', ')};` : ''}
    ${source}
  }`)
}

const copiesOf = ({ source, uses }: Needed): string[] => {
  if (!source) return []
  const code = functionOf(source)
  return Array(Math.min(uses, Math.ceil(ROOM_FOR_COPIES / code.length))).fill(code)
}

export const writeModule = (nodes: readonly Node[], specifier: string, file: string): string => {
  const sources = sourcesOf(nodes)
  const entries = sources.map((one) => `"${one.fingerprint}": [${copiesOf(one).join(',\n')}],`)
  return `${HEADER}
// @ts-nocheck
/* eslint-disable */
// prettier-ignore
import * as runtime from 'fp-decode/precompiled';
// prettier-ignore
import * as exported from ${JSON.stringify(specifier)};

// prettier-ignore
runtime.usePrecompiled(exported, ${JSON.stringify(file)}, {
${entries.join('\n')}
}${sources.some(({ isOfUnion }) => isOfUnion) ? ', runtime.planOf' : ''});
`
}
