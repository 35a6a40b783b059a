// What each way of running costs a program that has just started: in time, and in bytes of a bundle.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { precompile } from './precompiled/precompile.mjs'
import { bundledSize } from './shared/bundle.mjs'
import { duration, fixed, median, table } from './shared/format.mjs'

const RUNS = 9
const SHAPES = ['small', 'webhook']

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url))

const generated = SHAPES.map((shape) => {
  process.env.SHAPE = shape
  return precompile(new URL('precompiled/one-decoder.mjs', import.meta.url), shape)
})

/** The median of what a script prints, each time in a new process. */
const timeOf = (script, args, env = process.env) => {
  const run = () => Number(execFileSync(process.execPath, [pathOf(script), ...args], { env }))
  return median(Array.from({ length: RUNS }, run))
}

const startUp = (way, index) =>
  timeOf('startup/worker.mjs', [way, generated[index].href], {
    ...process.env,
    SHAPE: SHAPES[index],
  })

/** A small program's size with more in it. The module of decoders that was precompiled is left out. */
const bundled = (program) => {
  const contents = `import * as D from 'fp-decode'
    export const decode = D.object({ n: D.number, s: D.nullable(D.string), t: D.array(D.boolean) })
    ${program}`
  return bundledSize(contents, { external: ['*/one-decoder.mjs'] })
}

const programs = {
  plain: () => '',
  auto: () => "import 'fp-decode/auto'",
  compiled: () => "export { compile } from 'fp-decode/compile'",
  precompiled: (index) => readFileSync(generated[index], 'utf8'),
}

const columns = (measure) => SHAPES.map((_, index) => measure(index))
console.log(
  table(
    [
      '',
      ...SHAPES.map((shape) => `first result: ${shape}`),
      ...SHAPES.map((shape) => `bytes added: ${shape}`),
    ],
    Object.entries(programs).map(([way, program]) => [
      way,
      ...columns((index) => duration(startUp(way, index))),
      ...columns((index) => bundled(program(index)) - bundled('')),
    ]),
  ),
)

// `auto` loses most on a decoder that is dropped just after it got its code. See src/codegen/auto/price.ts.
const perRequest = (rows) => {
  const [plain, auto] = ['plain', 'auto'].map((way) =>
    timeOf('startup/per-request.mjs', [way, rows]),
  )
  return [`${rows} rows`, duration(plain), duration(auto), fixed(auto / plain)]
}

const header = ['a decoder built for each request', 'plain', 'auto', 'times as slow']
console.log(`\n${table(header, ['100', '1100', '70000'].map(perRequest))}`)
