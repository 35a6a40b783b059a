import ts from 'typescript'
import { root } from './process.js'

/** Compiles files, given by their paths and texts, as a strict consumer of the built package. */
export const compileFiles = (files: Record<string, string>, settings: object = {}) => {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      skipLibCheck: true,
      module: 'nodenext',
      target: 'es2022',
      types: ['node'],
      ...settings,
    },
    root,
  )
  const host = ts.createCompilerHost(options)
  const { readFile, fileExists } = host
  host.readFile = (name) => files[name] ?? readFile(name)
  host.fileExists = (name) => name in files || fileExists(name)
  const program = ts.createProgram(Object.keys(files), options, host)
  return { program, errors: ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host) }
}
