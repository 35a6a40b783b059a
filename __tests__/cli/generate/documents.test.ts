import { readFileSync } from 'node:fs'
import * as O from 'fp-ts/lib/Option.js'
import { parse } from 'yaml'
import { Refusal } from '../../../src/cli/generate/model.js'
import { translate } from '../../../src/cli/generate/translate.js'
import { nest } from '../../support/check.js'
import { AWKWARD, AWKWARD_NAMES, HOSTILE } from './samples.js'
import {
  folder,
  fromFile,
  generated,
  integer,
  object,
  openApi,
  save,
  SHELTER,
  string,
  to,
} from './support.js'

const times = <A>(length: number, make: (index: number) => A) =>
  Array.from({ length }, (_, index) => make(index))
const named = (length: number, make: (index: number) => object) =>
  Object.fromEntries(times(length, (index) => [`A${index}`, make(index)]))

describe('the same document, saved in another way', () => {
  const yaml = readFileSync(SHELTER, 'utf8').replace(
    'description: Someone',
    'description: |-\n        Someone\n       ',
  )
  const json = JSON.stringify(parse(yaml), null, 2)
  const windows = (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`
  const { text } = translate(save('clean.yaml', yaml))

  it.each([
    ['a.json', json],
    ['bom.json', windows(json)],
    ['bom.yml', windows(yaml)],
    ['utf-16.json', Buffer.from(windows(json), 'utf16le')],
    ['utf-16be.yaml', Buffer.from(windows(yaml), 'utf16le').swap16()],
    ['json-with-no-extension', json],
    ['yaml-with-no-extension', yaml],
  ])('gives the same module: %s', (name, content) => {
    expect(translate(save(name, content)).text).toBe(text)
  })
})

it('reads YAML as JSON values, with aliases and merge keys', () => {
  const uses = times(200, (index) => `  A${index}: *word`).join('\n')
  const text = `$defs:\n  Word: &word { enum: [no, 2024-01-01] }\n  Short: { <<: *word, maxLength: 2 }\n${uses}`
  const { api } = fromFile(save('aliases.yaml', text))
  expect([api.A199.is('2024-01-01'), api.Short.is('no'), api.Short.is('2024-01-01')]).toEqual([
    true,
    true,
    false,
  ])
})

it('follows references into local files, and back', () => {
  save('types/all.yaml', 'Pet: { $ref: "my%20pet.json" }\nId: { type: integer }')
  save(
    'types/my pet.json',
    object({
      id: { $ref: '../main.json#/definitions/Id' },
      tag: { $ref: '../tag.json' },
      next: { $ref: '#' },
    }),
  )
  save('tag.json', { ...string, not: string })
  const { api, warnings } = fromFile(
    save('main.json', { swagger: '2.0', definitions: { $ref: 'types/all.yaml' } }),
  )
  expect(Object.keys(api).sort()).toEqual(['Id', 'Pet', 'Tag'])
  expect([api.Pet.is({ next: { id: 1 } }), api.Pet.is({ next: { id: 'x' } })]).toEqual([
    true,
    false,
  ])
  expect(warnings).toEqual(['tag.json#/not: not is not checked'])
})

describe("a document's text", () => {
  const { api, text } = generated(AWKWARD)

  it('stays text in keys, literals, paths and patterns', () => {
    const input = {
      [HOSTILE]: HOSTILE,
      ['__proto__']: HOSTILE,
      slashes: '/\n\u2028//',
      legacy: ".{'\n",
    }
    const value = api.Date.forceDecode(input)
    for (const [key, sent] of Object.entries(input)) {
      expect(Object.getOwnPropertyDescriptor(value, key)?.value).toEqual(O.some(sent))
    }
    expect(api.Date.is({ slashes: '/' })).toBe(false)
    expect(api.default_.path).toBe(`/0${HOSTILE}`)
    expect(Object.keys(api.default_.responses)).toEqual([HOSTILE, '__proto__'])
  })

  it('leaves nothing unseen in the module', () => {
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}\u2028\u202e]/u)
  })

  it('gives each schema and operation a name of its own', () => {
    const kept = [
      'Date',
      'D',
      'Default',
      '_2fa',
      'Pet',
      'Pet2',
      'Option',
      'PetJson',
      'PetRequest',
      '名前',
    ]
    expect(Object.keys(api)).toEqual(expect.arrayContaining([...kept, 'pipe_', 'pet', 'delete_']))
    // The six operations send one more form of Pet.
    expect(Object.keys(api)).toHaveLength(AWKWARD_NAMES.length + 7)
  })
})

describe('a document that cannot be read', () => {
  const bomb = times(30, (level) => `a${level + 1}: &a${level + 1} [*a${level}, *a${level}]`).join(
    '\n',
  )
  const merges = times(
    30,
    (level) => `a${level + 1}: &a${level + 1} { <<: [*a${level}, *a${level}] }`,
  ).join('\n')

  it.each([
    ['a.json', '{\n  "a": tru,\n}', 'a.json:2:11: not valid JSON: unexpected ","'],
    ['a.json', '{ "a": [1', 'a.json:1:10: not valid JSON: unexpected end of the file'],
    ['a.json', '', 'a.json:1:1: not valid JSON'],
    ['a.json', 'null', 'a.json is neither OpenAPI nor JSON Schema'],
    ['a.json', Buffer.from('{"title":"é"}', 'latin1'), "a.json can't be read: save it as UTF-8"],
    ['a.yaml', 'a: 1\na: 2', 'a.yaml:2:1: not valid YAML: Map keys must be unique'],
    ['a.yaml', `a0: &a0 [1]\n${bomb}`, /a.yaml:\d+:\d+: its aliases expand to over \d+ values/],
    ['a.yaml', `a0: &a0 { a: 1 }\n${merges}`, 'its aliases expand to over'],
    ['a.yaml', 'a: &a { b: *a }', 'a.yaml:1:12: the alias *a is inside its anchor'],
    ['a.yaml', `a: ${'['.repeat(5000)}${']'.repeat(5000)}`, /nested/],
    [
      'a.json',
      `${'{"items":'.repeat(50_000)}1${'}'.repeat(50_000)}`,
      'nested over 256 levels deep',
    ],
    ['a.json', { openapi: '4.0.0' }, '#/openapi: OpenAPI 4.0.0 is not read'],
    [
      'a.json',
      openApi({ A: to('B') }),
      '#/components/schemas/A/$ref: "#/components/schemas/B" refers to nothing',
    ],
    ['a.json', openApi({ A: to('constructor') }), 'refers to nothing'],
    ['a.json', openApi({ A: { $ref: 'gone.json' } }), /A\/\$ref: there is no file .*gone.json/],
    ['a.json', openApi({ A: { $ref: '.' } }), 'is not a file'],
    [
      'a.json',
      openApi({ A: { $ref: 'https://api.invalid/a.json#/A' } }),
      'https://api.invalid/a.json is an address, and is never fetched: save it',
    ],
    ['a.json', openApi({ A: to('B'), B: to('A') }), /schemas\/A: its references form a cycle/],
    ['a.json', openApi({ A: { allOf: [to('B')] }, B: { allOf: [to('A')] } }), 'form a cycle'],
    ['a.json', openApi({ A: { anyOf: [to('A'), string] } }), 'form a cycle'],
    [
      'a.json',
      openApi({}, { '/': { $ref: '#/paths/~1' } }),
      '#/paths/~1: its references form a cycle',
    ],
    [
      'a.json',
      openApi(named(20_000, (index) => (index < 19_999 ? to(`A${index + 1}`) : string))),
      'nested too deeply',
    ],
  ])('gets one clear error (%#)', (name, content, message) => {
    const run = () => translate(save(name, content))
    expect(run).toThrow(message)
    expect(run).toThrow(Refusal)
  })

  it('may be absent, or a folder', () => {
    expect(() => translate('absent.json')).toThrow('there is no file absent.json')
    expect(() => translate(folder)).toThrow('is not a file')
  })
})

describe('a document that could take for ever', () => {
  it('may have a long chain of objects', () => {
    const { api } = generated(
      openApi(named(3000, (index) => object({ next: to(`A${(index + 1) % 3000}`) }))),
    )
    expect(api.A0.is(nest(50, {}, (next) => ({ next })))).toBe(true)
  })

  it('may merge schemas that double at each level', () => {
    const doubling = (prefix: string, last: object) =>
      times(41, (level) => {
        const next = to(`${prefix}${level + 1}`)
        return [`${prefix}${level}`, level < 40 ? object({ l: next, r: next }) : last]
      })
    const schemas = Object.fromEntries([
      ...doubling('A', integer),
      ...doubling('B', { minimum: 1 }),
    ])
    const { Both } = generated(openApi({ ...schemas, Both: { allOf: [to('A0'), to('B0')] } })).api
    expect([1, 0].map((leaf) => Both.is(nest(40, leaf, (r) => ({ r }))))).toEqual([true, false])
  })

  it('gets a warning for a product of unions', () => {
    const allOf = times(30, (index) => ({
      anyOf: times(33, (key) => ({ required: [`${index}.${key}`] })),
    }))
    expect(generated(openApi({ A: { allOf } })).warnings).toEqual([
      expect.stringContaining('a union is not checked'),
    ])
  })
})
