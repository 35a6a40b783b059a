import * as data from './inputs.mjs'
import * as shapes from './shapes.mjs'

const { times } = data

/**
 * - `inputs` takes a scale where size can grow.
 * - Each `damage` breaks one of the shape's checks: a function changes an input, and a value replaces it.
 * - `finePoints` are damage that a library may let pass. One that does is said to do less work.
 * - `revive` is a reviver for `JSON.parse`, where inputs have more in them than JSON has.
 * - `needs` lists the words of the vocabulary that not every library has.
 */
const valid = {
  small: {
    title: 'small nested object',
    shape: shapes.small,
    inputs: () => times(60, data.user),
    damage: [(x) => (x.address.zip = 'LS1'), (x) => delete x.name, (x) => (x.tags = [1])],
  },
  webhook: {
    title: 'pull_request webhook',
    shape: shapes.inferred(data.webhooks),
    inputs: () => data.webhooks,
    damage: [
      (x) => (x.pull_request.user.id = 'one'),
      (x) => delete x.pull_request.base.sha,
      (x) => (x.sender.login = null),
    ],
  },
  dictionary: {
    title: 'dictionary (mime-db)',
    shape: shapes.mimeTypes,
    inputs: (scale = 1) => times(3, () => data.mimeTypes(scale)),
    damage: [(x) => (x['text/html'].extensions = 'html')],
  },
  rows: {
    title: '10,000 rows',
    shape: shapes.rows,
    inputs: (scale = 1) => times(3, (k) => times(10_000 * scale, (n) => data.row(n + k))),
    damage: [(x) => (x[9000].status = 'lost')],
  },
  union: {
    title: 'tagged union of 25',
    shape: shapes.event,
    inputs: () => times(100, data.event),
    damage: [(x) => (x.type = 'other'), (x) => (x.at = 'noon')],
  },
  tree: {
    title: 'tree of 1,000 nodes',
    shape: shapes.tree,
    inputs: (scale = 1) => times(3, () => data.node(1000 * scale)),
    damage: [(x) => (x.children[2].children[1].size = null)],
  },
  pipeline: {
    title: 'checks and transforms',
    shape: shapes.order,
    inputs: () => times(60, data.order),
    damage: [
      (x) => (x.customer = ''),
      (x) => (x.customer = 'x'.repeat(51)),
      (x) => (x.slug = 'No'),
      (x) => (x.window.to = -1),
      (x) => (x.lines[0].quantity = 1.5),
      (x) => (x.lines[0].quantity = 100),
    ],
  },
  allOf: {
    title: 'allOf of three',
    shape: shapes.merged,
    needs: ['allOf'],
    inputs: () => times(60, data.file),
    damage: [(x) => (x.name = 1), (x) => delete x.updatedAt, (x) => (x.shared = 'yes')],
  },
  strict: {
    title: 'strict object',
    shape: shapes.strict,
    needs: ['strictObject'],
    inputs: () => times(60, data.resident),
    damage: [(x) => (x.admin = true), (x) => (x.address.floor = 1), (x) => delete x.address.zip],
  },
  loose: {
    title: 'loose object',
    shape: shapes.loose,
    needs: ['looseObject'],
    inputs: () => times(60, data.residentWithMore),
    damage: [(x) => (x.id = '1'), (x) => delete x.address.zip],
  },
  structuredObject: {
    title: 'optional fields',
    shape: shapes.profile,
    inputs: () => times(64, data.profile),
    damage: [(x) => delete x.name, (x) => (x.age = 'old'), (x) => (x.bio = null)],
  },
  formats: {
    title: 'uuid, email, date and int',
    shape: shapes.account,
    needs: ['uuid', 'email', 'dateFromIso', 'int'],
    inputs: () => times(60, data.account),
    damage: [
      (x) => (x.id = `g${x.id.slice(1)}`),
      (x) => (x.email = 'first.last@'),
      (x) => (x.createdAt = '2024-13-01T00:00:00.000Z'),
      (x) => (x.createdAt = 'January 1, 2024'),
      (x) => (x.logins = 1.5),
    ],
    finePoints: {
      'takes 30 February': (x) => (x.createdAt = '2024-02-30T00:00:00.000Z'),
      'takes an unsafe integer': (x) => (x.logins = 2 ** 60),
    },
  },
  untagged: {
    title: 'untagged union of 4',
    shape: shapes.contact,
    inputs: () => times(60, data.contact),
    damage: [7, { email: '' }, { phone: '', country: '44' }, { street: '', city: null }],
  },
  countries: {
    title: 'small dictionaries (countries)',
    shape: shapes.country,
    inputs: () => data.countries,
    damage: [
      (x) => (x.languages.eng = 1),
      (x) => delete x.translations.fra.common,
      (x) => (x.currencies.EUR = 'euro'),
    ],
  },
  product: {
    title: 'product with checks',
    shape: shapes.product,
    inputs: () => times(20, data.product),
    revive: (key, value) => (key.endsWith('At') && value.endsWith('Z') ? new Date(value) : value),
    damage: [
      (x) => (x.name = ''),
      (x) => (x.maker = 'Harrow, Finch, Northgate, Pellam and Daughters'),
      (x) => (x.price = 0),
      (x) => (x.percentOff = 95),
      (x) => (x.stock = -1),
      (x) => (x.tags[1] = null),
      (x) => (x.tags[4] = ''),
      (x) => (x.images[0].takenAt = 'last spring'),
      (x) => (x.images[1].format = 'tiff'),
      (x) => (x.images[2].url = 'goods/7002.png'),
      (x) => (x.ratings[0].stars = 6),
      (x) => delete x.ratings[0].comment,
      (x) => (x.ratings[0].images[0].bytes = '48 kB'),
      (x) => (x.ratings[1].images[0].caption = ''),
      (x) => (x.ratings[1].images[1].url = 'https://images example.com/1.png'),
    ],
    finePoints: {
      'takes a URL of any scheme': (x) => (x.images[0].url = 'ftp://example.com/1.png'),
      'takes a port over 65535': (x) => (x.images[0].url = 'https://example.com:70000/1.png'),
    },
  },
}

/** A workload whose bad inputs each have all of its damage, and so that many `issues`. */
const withAllDamage = (name, task, prefix) => {
  const { title, damage } = valid[name]
  return {
    ...valid[name],
    name,
    task,
    title: `${prefix}${title}, ${damage.length} issues`,
    damage: [(x) => damage.forEach((change) => change(x))],
    issues: damage.length,
  }
}

const payments = {
  name: 'payments',
  task: 'encode',
  title: 'encoding 100 rows',
  shape: shapes.payments,
  needs: ['option'],
  inputs: () => times(3, (k) => times(100, (n) => data.payment(n + k))),
  damage: [(x) => (x[90].note = 1), (x) => (x[90].method.kind = 'cheque')],
}

const variants = (task, names, prefix) =>
  names.map((name) => ({ ...valid[name], name, task, title: `${prefix}${valid[name].title}` }))

/** How often a decoder is used that is used a few times. */
export const FEW = 10

export const workloads = [
  ...variants('decode', Object.keys(valid), ''),
  payments,
  ...variants('reject', ['small', 'webhook', 'union'], 'unread: '),
  withAllDamage('product', 'reject', 'unread: '),
  ...variants('explain', ['small', 'webhook', 'union'], 'read: '),
  withAllDamage('product', 'explainAll', 'all read: '),
  ...variants('is', ['small', 'webhook', 'rows', 'product'], 'is: '),
  withAllDamage('product', 'isNot', 'is: '),
  ...variants('build', ['product'], 'no decode: '),
  ...variants('define', ['small', 'webhook', 'product'], 'one decode: '),
  ...variants('few', ['small', 'webhook'], `${FEW} decodes: `),
]

/** What a command line may call a workload. */
export const namesOf = ({ name, task }) => [name, task, `${name}:${task}`]

/** As they would come off the wire. */
export const parsed = (values, revive) =>
  values.map((value) => JSON.parse(JSON.stringify(value), revive))

const texts = new Map()

/** Fresh copies of a workload's valid inputs. */
export const inputsOf = ({ name, inputs, revive }) => {
  if (!texts.has(name))
    texts.set(
      name,
      inputs().map((input) => JSON.stringify(input)),
    )
  return texts.get(name).map((text) => JSON.parse(text, revive))
}

/**
 * They are parsed again. A change can leave an object in a slower form than any from the wire, and
 * code that has seen one such object stays slower on all.
 */
export const damaged = (workload, damage = workload.damage) =>
  parsed(
    inputsOf(workload).map((input, n) => {
      const change = damage[n % damage.length]
      if (typeof change !== 'function') return change
      change(input)
      return input
    }),
    workload.revive,
  )
