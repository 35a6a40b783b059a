import { adopt, define } from '../core/decoder.js'
import { describe, type Description } from '../core/description.js'
import type { Decode, Decoder } from '../core/types.js'
import type { Wrapped } from '../operators/operator.js'
import { emit } from './emit.js'
import { isPure } from './purity.js'
import { entering } from './recursion.js'
import { delegate, type Step } from './runtime.js'
import { type Options, Unit } from './unit.js'

type Is = (input: unknown) => boolean

/** A factory makes recursive decoders without end, so after this many the rest stay plain. */
const MAX_LINKS = 256

const declareRoot = (unit: Unit, decoder: Decoder<unknown>, builds: boolean): string =>
  unit.declare({ kind: 'root' }, builds, (name) => {
    const { steps, value } = unit.code(decoder, { input: 'input', builds, fail: unit.exit })
    const description = describe(decoder)
    const statements = `${steps}\nreturn ${value};`
    const isEntry = description.kind === 'recursive' && unit.options.linked
    return `function ${name}(input) {
      if (${unit.isPolluted()}) ${unit.delegate(decoder)}
      ${isEntry ? entering(unit, description, statements) : statements}
    }`
  })

/** Generates the code of recursive parts as inputs reach them. */
const linker = (): Options['link'] => {
  const built = new Map<Description, Step>()
  const checked = new Map<Description, Step>()
  const link: Options['link'] = (decoder, builds) => {
    const plain: Step = (input) => delegate(decoder, input)
    const steps = builds ? built : checked
    let step = steps.get(describe(decoder))
    if (!step && steps.size < MAX_LINKS) {
      const unit = new Unit({ explains: true, link, linked: decoder }, emit)
      step = unit.run<Step>(declareRoot(unit, decoder, builds)) ?? plain
      steps.set(describe(decoder), step)
    }
    return step ?? plain
  }
  return link
}

const generateIs = (plain: Decoder<unknown>, link: Options['link']): Is | undefined => {
  const unit = new Unit({ explains: !isPure(plain), link }, emit)
  const root = declareRoot(unit, plain, false)
  return unit.run(`(input) => {
    try { if (${root}(input) !== FAILED) return true; } catch { /* The stack ran out. */ }
    take();
    return false;
  }`)
}

const generate = (plain: Decoder<unknown>): { decode: Decode<unknown>; is: Is } | undefined => {
  const link = linker()
  const unit = new Unit({ explains: true, link }, emit)
  const root = declareRoot(unit, plain, true)
  const makeIs = unit.constant(() => generateIs(plain, link) ?? plain.is)
  const is = unit.declare({ kind: 'is' }, false, (name) => `let ${name};`)
  return unit.run(`{
    decode: (input) => {
      try {
        const value = ${root}(input);
        return value === FAILED ? take() : right(value);
      } catch (cause) { return thrown(cause); }
    },
    is: (input) => (${is} ??= ${makeIs}())(input),
  }`)
}

/**
 * Gives the same decoder as generated code: the same values, issues, limits and callback calls, in
 * less time. Where the platform forbids generating code, it gives the plain decoder.
 *
 * @example
 * import { compile } from 'fp-decode/compile'
 * const point = compile(D.object({ x: D.number, y: D.number }))
 * point({ x: 1, y: 2 }) // => right({ x: 1, y: 2 })
 * point({ x: 1 }) // => left('y: missing, expected a number')
 */
export const compile = <D extends Decode<unknown>>(decoder: D): Wrapped<D> => {
  const plain = adopt(decoder, 'compile')
  const generated = generate(plain)
  if (!generated) return plain as Wrapped<D>
  const description = describe(plain)
  const bare = define(description, generated.decode)
  // A sensitive decoder has an `andThen` of its own.
  const compiled = (description.kind === 'recover' && description.conceal?.(bare)) || bare
  return Object.assign(compiled, { is: generated.is }) as Decoder<unknown> as Wrapped<D>
}
