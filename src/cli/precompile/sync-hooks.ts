import type { LoadHook, ResolveHook } from 'node:module'
import { reportingReads } from './import-meta.js'
import { findModule, readModule } from './modules.js'

// The hooks for `module.registerHooks`, whose types came after Node 20.

type Sync<Hook extends ResolveHook | LoadHook> = (
  name: string,
  context: Parameters<Hook>[1],
  next: (name: string, context: Parameters<Hook>[1]) => Awaited<ReturnType<Hook>>,
) => Awaited<ReturnType<Hook>>

export interface SyncHooks {
  readonly resolve: Sync<ResolveHook>
  readonly load: Sync<LoadHook>
}

/** These hooks also see each `require`, which needs no help, and which `findModule` itself calls. */
const isImport = ({ conditions }: { conditions: Iterable<string> }): boolean =>
  [...conditions].includes('import')

export const syncHooks = (out: string): SyncHooks => ({
  resolve: (specifier, context, next) => {
    try {
      return next(specifier, context)
    } catch (error) {
      const url = isImport(context) && findModule(specifier, context.parentURL, out)
      if (!url) throw error
      return url === out ? { url, shortCircuit: true } : next(url, context)
    }
  },
  load: (url, context, next) =>
    isImport(context)
      ? reportingReads(url, readModule(url, context, out) ?? next(url, context))
      : next(url, context),
})
