import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import { en } from 'fp-decode/locales'

const fields = D.object({
  name: D.minLength(2)(D.trim(D.string)),
  email: D.email,
  password: D.minLength(8)(D.string),
  age: D.optional(D.min(18)(D.int)),
  plan: D.literalUnion('free', 'team'),
  terms: D.refine((isTicked) => isTicked, 'Accept the terms')(D.boolean),
})

export const signUp = D.withMessage(en)(fromForm(fields))
export { fieldErrors } from 'fp-decode'
