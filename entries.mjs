import { readdirSync, readFileSync } from 'node:fs'

const { exports } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'))

const files = readdirSync(new URL('src', import.meta.url), { recursive: true }).map(
  (file) => `src/${file.replaceAll('\\', '/')}`,
)

const sourceOf = (name) => files.find((file) => file.endsWith(`/${name}/index.ts`))

/**
 * The source of each entry point but the main one. `fp-decode/encode` is the `index.ts` of the
 * folder `encode`, in whichever group that is.
 */
export const ENTRIES = Object.fromEntries(
  Object.keys(exports)
    .filter((subpath) => subpath !== '.' && !subpath.endsWith('.json'))
    .map((subpath) => subpath.slice('./'.length))
    .map((name) => [name, sourceOf(name)]),
)

export const MAIN_ENTRY = 'src/index.ts'
