// The limit: straight-line code for each shape, with no paths, messages or limits. It gives null
// for any failure.
import { isOrdered, SLUG, toCents, toLower } from '../shapes.mjs'

const refuse = () => {
  throw null
}
const string = (x) => (typeof x === 'string' ? x : refuse())
const number = (x) => (Number.isFinite(x) ? x : refuse())
const boolean = (x) => (typeof x === 'boolean' ? x : refuse())
const object = (x) => (typeof x === 'object' && x !== null && !Array.isArray(x) ? x : refuse())
const array = (x) => (Array.isArray(x) ? x : refuse())

const small = (x) => ({
  id: number(object(x).id),
  name: string(x.name),
  active: boolean(x.active),
  nickname: x.nickname === null ? null : string(x.nickname),
  tags: array(x.tags).map(string),
  address: {
    street: string(object(x.address).street),
    city: string(x.address.city),
    zip: number(x.address.zip),
  },
})

const dictionary = (x) => {
  const output = {}
  for (const key of Object.keys(object(x))) {
    const { source, charset, compressible, extensions } = object(x[key])
    const facts = (output[key] = {})
    if (source !== undefined) facts.source = string(source)
    if (charset !== undefined) facts.charset = string(charset)
    if (compressible !== undefined) facts.compressible = boolean(compressible)
    if (extensions !== undefined) facts.extensions = array(extensions).map(string)
  }
  return output
}

const row = (x) => ({
  id: number(object(x).id),
  sku: string(x.sku),
  price: number(x.price),
  inStock: boolean(x.inStock),
  status: x.status === 'new' || x.status === 'paid' || x.status === 'sent' ? x.status : refuse(),
  note: x.note === null ? null : string(x.note),
})

const union = (x) => {
  switch (object(x).type) {
    case 'event.a':
      return { type: x.type, at: number(x.at), a: string(x.a) }
    case 'event.b':
      return { type: x.type, at: number(x.at), b: string(x.b) }
    case 'event.c':
      return { type: x.type, at: number(x.at), c: string(x.c) }
    case 'event.d':
      return { type: x.type, at: number(x.at), d: string(x.d) }
    case 'event.e':
      return { type: x.type, at: number(x.at), e: string(x.e) }
    case 'event.f':
      return { type: x.type, at: number(x.at), f: string(x.f) }
    case 'event.g':
      return { type: x.type, at: number(x.at), g: string(x.g) }
    case 'event.h':
      return { type: x.type, at: number(x.at), h: string(x.h) }
    case 'event.i':
      return { type: x.type, at: number(x.at), i: string(x.i) }
    case 'event.j':
      return { type: x.type, at: number(x.at), j: string(x.j) }
    case 'event.k':
      return { type: x.type, at: number(x.at), k: string(x.k) }
    case 'event.l':
      return { type: x.type, at: number(x.at), l: string(x.l) }
    case 'event.m':
      return { type: x.type, at: number(x.at), m: string(x.m) }
    case 'event.n':
      return { type: x.type, at: number(x.at), n: string(x.n) }
    case 'event.o':
      return { type: x.type, at: number(x.at), o: string(x.o) }
    case 'event.p':
      return { type: x.type, at: number(x.at), p: string(x.p) }
    case 'event.q':
      return { type: x.type, at: number(x.at), q: string(x.q) }
    case 'event.r':
      return { type: x.type, at: number(x.at), r: string(x.r) }
    case 'event.s':
      return { type: x.type, at: number(x.at), s: string(x.s) }
    case 'event.t':
      return { type: x.type, at: number(x.at), t: string(x.t) }
    case 'event.u':
      return { type: x.type, at: number(x.at), u: string(x.u) }
    case 'event.v':
      return { type: x.type, at: number(x.at), v: string(x.v) }
    case 'event.w':
      return { type: x.type, at: number(x.at), w: string(x.w) }
    case 'event.x':
      return { type: x.type, at: number(x.at), x: string(x.x) }
    case 'event.y':
      return { type: x.type, at: number(x.at), y: string(x.y) }
    default:
      return refuse()
  }
}

const tree = (x) => ({
  name: string(object(x).name),
  size: number(x.size),
  children: array(x.children).map(tree),
})

const line = (x) => {
  const { quantity, price } = object(x)
  if (!Number.isInteger(quantity) || quantity < 1 || quantity > 99) refuse()
  return { quantity, price: toCents(number(price)) }
}

const pipeline = (x) => {
  const customer = string(object(x).customer)
  const window = { from: number(object(x.window).from), to: number(x.window.to) }
  if (customer.length < 1 || customer.length > 50) refuse()
  if (!SLUG.test(string(x.slug)) || !isOrdered(window)) refuse()
  return { customer: toLower(customer), slug: x.slug, window, lines: array(x.lines).map(line) }
}

/** The webhook has hundreds of fields, so a template writes it out in the same style. */
const writtenOut = (shape) => {
  const functions = []
  const declare = (body) => {
    const name = `f${functions.length}`
    functions.push(`const ${name} = (x) => { ${body} }`)
    return (x) => `${name}(${x})`
  }
  const root = shape({
    string: (x) => `string(${x})`,
    number: (x) => `number(${x})`,
    boolean: (x) => `boolean(${x})`,
    nullable: (inner) => (x) => `(${x} === null ? null : ${inner(x)})`,
    array: (item) => declare(`return array(x).map((y) => ${item('y')})`),
    object: (required, optional) =>
      declare(`object(x)
        const output = { ${Object.entries(required).map(([key, field]) => `${key}: ${field(`x.${key}`)}`)} }
        ${Object.entries(optional)
          .map(([key, field]) => `if (x.${key} !== undefined) output.${key} = ${field(`x.${key}`)}`)
          .join('\n')}
        return output`),
  })
  const helpers = { string, number, boolean, object, array }
  // eslint-disable-next-line no-new-func
  const make = new Function(
    ...Object.keys(helpers),
    `${functions.join('\n')}\nreturn (x) => ${root('x')}`,
  )
  return make(...Object.values(helpers))
}

const decoders = { small, dictionary, rows: (x) => array(x).map(row), union, tree, pipeline }

export const standard = {
  schemaOf: ({ name, shape }) => decoders[name] ?? writtenOut(shape),
  decoder: (decode) => (input) => {
    try {
      return decode(input)
    } catch {
      return null
    }
  },
  isOk: (result) => result !== null,
  valueOf: (result) => result,
}
