// On a busy machine, a turn is mostly a wait for a core. With CLOCK=cpu the timer counts only the time
// that its process ran. That is for tuning: published figures are by the wall clock, on an idle machine.
export const isCpuClock = process.env.CLOCK === 'cpu'

const cpuTime = () => {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

/** In milliseconds. */
export const now = isCpuClock ? cpuTime : () => performance.now()

/** The engine's other threads would add their time to the wrong turn, or optimise too late. */
export const clockFlags = isCpuClock ? ['--single-threaded'] : []
