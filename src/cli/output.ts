import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'

export interface Output {
  /**
   * Writes the text, or only `checks` that the file has it. Gives a line for the user, or throws one.
   * `source` is what the text was made from, and `contents` says what it has.
   */
  readonly save: (
    text: string,
    about: { readonly source: string; readonly checks: boolean; readonly contents: string },
  ) => string
}

/** The file that a command writes. It replaces only a file that starts with `header`, and only whole. */
export const prepareOutput = (out: string, header: string): Output => {
  if (statSync(out, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`${out} is a folder: name a file`)
  }
  // Git may have changed the ends of its lines.
  const old = existsSync(out) ? readFileSync(out, 'utf8').replaceAll('\r\n', '\n') : undefined
  if (old && !old.startsWith(header)) {
    throw new Error(`${out} was not written by this command: remove it, or name another file`)
  }
  return {
    save: (text, { source, checks, contents }) => {
      if (text === old) return `${out} is up to date`
      if (checks) {
        const problem = old === undefined ? 'does not exist' : `no longer matches ${source}`
        throw new Error(`${out} ${problem}: run this command without --check`)
      }
      const draft = `${out}.${process.pid}.tmp`
      mkdirSync(dirname(out), { recursive: true })
      writeFileSync(draft, text)
      renameSync(draft, out)
      return `Wrote ${out}, for ${contents}`
    },
  }
}
