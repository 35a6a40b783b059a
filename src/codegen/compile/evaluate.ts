import type { Evaluate } from '../../core/node/description.js'

let count = 0

// eslint-disable-next-line no-new-func
const run = (expression: string): unknown => new Function(`return ${expression}`)()

/** Platforms refuse with errors of several types, so the test is whether even this much fails. */
export const isForbidden = (): boolean => {
  try {
    return !run('true')
  } catch {
    return true
  }
}

export const evaluate: Evaluate = (source) => {
  try {
    // An engine gives equal sources one profile, which would then fit none of them.
    return run(`${source} // ${count++}`) as ReturnType<Evaluate>
  } catch (error) {
    if (isForbidden()) return undefined
    throw error
  }
}
