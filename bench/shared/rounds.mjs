// Timings swing from moment to moment, and from one process to the next. So each library has a
// process of its own, they take short turns at each workload, and the processes are replaced often.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { clockFlags } from './clock.mjs'

const ROUNDS_PER_PROCESS = 3

const start = async (contender, { worker = 'worker.mjs', execPath, turn, skipsFirstCalls }) => {
  const { name, flags = [] } = contender
  const file = fileURLToPath(new URL(worker, import.meta.url))
  const child = fork(file, [JSON.stringify(contender)], {
    execPath,
    execArgv: [...flags, ...clockFlags],
  })
  child.on('exit', (code, signal) => {
    if (code !== 0) throw new Error(`${name} ended with ${code ?? signal}`)
  })
  const [report] = await once(child, 'message')
  const ask = (action) => async (index) => {
    child.send({ action, index, turn, skipsFirstCalls })
    return (await once(child, 'message'))[0]
  }
  const stop = () => (child.disconnect(), once(child, 'exit'))
  return { name, ...report, warmUp: ask('warmUp'), time: ask('time'), stop }
}

/** A library's collector may still be at work in the next turn, so none always follows another. */
const shuffled = (items) =>
  items
    .map((item) => [Math.random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item)

/**
 * `cells[name][index]` has a library's `times` at a workload, one for each round, and `notes` on the
 * work that it leaves out. It is absent where the library can't do the workload.
 *
 * - `contenders` run in `worker`, under `execPath`. `isWanted(name, index)` can leave cells out.
 * - `turn`, in milliseconds, and `skipsFirstCalls` shorten the timer's work. `auto` needs its first calls.
 */
export const runRounds = async ({
  contenders,
  indexes,
  rounds,
  isWanted = () => true,
  ...settings
}) => {
  const cells = Object.fromEntries(contenders.map(({ name }) => [name, []]))
  let runtime
  for (let left = rounds; left > 0; left -= ROUNDS_PER_PROCESS) {
    const workers = await Promise.all(contenders.map((contender) => start(contender, settings)))
    runtime = workers[0].runtime
    const able = (index) =>
      workers.filter(({ name, notes }) => notes[index] && isWanted(name, index))
    for (const index of indexes) for (const { warmUp } of able(index)) await warmUp(index)
    for (let round = 0; round < Math.min(left, ROUNDS_PER_PROCESS); round++) {
      for (const index of indexes) {
        for (const { name, notes, time } of shuffled(able(index))) {
          cells[name][index] ??= { times: [], notes: notes[index] }
          cells[name][index].times.push(await time(index))
        }
      }
    }
    await Promise.all(workers.map(({ stop }) => stop()))
  }
  return { runtime, cells }
}
