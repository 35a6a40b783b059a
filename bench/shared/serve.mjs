// A worker's side of rounds.mjs.
import { time, warmUp } from './timer.mjs'

/** Reports which jobs there are, and then warms or times one whenever it is asked to. */
export const serve = (jobs) => {
  process.on('message', ({ action, index, ...pace }) =>
    process.send(action === 'time' ? time(jobs[index], pace.turn) : warmUp(jobs[index], pace)),
  )
  process.send({
    runtime: process.versions.bun ? `Bun ${process.versions.bun}` : `Node ${process.versions.node}`,
    notes: jobs.map((job) => (job ? (job.notes ?? []) : null)),
  })
}
