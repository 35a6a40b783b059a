import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const here = (path) => new URL(path, import.meta.url)

/** Runs the command, and gives the file's URL. That is outside bench/, where `fp-decode` resolves. */
export const precompile = (module = here('decoders.mjs'), name = 'decoders') => {
  const out = here(`../../.scratch/bench/${name}.generated.mjs`)
  const [cli, from, to] = [here('../../dist/cli/index.mjs'), module, out].map((url) =>
    fileURLToPath(url),
  )
  execFileSync(process.execPath, [cli, 'precompile', from, '--out', to])
  return out
}
