import * as D from 'fp-decode'
import { commaSeparated, flag, fromForm, fromHeaders } from 'fp-decode/coerce'
import { compile } from 'fp-decode/compile'
import { toOpenApiParameters } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'

type Any = D.Decoder<unknown>

const string = { type: 'string' }
const tree: Any = D.object({ next: D.optional(D.recursive(() => tree)) })

describe.each(['3.0', '3.1'] as const)('OpenAPI %s', (version) => {
  const of = (decoder: Any, location: 'query' | 'path' | 'header' = 'query') =>
    toOpenApiParameters(decoder, { in: location, version })
  const only = (a: Any) => of(D.object({ a }))[0]

  const search = pipe(
    D.object({
      q: pipe(D.string, D.annotate({ id: 'Q', description: 'Words', deprecated: true })),
      page_size: pipe(
        D.number,
        D.max(50),
        D.withDefault(() => 20),
      ),
      tags: D.array(D.string),
    }),
    D.renameKeys({ page_size: 'pageSize' }),
  )

  it("lists the fields under the sender's names", () => {
    expect(of(search)).toStrictEqual([
      {
        name: 'q',
        in: 'query',
        required: true,
        description: 'Words',
        deprecated: true,
        schema: string,
      },
      {
        name: 'page_size',
        in: 'query',
        required: false,
        schema: { type: 'number', maximum: 50, default: 20 },
      },
      {
        name: 'tags',
        in: 'query',
        required: false,
        style: 'form',
        explode: true,
        schema: { type: 'array', items: string },
      },
    ])
  })

  it('sees through fromForm, and what is around it', () => {
    const form = fromForm(search)
    for (const decoder of [
      form,
      compile(form),
      D.withMessage('no')(form),
      form.andThen(String),
      D.oneOf(form),
      D.recursive(() => form),
    ])
      expect(of(decoder)).toEqual(of(search))
    expect(of(fromForm(D.allOf(search, D.object({ b: D.int }))))).toHaveLength(4)
  })

  it.each([
    [D.string, true],
    [D.literal(true), true],
    [D.nonEmptyArray(D.int), true],
    [D.object({ b: D.int }), true],
    [D.minLength(1)(commaSeparated(D.int)), true],
    [commaSeparated(D.int), false],
    [flag, false],
    [D.boolean, false],
    [D.array(D.int), false],
    [D.setFromArray(D.int), false],
    [D.nullable(D.int), false],
    [D.optionalKey(D.int), false],
    [D.record(D.int), false],
    [D.object({ b: D.boolean }), false],
  ] as [Any, boolean][])('requires what fromForm does (%#)', (a, required) => {
    expect(only(a).required).toBe(required)
    expect(fromForm(D.object({ a })).is('')).toBe(!required)
  })

  it('describes what a text can say', () => {
    expect(only(D.nullable(D.string)).schema).toEqual(string)
    expect(only(D.withFallback(() => '')(D.string)).schema).toEqual(string)
    expect(only(D.date).schema).toEqual({ type: 'string', format: 'date-time' })
    expect(only(D.bigint).schema).toEqual({ type: 'integer' })
    expect(only(D.fromJson(tree)).schema).toEqual(string)
  })

  it('has deepObject for one level, and a name for each field of a deeper object', () => {
    const price = D.object({ min: D.int, exact: D.boolean })
    expect(only(price)).toMatchObject({
      style: 'deepObject',
      explode: true,
      schema: { required: ['min'] },
    })
    const filter = D.object({ price, tags: D.array(D.string), q: D.string })
    const outline = (decoder: Any) =>
      of(decoder).map(({ name, style, required }) => [name, style, required])
    expect(outline(D.object({ filter }))).toEqual([
      ['filter[price]', 'deepObject', true],
      ['filter[tags]', 'form', false],
      ['filter[q]', undefined, true],
    ])
    expect(of(D.partial(D.object({ filter }))).some(({ required }) => required)).toBe(false)
    expect(
      fromForm(D.object({ filter })).forceDecode(
        'filter[price][min]=1&filter[tags]=a&filter[tags]=b&filter[q]=c',
      ),
    ).toEqual({ filter: { price: { min: 1, exact: false }, tags: ['a', 'b'], q: 'c' } })
  })

  it('has a flag as a boolean, since allowEmptyValue would say that `?a=` is as good as none', () => {
    for (const a of [flag, D.optional(flag)]) expect(only(a)).toEqual(only(D.boolean))
    const form = fromForm(D.object({ a: flag }))
    expect(['a=true', 'a=false'].map(form.forceDecode)).toEqual([{ a: true }, { a: false }])
  })

  it('has commaSeparated as an array that is sent as one text', () => {
    const ids = D.maxLength(3)(commaSeparated(D.number))
    const schema = { type: 'array', items: { type: 'number' }, maxItems: 3 }
    const inQuery = { in: 'query', required: false, style: 'form', explode: false, schema }
    expect(only(D.optional(ids))).toEqual({ name: 'a', ...inQuery })
    expect(only(D.withDefault(() => [1])(commaSeparated(D.int))).schema.default).toEqual([1])
    expect(only(D.object({ ids }))).toEqual({ name: 'a[ids]', ...inQuery })
    expect(of(fromForm(D.object({ ids })))).toEqual([{ name: 'ids', ...inQuery }])
    for (const location of ['path', 'header'] as const)
      expect(of(D.object({ ids }), location)).toEqual([
        { name: 'ids', in: location, required: true, schema },
      ])
    expect(of(fromForm(D.object({ ids })), 'header')[0].required).toBe(false)
  })

  it('has a text where a string comes before commaSeparated', () => {
    expect(only(D.compose(commaSeparated(D.int))(D.string)).schema).toEqual(string)
  })

  it('has a text for each commaSeparated in a record or an array', () => {
    const [a, b] = [D.record(commaSeparated(D.int)), D.array(commaSeparated(D.int))]
    expect(
      of(D.object({ a, b })).map(({ style, explode, schema }) => [style, explode, schema]),
    ).toEqual([
      ['deepObject', true, { type: 'object', additionalProperties: string }],
      ['form', true, { type: 'array', items: string }],
    ])
    expect(fromForm(D.object({ a, b })).forceDecode('a[x]=1,2&b=3,4&b=5')).toEqual({
      a: { x: [1, 2] },
      b: [[3, 4], [5]],
    })
  })

  it('has the rest of a field, and no parameter for the rest of the whole', () => {
    const open = D.withRest(D.number)(D.object({ q: D.string }))
    expect(only(open).schema.additionalProperties).toEqual({ type: 'number' })
    expect(of(open).map(({ name }) => name)).toEqual(['q'])
  })

  it('has the formats of text', () => {
    expect(only(D.uri).schema).toMatchObject({ type: 'string', format: 'uri' })
    const time = new RegExp(only(D.localTime).schema.pattern as string)
    expect(['09:30', '24:00'].map((text) => time.test(text))).toEqual([true, false])
  })

  it('describes headers as fromHeaders reads them', () => {
    const headers = D.object({
      'X-Dry-Run': D.boolean,
      'X-Tags': D.array(D.string),
      'X-Debug': flag,
      'X-Tone': D.withDefault(() => 'plain')(D.string),
    })
    const parameters = of(fromHeaders(headers), 'header')
    expect(parameters).toEqual(of(headers, 'header'))
    expect(parameters.map(({ schema }) => schema)).toEqual([
      { type: 'boolean' },
      { type: 'array', items: string },
      { type: 'boolean' },
      { ...string, default: 'plain' },
    ])
    const sent = { 'X-Dry-Run': 'true', 'X-Tags': 'a,b', 'X-Debug': 'true', 'X-Tone': 'dry' }
    for (const { name, required } of parameters)
      expect([name, fromHeaders(headers).is({ ...sent, [name]: undefined })]).toEqual([
        name,
        !required,
      ])
    expect(JSON.stringify(of(D.sensitive(fromHeaders(headers)), 'header'))).not.toContain('plain')
  })

  it('leaves out the headers for which OpenAPI ignores a parameter', () => {
    const { string: text } = D
    const decoder = D.object({ Authorization: text, accept: text, 'Content-Type': text, Via: text })
    expect(of(decoder, 'header').map(({ name }) => name)).toEqual(['Via'])
    expect(of(decoder)).toHaveLength(4)
  })

  it('requires all of a path, and not all headers', () => {
    const decoder = D.object({ id: D.optional(D.string) })
    expect(of(decoder, 'path')).toEqual([
      { name: 'id', in: 'path', required: true, schema: string },
    ])
    expect(of(decoder, 'header')).toEqual([
      { name: 'id', in: 'header', required: false, schema: string },
    ])
  })

  it.each([
    [D.string, 'query', /at the root, there is no one list of names/],
    [D.record(D.string), 'query', /at the root/],
    [D.oneOf(D.object({ a: D.int }), D.object({ b: D.int })), 'query', /at the root/],
    [
      D.object({ a: D.object({ b: D.array(D.object({ c: D.int })) }) }),
      'query',
      /at a.b, .*no style.*fromJson/,
    ],
    [D.object({ a: D.array(D.array(D.int)) }), 'query', /at a, .*no style/],
    [D.object({ a: D.record(D.array(D.int)) }), 'query', /at a, .*no style/],
    [D.object({ a: D.oneOf(D.int, D.object({ b: D.int })) }), 'query', /at a, .*no style/],
    [D.object({ tree }), 'query', /at tree.*recursive/],
    [D.object({ a: D.array(D.int) }), 'path', /at a, a path parameter is one text/],
    [D.object({ a: D.object({ b: D.int }) }), 'header', /at a, a header parameter is one text/],
    [D.object({}), 'cookie', /in: pass/],
  ] as [Any, 'query', RegExp][])(
    "refuses what can't be a parameter (%#)",
    (decoder, location, message) => {
      expect(() => of(decoder, location)).toThrow(message)
      expect(() => of(decoder, location)).toThrow(TypeError)
    },
  )

  it('shows no default or example of a secret', () => {
    const key = pipe(
      D.string,
      D.annotate({ examples: ['hunter2'] }),
      D.withDefault(() => 'hunter2'),
    )
    const open = D.object({ key })
    const shows = (decoder: Any) => JSON.stringify(of(decoder)).includes('hunter2')
    const hidden: Any[] = [
      D.object({ key: D.sensitive(key) }),
      D.object({ key: D.sensitive(commaSeparated(key)) }),
      D.sensitive(open),
      D.sensitive(fromForm(open)),
    ]
    expect([open, fromForm(open)].map(shows)).toEqual([true, true])
    expect([...hidden, ...hidden.map(fromForm)].map(shows)).not.toContain(true)
  })
})
