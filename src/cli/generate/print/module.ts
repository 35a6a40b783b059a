import { getOrCreate } from '../../../core/util/cache.js'
import type { Declaration, Endpoint } from '../shape.js'
import { printDeclaration, printEndpoint } from './declarations.js'
import { type Names, pascalCase } from './names.js'
import { type Item, Plan } from './plan.js'
import type { Export, Form, Import, Scope, Style } from './scope.js'

export const HEADER =
  '// Written by `fp-decode generate`. To change it, change the document and run that again.\n'

/** The types are written out, so a program that uses the module needs no check of its insides. */
const OPT_OUTS = '/* eslint-disable */\n// @ts-nocheck\n'

/** What the module is to have, each with its name. */
export interface Contents {
  readonly schemas: readonly Declaration[]
  readonly endpoints: ReadonlyMap<string, Endpoint>
  readonly names: Names
  /** The name of a schema that the document names. */
  readonly nameOf: (declaration: Declaration) => string | undefined
}

const itemsOf = ({ params, query, headers, body, responses }: Endpoint): Item[] => {
  const inForm = (form: Form, parts: (Declaration | undefined)[]) =>
    parts.flatMap((declaration) => (declaration ? [{ declaration, form }] : []))
  return [
    ...inForm('request', [params, query, headers, body?.content]),
    ...inForm(
      'response',
      responses.map(([, content]) => content),
    ),
  ]
}

const printImports = (used: ReadonlyMap<Import, string>): string => {
  const from = (module: string, keyword: string, names: Import[]) => {
    const listed = names.filter((name) => used.has(name))
    const written = listed.map((name) =>
      used.get(name) === name ? name : `${name} as ${used.get(name)}`,
    )
    return listed.length > 0 ? `${keyword} { ${written.join(', ')} } from '${module}'\n` : ''
  }
  return [
    used.has('D') ? `import * as ${used.get('D')} from 'fp-decode'\n` : '',
    from('fp-decode/coerce', 'import', ['commaSeparated', 'fromForm', 'fromHeaders']),
    from('fp-ts/lib/Either.js', 'import type', ['Either']),
    from('fp-ts/lib/function.js', 'import', ['pipe']),
    from('fp-ts/lib/Option.js', 'import type', ['Option']),
  ].join('')
}

const nameItems = (
  plan: Plan,
  { names, nameOf }: Contents,
): Map<Item, Omit<Export, 'isPrinted'>> => {
  const valueName = ({ declaration, form }: Item): string => {
    const given = nameOf(declaration)
    const { name, role } = declaration.definition
    const isOnlySent = role === 'body' || role === 'parameters'
    const base = given ?? pascalCase(name)
    if (form === 'request' && !isOnlySent) return names.take(`${base}Request`)
    return given ?? names.take(base)
  }
  const named = plan.items.map((item) => [item, valueName(item)] as const)
  return new Map(
    named.map(([item, name]) => {
      // Parameters arrive as text, and `fromForm` has a type for that.
      if (item.declaration.definition.role === 'parameters')
        return [item, { name, wireName: 'unknown' }]
      return [item, { name, wireName: plan.hasWireType(item) ? names.take(`${name}Json`) : name }]
    }),
  )
}

export const printModule = (contents: Contents, style: Style): string => {
  const { schemas, endpoints, names } = contents
  const plan = new Plan(
    [
      ...schemas.map((declaration): Item => ({ declaration, form: 'response' })),
      ...[...endpoints.values()].flatMap(itemsOf),
    ],
    style,
  )
  const exported = nameItems(plan, contents)
  const printed = new Set<Item>()
  const used = new Map<Import, string>()
  const scopeOf = (form: Form): Scope => ({
    ...style,
    form,
    exportOf: (declaration) => {
      const item = plan.itemOf(declaration, form)
      return { ...exported.get(item)!, isPrinted: printed.has(item) }
    },
    // A schema may be called `D` or `Option`, and it is the import that gives way.
    use: (name) =>
      getOrCreate(used, name, () => (/^[A-Z]/.test(name) && names.has(name) ? `${name}_` : name)),
    global: (name) => (names.has(name) ? `globalThis.${name}` : name),
  })
  const scopes = { request: scopeOf('request'), response: scopeOf('response') }

  const blocks = plan.items.map((item) => {
    const text = printDeclaration(item.declaration, scopes[item.form])
    printed.add(item)
    return text
  })
  for (const [name, endpoint] of endpoints) {
    blocks.push(printEndpoint(name, endpoint, scopes.request, scopes.response))
  }
  return `${HEADER}${OPT_OUTS}${printImports(used)}\n${blocks.join('\n\n') || 'export {}'}\n`
}
