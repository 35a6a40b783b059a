// What the commands that run rounds have in common.
import { cpus, loadavg } from 'node:os'
import { isCpuClock } from './clock.mjs'

const [loadBefore] = loadavg()

export const quit = (message) => {
  console.error(message)
  process.exit(2)
}

/** The items that have one of the wanted names, or all of them if none is wanted. */
export const select = (items, wanted, namesOf) => {
  const known = new Set(items.flatMap(namesOf))
  const unknown = wanted.find((name) => !known.has(name))
  if (unknown !== undefined) quit(`"${unknown}" is none of: ${[...known].join(' | ')}`)
  return items.filter(
    (item) => !wanted.length || namesOf(item).some((name) => wanted.includes(name)),
  )
}

export const roundsOr = (usual) => {
  const rounds = Number(process.env.ROUNDS ?? usual)
  return Number.isInteger(rounds) && rounds >= 1 ? rounds : quit('ROUNDS is a whole number from 1')
}

export const conditions = (runtime, rounds) =>
  `${runtime}, ${cpus()[0].model}, ${cpus().length} cores. Rounds: ${rounds}. Clock: ${isCpuClock ? 'CPU' : 'wall'}. Load before: ${loadBefore.toFixed(1)}`
