import * as D from 'fp-decode'
import { gives } from '../support.mjs'

export default {
  'an object that has the fields of a None is data': gives(
    D.allOf(D.object({ a: D.string }), D.object({ _tag: D.literal('None') })),
    { a: '', _tag: 'None' },
  ),
}
