import type * as D from 'fp-decode'
import type * as Coerce from 'fp-decode/coerce'
import type * as Schemas from 'fp-decode/json-schema'

export type Library = typeof D & typeof Coerce & typeof Schemas

/** A correction that no recipe shows: a small program, and what it now gives. */
export interface CorrectedProgram {
  readonly name: string
  /** What was wrong, in a sentence. */
  readonly why: string
  readonly run: (D: Library) => unknown
  readonly gives: unknown
}

const issuesOf = (decoder: D.Decoder<unknown>, input: unknown) => {
  const result = decoder(input)
  return result._tag === 'Left' ? result.left.issues : []
}

/** What the decoders of 12dff6c got wrong. */
export const corrections: readonly CorrectedProgram[] = [
  {
    name: 'a wrapper does not make the members of allOf conflict',
    why: 'A record of `unknown` gave way to another member, and one of `withMessage(unknown)` did not.',
    run: (D) =>
      D.allOf(D.record(D.withMessage('x')(D.unknown)), D.object({ a: D.dateFromIso })).is({
        a: '2024-02-29',
      }),
    gives: true,
  },
  {
    name: "a record's keys are numbers behind recursive too",
    why: 'The text of a key was given to the decoder of numbers, which refused it.',
    run: (D) =>
      D.record(
        D.recursive(() => D.literalUnion(1, 2)),
        D.int,
      ).is({ 1: 1 }),
    gives: true,
  },
  {
    name: 'the issue of a default that threw says so',
    why: 'In a clone of the error nothing did, so `toProblemDetails` quoted what was thrown.',
    run: (D) => {
      const a = D.withDefault((): number => JSON.parse('{'))(D.int)
      return issuesOf(D.object({ a }), {}).map((issue) => 'thrown' in issue)
    },
    gives: [true],
  },
  {
    name: 'an asynchronous message function is reported as a mistake',
    why: 'The message was "[object Promise]", and a rejection ended the process.',
    run: (D) => {
      const decoder = D.withMessage((async () => 'no') as never)(D.int)
      return issuesOf(decoder, '').map(({ message }) => message.includes('[object Promise]'))
    },
    gives: [false],
  },
]
