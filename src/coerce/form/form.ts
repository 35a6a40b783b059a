import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Decode, Decoder } from '../../core/node/types.js'
import { fromSource } from '../from-source.js'
import type { Source } from '../source.js'
import { rewordForForm } from './issues.js'
import { readForm } from './nest.js'
import { formWriter } from './writer.js'

/**
 * What `fromForm` takes. The string is a query string, and the record is what a framework such as
 * Express or Hono makes of a form.
 *
 * @example
 * import type { FormInput } from 'fp-decode/coerce'
 * const inputs: FormInput[] = ['?page=2', new URLSearchParams('page=2'), { page: '2' }]
 */
export type FormInput = FormData | URLSearchParams | string | { readonly [name: string]: unknown }

const FORM: Source = {
  name: 'fromForm',
  read: readForm,
  writers: [/* @__PURE__ */ formWriter('repeated'), /* @__PURE__ */ formWriter('indexed')],
  hasFlags: true,
  mayRound: false,
  omitsEmpty: true,
  reword: rewordForForm,
  jsonSchema: { anyOf: [{ type: 'string' }, { type: 'object' }] },
}

/**
 * Accepts a form or a query string, and reads each text as what the decoder wants there. An empty
 * field is a missing one, and `a.b` or `a[0]` is a nested value. An unticked checkbox is `false`, unless
 * its field is optional or has a default.
 *
 * @example
 * import { fromForm } from 'fp-decode/coerce'
 * const search = fromForm(D.object({ page: D.int, tags: D.array(D.string), exact: D.boolean }))
 * search('?page=2&tags=007') // => right({ page: 2, tags: ['007'], exact: false })
 * search('?page=&exact=on') // => left('page: missing, expected a number')
 */
export const fromForm = <A>(decoder: Decode<A>): Decoder<A, FormInput> =>
  toDecoder(fromSource(toNode(decoder, 'fromForm'), FORM))
