import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'

export const root = join(__dirname, '../..')

export const run = (
  command: string,
  args: string[],
  options: { cwd?: string; env?: object; timeout?: number } = {},
) => {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd: options.cwd ?? root,
    env: { ...process.env, ...options.env },
    encoding: 'utf8',
    timeout: options.timeout,
  })
  return { status, stdout, stderr }
}

export const bin = (name: string) => join(root, 'node_modules/.bin', name)

/** Gives what a command printed, and fails with all of that if the command did. */
export const output = (...args: Parameters<typeof run>) => {
  const { status, stdout, stderr } = run(...args)
  if (status !== 0) throw new Error(`${args[0]} exited with ${status}\n${stdout}${stderr}`)
  return stdout
}

/** Runs a module against the built package. */
export const runModule = (code: string, ...flags: string[]) =>
  output(process.execPath, [...flags, '--input-type=module', '--eval', code])

/** A folder in which `fp-decode` is the built package. It goes when the file's tests are done. */
export const scratch = () => {
  mkdirSync(join(root, '.scratch'), { recursive: true })
  const folder = mkdtempSync(join(root, '.scratch/'))
  afterAll(() => rmSync(folder, { recursive: true }))
  return folder
}
