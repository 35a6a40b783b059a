import type { Node, Run, Runner } from '../../core/node/description.js'
import { type AutoHost, interpreter } from '../../core/node/node.js'
import { evaluate } from '../compile/evaluate.js'
import { generate } from '../compile/generate.js'
import { type Generated, install, interpreterOf } from '../runtime/install.js'
import { priceOf } from './price.js'

// The decoders that are called, and the objects and lazy nodes in them, are watched. Each adds up the
// work that is done in it, and gets generated code when that has come to its price.
// So a part can switch in the middle of one large decode, or under parents that are made anew each time.

/** Most that a `flatMap` chooses are made for one input. One that comes back is soon sampled. */
const SHARE_OF_CHOSEN = 1 / 32

/** How deep watches go. A definition may be deeper than the call stack, and an input nearly as deep. */
const MAX_NESTING = 100

interface Watch {
  /** How many watched nodes it has, itself included. */
  readonly size: number
  code?: Generated
}

type Watching = Run & { watch?: Watch }

/** How many runs of watched nodes there have been. */
let work = 0

/** How many of them are under way. Each takes a frame of the stack that a plain decode doesn't. */
let running = 0

const isOn = (): boolean => !!(globalThis as AutoHost)['~fp-decode/runner']

const tryToGenerate = (node: Node): Generated | undefined => {
  try {
    const generated = generate(node)
    // Each further try would be one more report of a Content-Security-Policy.
    if (!generated) delete (globalThis as AutoHost)['~fp-decode/runner']
    return generated
  } catch {
    // The stack ran out. There will be another chance.
    return undefined
  }
}

/** A part that a definition has in many places is `seen` once. */
const sizeOfParts = ({ parts }: Node, nesting: number, seen = new Set<Node>()): number => {
  let size = 0
  if (nesting >= MAX_NESTING) return size
  for (const part of parts) {
    const { kind } = part.description
    if (kind === 'object' || kind === 'lazy') size += watch(part, nesting + 1)?.size ?? 0
    else if (part.parts.length > 0 && !seen.has(part)) {
      size += sizeOfParts(part, nesting + 1, seen.add(part))
    }
  }
  return size
}

const startWatch = (node: Node, nesting: number): Watch => {
  let current = interpreterOf(node)
  let done = 0
  const switchOver = (): void => {
    done = 0
    if (isOn()) created.code = tryToGenerate(node)
    if (created.code) price.pay()
    current = created.code?.run ?? current
    if (!isOn()) install(node, { run: current })
  }
  const run: Watching = (input, context, builds) => {
    if (running >= MAX_NESTING && !created.code) switchOver()
    const before = work
    // Its parts go unwatched in generated code, but a parent must still count their work.
    work += created.code ? created.size : 1
    running++
    try {
      return current(input, context, builds)
    } finally {
      running--
      if (!created.code && (done += work - before) >= price.work) switchOver()
    }
  }
  const created: Watch = { size: 1 + sizeOfParts(node, nesting), code: undefined }
  const price = priceOf(node, created.size)
  run.watch = created
  install(node, { run })
  return created
}

/** One that `compile` or `precompile` has seen to, or that is frozen, is left as it is. */
const watch = (node: Node, nesting: number): Watch | undefined =>
  (node.run as Watching).watch ??
  (node.runner || Object.isFrozen(node) ? undefined : startWatch(node, nesting))

const runnerFor = (root: Node): Runner => {
  const code = watch(root, 0)?.code
  if (code) install(root, { runner: code.runner })
  return code?.runner ?? interpreter
}

export const auto: Runner = {
  decode: (input, root) => runnerFor(root).decode(input, root),
  is: (input, root) => runnerFor(root).is(input, root),
  evaluate,
  onChosen: (node) => {
    if (Math.random() < SHARE_OF_CHOSEN) watch(node, 0)
  },
}
