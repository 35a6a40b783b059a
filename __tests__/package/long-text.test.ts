import { runModule } from '../support/process.js'

// Each `<unit>` is repeated to 20 million characters, which is past what V8 can backtrack over.
const CASES = [
  ['D.numberFromString', '<0>1', 'accepted'],
  ['D.numberFromString', '.<1>', 'accepted'],
  ['D.numberFromString', '1e<0>', 'accepted'],
  ['D.numberFromString', '<1>x', 'format'],
  ['D.intFromString', '<0>1', 'accepted'],
  ['D.intFromString', '<1>', 'too_big'],
  ['D.bigintFromString', '<1>', 'too_big'],
  ['D.url', 'http://<a> ', 'format'],
  ['D.url', 'http://a/<a>', 'accepted'],
  ['D.url', 'http://<a.>a', 'format'],
  ['D.uri', '<a>://<b:>@<c>:<1>/<%20/>?<d>#<e>', 'accepted'],
  ['D.uri', 'a://[v<1>.<a>]', 'accepted'],
  ['D.uri', 'a://<b:> ', 'format'],
  ['D.uri', 'a:<%20>%', 'format'],
  ['D.localTime', '00:00:00.<1>', 'format'],
  ['D.localDateTime', '<1>-01-01T00:00', 'format'],
  ['D.normalizeNewlines(D.string)', '<line\r>', 'accepted'],
  ['D.base64', '<aGk+>', 'accepted'],
  ['D.dateFromIso', '2025-01-01T00:00:00.<1>Z', 'accepted'],
  ['D.dateFromIso', '2025-01-01T00:00Z[<a>]', 'accepted'],
  ['D.dateFromIso', '2025-01-01T00:00Z[<a>=<b>]', 'accepted'],
  ['D.dateFromIso', '2025-01-01T00:00Z[UTC]<[a=b]>', 'accepted'],
  ['D.dateFromIso', '2025-01-01T00:00Z<[a=b]>[UTC]', 'format'],
  ['D.isoTime', '00:00:00.<1>Z', 'accepted'],
  ['D.isoDateTime', '2025-01-01T00:00:00.<1>Z', 'accepted'],
  ['D.isoDuration', 'P<1>Y<1>M<1>DT<1>H<1>M<1>S', 'accepted'],
  ['D.isoDuration', 'P<1>', 'format'],
  ['D.fromJson(D.unknown)', '<\ufeff>1', 'accepted'],
  ['D.fromJson(D.unknown)', '[1.<1>e<0>,]', 'format'],
  ['C.fromForm(D.record(D.string))', '<a>=1', 'accepted'],
  ['(name) => C.fromEnv(D.object({ A: D.string }))({ [name]: "1" })', 'export< >A', 'accepted'],
]

// V8 turns the same optimisations off by itself, in a program that has compiled many patterns.
it.each(['--regexp-optimization', '--no-regexp-optimization'])(
  'reads long text with node %s',
  (flag) => {
    const program = `
      import * as D from 'fp-decode'
      import * as C from 'fp-decode/coerce'

      const stretch = (text) => text.replace(/<(.*?)>/gs, (_, unit) => unit.repeat(2e7 / unit.length))
      const report = (decode, text) => console.log(decode(stretch(text)).left?.issues[0].code ?? 'accepted')
      ${CASES.map(([decoder, text]) => `report(${decoder}, ${JSON.stringify(text)})`).join('\n')}`

    const outcomes = runModule(program, flag).trim().split('\n')
    expect(CASES.map(([decoder, text], index) => [decoder, text, outcomes[index]])).toEqual(CASES)
  },
)
