import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { transformSync } from 'esbuild'
import * as D from 'fp-decode'
import * as coerce from 'fp-decode/coerce'
import * as functions from 'fp-ts/lib/function.js'
import { type Options, translate } from '../../../src/cli/generate/translate.js'
import { scratch } from '../../support/process.js'

export const folder = scratch()
export const SHELTER = join(__dirname, 'shelter.yaml')

export const save = (name: string, content: unknown) => {
  const file = join(folder, name)
  mkdirSync(dirname(file), { recursive: true })
  const isRaw = typeof content === 'string' || ArrayBuffer.isView(content)
  writeFileSync(file, isRaw ? (content as string) : JSON.stringify(content))
  return file
}

const MODULES: Record<string, unknown> = {
  'fp-decode': D,
  'fp-decode/coerce': coerce,
  'fp-ts/lib/function.js': functions,
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the module is made as the test runs
export const load = (text: string): Record<string, any> => {
  const { code } = transformSync(text, { loader: 'ts', format: 'cjs' })
  const module = { exports: {} }
  // eslint-disable-next-line no-new-func -- node:vm would run it outside the test's realm
  new Function('module', 'require', code)(module, (name: string) => MODULES[name])
  return module.exports
}

export const fromFile = (file: string, options?: Options) => {
  const { text, warnings } = translate(file, options)
  return { text, api: load(text), warnings: warnings.map(({ at, message }) => `${at}: ${message}`) }
}

export const generated = (document: unknown, options?: Options) =>
  fromFile(save('document.json', document), options)

export const openApi = (schemas: object, paths: object = {}, openapi = '3.0.3') => ({
  openapi,
  paths,
  components: { schemas },
})

export const to = (name: string) => ({ $ref: `#/components/schemas/${name}` })

export const object = (properties: object, ...required: string[]) => ({
  type: 'object',
  properties,
  required,
})

export const [string, integer] = [{ type: 'string' }, { type: 'integer' }]
