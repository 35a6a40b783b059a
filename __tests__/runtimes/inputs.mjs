// Has Chromium submit every type of HTML input to `fromForm`. To run it alone, after `npm run build`
// and an `npm ci` in this folder: node __tests__/runtimes/inputs.mjs
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { launch } from './browser.mjs'

const none = { _tag: 'None' }
const some = (value) => ({ _tag: 'Some', value })

const MULTIPART = 'multipart/form-data'

const ENCODINGS = [
  'method="get"',
  'method="post" enctype="application/x-www-form-urlencoded"',
  `method="post" enctype="${MULTIPART}"`,
]

const typing = (text) => (input) => input.fill(text)

/**
 * For each name: its HTML, its decoder, what the user does, and the value. `untouched` is the value
 * where the user does nothing.
 */
const controlsOf = (D, { commaSeparated, flag }) => {
  const typed = (type, decoder, text, value = text, more = '') => ({
    html: `<input name="NAME" type="${type}" ${more}>`,
    decoder: D.optional(decoder),
    use: typing(text),
    value: some(value),
    untouched: none,
  })
  const ticked = (html, decoder, value, untouched) => ({
    html,
    decoder,
    use: (inputs) => inputs.last().check(),
    value,
    untouched,
  })
  const selected = (more, decoder, options, value, untouched) => ({
    html: `<select name="NAME" ${more}><option></option><option>1</option><option>2</option></select>`,
    decoder,
    use: (input) => input.selectOption(options),
    value,
    untouched,
  })
  const constant = (html, decoder, value) => ({ html, decoder, value, untouched: value })
  const checkbox = '<input name="NAME" type="checkbox">'
  const choices = (type) =>
    [1, 2].map((value) => `<input name="NAME" type="${type}" value="${value}">`).join('')

  return {
    text: typed('text', D.string, '007 Zoë & 😀 +%'),
    search: typed('search', D.trim(D.string), ' tea ', 'tea'),
    password: typed('password', D.sensitive(D.string), ' hunter2 '),
    tel: typed('tel', D.string, '+44 20 7946 0000'),
    url: typed('url', D.url, 'https://example.com/?a=1&b'),
    email: typed('email', D.email, 'ada@example.com'),
    emails: typed(
      'email',
      commaSeparated(D.email),
      'a@b.co, c@d.co',
      ['a@b.co', 'c@d.co'],
      'multiple',
    ),
    number: typed('number', D.number, '-.5', -0.5, 'step="any"'),
    point: typed('number', D.int, '5.0', 5),
    exponent: typed('number', D.int, '1e3', 1000),
    date: typed('date', D.date, '2024-02-29', new Date('2024-02-29')),
    time: typed('time', D.localTime, '09:30'),
    seconds: typed('time', D.localTime, '09:30:15.25', undefined, 'step="any"'),
    local: typed('datetime-local', D.localDateTime, '2024-02-29T09:30'),
    month: typed('month', D.regex(/^\d{4}-\d\d$/), '2024-02'),
    week: typed('week', D.regex(/^\d{4}-W\d\d$/), '2024-W09'),
    spaces: { ...typed('text', D.compose(D.email)(D.trim(D.string)), ' '), value: none },
    // These two can't be empty.
    range: { ...typed('range', D.int, '7', 7), untouched: some(50) },
    color: { ...typed('color', D.string, '#ff8800'), untouched: some('#000000') },
    textarea: {
      ...typed('text', D.normalizeNewlines(D.string), 'one\ntwo'),
      html: '<textarea name="NAME"></textarea>',
    },
    checkbox: ticked(checkbox, D.boolean, true, false),
    afterHidden: ticked(
      `<input name="NAME" type="hidden" value="0">${checkbox}`,
      D.withDefault(() => true)(D.boolean),
      true,
      false,
    ),
    checkboxes: ticked(choices('checkbox'), D.array(D.int), [2], []),
    radio: ticked(choices('radio'), D.optional(D.literalUnion(1, 2)), some(2), none),
    select: selected('', D.nullable(D.int), '2', some(2), none),
    multiple: selected('multiple', D.array(D.int), ['1', '2'], [1, 2], []),
    quantities: {
      html: '<input name="NAME" type="number"><input name="NAME" type="number">',
      decoder: D.array(D.optional(D.int)),
      use: (inputs) => inputs.last().fill('3'),
      value: [none, some(3)],
      untouched: [none, none],
    },
    hidden: constant('<input name="NAME" type="hidden" value="42">', D.int, 42),
    disabled: constant('<input name="NAME" value="1" disabled>', D.optional(D.int), none),
    // Only the button that was pressed is sent.
    save: constant('<button name="NAME">Save</button>', flag, true),
    submit: constant('<input name="NAME" type="submit">', flag, false),
    reset: constant('<input name="NAME" type="reset">', flag, false),
    button: constant('<input name="NAME" type="button">', flag, false),
  }
}

/** Gives the function that shows a form, has `act` submit it, and gives what the server was sent. */
const submitter = (server, page) => async (encoding, html, act) => {
  await page.setContent(
    `<form action="http://127.0.0.1:${server.address().port}/" accept-charset="utf-8" ${encoding}>${html}</form>`,
  )
  const [[form]] = await Promise.all([once(server, 'form'), page.waitForNavigation(), act()])
  return form
}

const startServer = async () => {
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request
    const body = new Response(await buffer(request), { headers })
    const { pathname, search } = new URL(url, 'http://127.0.0.1')
    if (pathname === '/') server.emit('form', method === 'GET' ? search : await body.formData())
    response.end('sent')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}

const checkControls = async ({ D, coerce, page, submit }, encoding) => {
  const controls = Object.entries(controlsOf(D, coerce))
  const each = (key) => Object.fromEntries(controls.map(([name, control]) => [name, control[key]]))
  const html = controls.map(([name, control]) => control.html.replaceAll('NAME', name)).join('\n')
  const decoder = coerce.fromForm(D.strict(D.object(each('decoder'))))

  const untouched = await submit(encoding, html, () => page.click('button'))
  assert.deepEqual(decoder.forceDecode(untouched), each('untouched'))

  const filled = await submit(encoding, html, async () => {
    for (const [name, { use }] of controls) await use?.(page.locator(`[name="${name}"]`))
    await page.click('button')
  })
  assert.deepEqual(decoder.forceDecode(filled), each('value'))
}

/** An image is a button that sends where it was pressed, as `at.x` and `at.y`. */
const checkImage = async ({ D, coerce, page, submit }, encoding) => {
  const html = '<input name="at" type="image" alt="Map" width="40" height="40">'
  const form = await submit(encoding, html, () => page.press('input', 'Enter'))
  const point = coerce.fromForm(D.field('at', D.object({ x: D.int, y: D.int })))
  assert.deepEqual(point.forceDecode(form), { x: 0, y: 0 })
}

const checkEditForm = async ({ D, coerce, page, submit }, encoding) => {
  const file = D.instanceOf(File).andThen(({ name, size }) => `${name}: ${size}`)
  const edit = coerce.fromForm(
    D.partial(
      D.object({ bio: D.nullable(D.string), picture: D.nullable(file), more: D.array(file) }),
    ),
  )
  const html = `<input name="bio" value="Hi"><input name="picture" type="file">
    <input name="more" type="file" multiple><button>Save</button>`

  const cleared = await submit(encoding, html, async () => {
    await page.fill('[name=bio]', '')
    await page.click('button')
  })
  assert.deepEqual(edit.forceDecode(cleared), { bio: none })
  if (!encoding.includes(MULTIPART)) return

  const upload = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) })
  const uploaded = await submit(encoding, html, async () => {
    await page.setInputFiles('[name=picture]', upload('me.png', '1234'))
    await page.setInputFiles('[name=more]', [upload('empty.txt', ''), upload('blob', '1')])
    await page.click('button')
  })
  assert.deepEqual(edit.forceDecode(uploaded), {
    bio: some('Hi'),
    picture: some('me.png: 4'),
    more: ['empty.txt: 0', 'blob: 1'],
  })
}

/** `project` is a folder from which `fp-decode` can be imported. */
export const checkInputs = async (project) => {
  const require = createRequire(join(project, 'package.json'))
  const [D, coerce] = [require('fp-decode'), require('fp-decode/coerce')]
  const server = await startServer()
  let browser
  try {
    browser = await launch()
    const page = await browser.newPage()
    const tools = { D, coerce, page, submit: submitter(server, page) }
    for (const encoding of ENCODINGS) {
      for (const check of [checkControls, checkImage, checkEditForm]) await check(tools, encoding)
    }
  } finally {
    await browser?.close()
    server.close().closeAllConnections()
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await checkInputs(fileURLToPath(new URL('../..', import.meta.url)))
  console.log('ok')
}
