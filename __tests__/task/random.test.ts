import { inspect } from 'node:util'
import fc from 'fast-check'
import * as D from 'fp-decode'
import * as DT from 'fp-decode/task'
import * as E from 'fp-ts/lib/Either.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { MARKER, withSecrets } from '../laws/secret-places.js'
import { subject } from '../support/check.js'
import { cases } from '../support/random.js'
import { uses } from '../support/random/recipe.js'
import { show } from '../support/show.js'
import { checkAt, type Path, refusingAll } from './support.js'

// `checkAt` follows a definition by code of its own, which has to agree with a decode.

const paths = [0, 1, 2, 3].map((depth): Path => Array(depth).fill(DT.each))

const checkingAll = (decoder: D.Decode<unknown>, verdict: boolean) =>
  paths.reduce<unknown>(
    (checked, path) => checkAt(path, () => TE.right(verdict), show)(checked),
    subject(decoder),
  ) as DT.TaskDecoder<unknown>

const outcome = (result: E.Either<D.DecoderError, unknown>) =>
  E.isLeft(result) ? result.left.issues : show(result.right)

/** Whether a check has failed closed, on an input with an Option's tag. Near a secret, it has other words. */
const isImitation = (input: unknown, lines: readonly string[]) =>
  /_tag/.test(show(input)) &&
  lines.some((line) => /(could not be checked|invalid value)$/.test(line))

it('checks that pass change no result', () =>
  fc.assert(
    fc.asyncProperty(cases('any'), async ([{ decoder }, inputs]) => {
      const checked = checkingAll(decoder, true)
      for (const input of inputs) {
        const result = await checked(input)()
        if (E.isLeft(result) && isImitation(input, result.left.message.split('\n'))) continue
        expect(outcome(result)).toEqual(outcome(decoder(input)))
      }
    }),
  ))

it('a bad field beside a value changes neither what is tested nor where its issues land', async () => {
  let count = 0
  await fc.assert(
    fc.asyncProperty(cases('any'), async ([{ decoder }, inputs]) => {
      const outer = D.object({ other: D.int, it: decoder })
      for (const it of inputs.filter((one) => outer.is({ other: 1, it: one })).slice(0, 4)) {
        for (const path of paths) {
          const alone = await refusingAll(outer, ['it', ...path], { other: 1, it })
          if (alone.lines.length > 90 || isImitation(it, alone.lines)) continue
          const beside = await refusingAll(outer, ['it', ...path], { it })
          expect(beside.tested.map((part) => show(part)).sort()).toEqual(
            alone.tested.map((part) => show(part)).sort(),
          )
          expect(beside.lines.slice(1).sort()).toEqual(alone.lines.sort())
          count += alone.tested.length
        }
      }
    }),
  )
  expect(count).toBeGreaterThan(0)
})

it('a message that quotes its part shows no secret', async () => {
  let count = 0
  const secretive = cases('secretive').filter(([{ recipe }]) => uses(recipe, 'sensitive'))
  await fc.assert(
    fc.asyncProperty(secretive, async ([{ recipe, decoder }, inputs]) => {
      const checked = checkingAll(decoder, false)
      for (const input of inputs.map((one) => withSecrets(recipe, one))) {
        if (!MARKER.test(show(input))) continue
        expect(inspect(await checked(input)(), { depth: null })).not.toMatch(MARKER)
        count++
      }
    }),
  )
  expect(count).toBeGreaterThan(0)
})
