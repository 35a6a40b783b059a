// npx tsx docs/examples/signup.ts
// A plain HTML form that shows each error beside its field. The same decoder takes JSON.
import { serve } from '@hono/node-server'
import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import { en } from 'fp-decode/locales'
import * as DT from 'fp-decode/task'
import * as A from 'fp-ts/lib/Array.js'
import * as E from 'fp-ts/lib/Either.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { html } from 'hono/html'

const TOPICS = ['parsers', 'types', 'testing'] as const

const account = pipe(
  D.object({
    name: pipe(D.string, D.minLength(3), D.maxLength(30)),
    age: pipe(D.int, D.min(13)),
    newsletter: D.boolean,
    topics: D.nonEmptyArray(D.literalUnion(...TOPICS)),
    // A row that is left empty is None.
    links: D.array(D.optional(D.object({ label: D.string, url: D.url }))),
    avatar: D.optional(
      pipe(
        D.instanceOf(File),
        D.refine(({ type }) => type.startsWith('image/'), 'Choose an image'),
      ),
    ),
    password: pipe(D.string, D.minLength(12), D.sensitive),
    confirm: D.sensitive(D.string),
  }),
  D.refineFields(
    ['password', 'confirm'],
    ({ password, confirm }) => password === confirm,
    'The passwords differ',
  ),
)
type Account = D.Output<typeof account>

// These stand for a database.
const names = new Set(['admin'])
const isFree = (name: string) => TE.tryCatch(async () => !names.has(name), E.toError)

const register = ({ name, age, newsletter, topics, links, avatar }: Account) => {
  names.add(name)
  const file = O.toUndefined(avatar)
  const picture = file ? `${file.name} (${file.size} bytes)` : null
  return { name, age, newsletter, topics, links: A.compact(links), avatar: picture }
}

const withFreeName = DT.checkAt(['name'], isFree, 'This name is taken')
const accountFromForm = withFreeName(fromForm(account))
const accountFromJson = withFreeName(D.fromJson(account))

// `html` escapes all that is put into it.
const page = (title: string, content: unknown) =>
  html`<!doctype html>
    <html lang="en">
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width">
    <title>${title}</title>
    <style>
      body { font: 16px/1.4 system-ui, sans-serif; max-width: 34rem; margin: 1.5rem auto; padding: 0 1rem }
      label { display: block; margin-top: 0.75rem }
      input, select, button { font: inherit; box-sizing: border-box }
      input:not([type=checkbox]), select { display: block; width: 100% }
      button { margin-top: 1rem }
      .row { display: grid; grid-template-columns: 1fr 2fr; gap: 1rem }
      .error { color: #b00020; margin-top: 0.25rem; overflow-wrap: anywhere }
      [aria-invalid=true] { outline: 2px solid #b00020 }
    </style>
    <h1>${title}</h1>
    ${content}`

const formPage = (typed = new FormData(), errors: Record<string, string[]> = {}) => {
  const textsOf = (name: string) => typed.getAll(name).filter(D.string.is)
  const errorOf = (name: string) =>
    html`<div class="error" id="${name}-error">${errors[name]?.join('; ')}</div>`
  const named = (name: string) =>
    html`name="${name}" aria-describedby="${name}-error" aria-invalid="${String(name in errors)}"`

  const field = (label: string, name: string, control: unknown) =>
    html`<div><label>${label} ${control}</label>${errorOf(name)}</div>`
  const text = (label: string, name: string, mode = 'text') =>
    field(label, name, html`<input ${named(name)} inputmode="${mode}" value="${textsOf(name)[0]}">`)
  // A password is never sent back, and a file can't be.
  const blank = (label: string, name: string, type: string) =>
    field(label, name, html`<input ${named(name)} type="${type}">`)

  const options = TOPICS.map(
    (topic) =>
      html`<option ${textsOf('topics').includes(topic) ? 'selected' : ''}>${topic}</option>`,
  )
  const rows = [0, 1, 2].map(
    (index) => html`<div class="row">
      ${text(`Link ${index + 1}`, `links[${index}].label`)}
      ${text('Address', `links[${index}].url`, 'url')}
    </div>`,
  )
  const ticked = typed.has('newsletter') ? 'checked' : ''

  return page(
    'Sign up',
    html`<form method="post" enctype="multipart/form-data">
      ${errorOf('')}
      ${text('Name', 'name')}
      ${text('Age', 'age', 'numeric')}
      ${field('Send me news', 'newsletter', html`<input ${named('newsletter')} type="checkbox" ${ticked}>`)}
      ${field('Topics', 'topics', html`<select ${named('topics')} multiple size="3">${options}</select>`)}
      ${rows}
      ${blank('Picture', 'avatar', 'file')}
      ${blank('Password', 'password', 'password')}
      ${blank('Password again', 'confirm', 'password')}
      <button>Sign up</button>
    </form>`,
  )
}

const welcomePage = (profile: object) =>
  page('Welcome', html`<pre>${JSON.stringify(profile, null, 2)}</pre>`)

const inPlainWords = flow(D.mapMessages(en), D.fieldErrors)

/** Any other Left is the database's. Hono logs what is thrown, and answers 500 without quoting it. */
const errorsOf = (error: Error) => {
  if (error instanceof D.DecoderError) return inPlainWords(error)
  throw error
}

const app = new Hono()
  .use(bodyLimit({ maxSize: 2_000_000 }))
  .get('/', (context) => context.html(formPage()))
  .post('/', async (context) => {
    const form = await context.req.formData().catch(() => undefined)
    return pipe(
      await accountFromForm(form)(),
      E.matchW(
        (error) => context.html(formPage(form, errorsOf(error)), 400),
        (value) => context.html(welcomePage(register(value)), 201),
      ),
    )
  })
  .post('/api', async (context) =>
    pipe(
      await accountFromJson(await context.req.text())(),
      E.matchW(
        (error) => context.json({ errors: errorsOf(error) }, 400),
        (value) => context.json(register(value), 201),
      ),
    ),
  )

serve(
  { fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) },
  ({ port }) => console.log(`http://127.0.0.1:${port}`),
)
