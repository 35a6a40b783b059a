import { spawnSync } from 'node:child_process'
import { dirname } from 'node:path'

const REPORT = `process.on('exit', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage()
  const usage = { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 }
  process.getBuiltinModule('fs').writeSync(3, JSON.stringify(usage))
})`

/** Runs a script in a process of its own. Gives its CPU time, over all threads, and its peak memory. */
export const measure = (...args) => {
  const flags = [
    '--max-old-space-size=8192',
    `--import=data:text/javascript,${encodeURIComponent(REPORT)}`,
  ]
  const { status, output } = spawnSync(process.execPath, [...flags, ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  const [, stdout, stderr, usage] = output
  if (!usage) throw new Error(`${args.join(' ')} ended with no report\n${stderr}`)
  return { status, printed: stdout + stderr, ...JSON.parse(usage) }
}

/** Checks files as a strict project with declarations does, and counts the errors. */
export const typeCheck = (tsc, files, outDir) => {
  const run = measure(
    tsc,
    ...'--ignoreConfig --strict --skipLibCheck --module nodenext --target es2022'.split(' '),
    ...[
      '--declaration',
      '--emitDeclarationOnly',
      '--rootDir',
      dirname(files[0]),
      '--outDir',
      outDir,
    ],
    ...files,
  )
  return { ...run, errors: run.printed.match(/error TS\d+/g)?.length ?? 0 }
}

export const withoutOptOut = (text) => text.replace('// @ts-nocheck\n', '')
