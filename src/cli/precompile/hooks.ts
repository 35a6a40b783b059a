import type { InitializeHook, LoadHook, ResolveHook } from 'node:module'
import { reportingReads } from './import-meta.js'
import { findModule, readModule } from './modules.js'

// The hooks for `module.register`, which runs this file in a thread of its own.

let out: string

export const initialize: InitializeHook<string> = (url) => void (out = url)

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context)
  } catch (error) {
    const url = findModule(specifier, context.parentURL, out)
    if (!url) throw error
    return url === out ? { url, shortCircuit: true } : next(url, context)
  }
}

export const load: LoadHook = async (url, context, next) =>
  reportingReads(url, readModule(url, context, out) ?? (await next(url, context)))
