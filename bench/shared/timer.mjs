import { now } from './clock.mjs'

// Results stay alive for a while, as a program's do, so that the engine must build them and the
// collector must move them.
const KEPT = 16
const kept = Array(KEPT).fill(null)

/** In milliseconds, as are the next three. */
const TURN = 12
/** The lead-in refills the processor's caches after another library's turn. */
const LEAD_IN = 2
/** A slow call gets up to this long to replace every kept result. */
const PATIENCE = 40
const MAX_WARM_UP = 250

/** A library may wait for this many calls before it generates code. Slow calls get this long for them. */
const FIRST_CALLS = { count: 2000, duration: 400 }

const isDone = (calls, elapsed, duration) =>
  elapsed >= duration && (calls >= KEPT || elapsed >= PATIENCE)

const leadIn = (run, inputs) => {
  const start = now()
  for (let calls = 0; !isDone(calls, now() - start, LEAD_IN); calls++) {
    kept[calls % KEPT] = run(inputs[calls % inputs.length])
  }
}

// One call site for every workload, so that no library has a decoder inlined into the loop.
const runTurns = (run, inputs, turns, slot) => {
  for (let turn = 0; turn < turns; turn++) {
    for (let index = 0; index < inputs.length; index++) {
      kept[slot++ & (KEPT - 1)] = run(inputs[index])
    }
  }
}

/** Nanoseconds a call, over whole turns of the inputs for at least `duration` milliseconds. */
export const time = ({ run, inputs }, duration = TURN) => {
  leadIn(run, inputs)
  const start = now()
  let [calls, elapsed] = [0, 0]
  for (let turns = 1; !isDone(calls, elapsed, duration);) {
    runTurns(run, inputs, turns, calls)
    calls += turns * inputs.length
    elapsed = now() - start
    if (elapsed < duration / 16) turns *= 2
  }
  // The next workload must not pay for moving these.
  kept.fill(null)
  return (elapsed * 1e6) / calls
}

const makeFirstCalls = ({ run, inputs }) => {
  const until = now() + FIRST_CALLS.duration
  for (let calls = 0; calls < FIRST_CALLS.count && now() < until; calls++) {
    run(inputs[calls % inputs.length])
  }
}

/** Takes turns until three in a row have gained under 5%: the engine optimises in its own time. */
export const warmUp = (job, { turn, skipsFirstCalls }) => {
  if (!job.definesAnew && !skipsFirstCalls) makeFirstCalls(job)
  const until = now() + MAX_WARM_UP
  let best = Infinity
  for (let steady = 0; steady < 3 && now() < until;) {
    const taken = time(job, turn)
    steady = taken < 0.95 * best ? 0 : steady + 1
    best = Math.min(best, taken)
  }
  return best
}
