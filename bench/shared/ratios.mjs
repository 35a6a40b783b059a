// Ratios between the cells of rounds.mjs.
import { fixed, median, quantile } from './format.mjs'

/**
 * How many times as fast one library is as the fastest of some others, at one workload. Each round
 * gives a ratio of its own, so that a slow spell of the machine cancels out.
 */
export const compare = (cells, name, rivals, index) => {
  const timesOf = (library) => cells[library]?.[index]?.times
  const [rival] = rivals.filter(timesOf).sort((a, b) => median(timesOf(a)) - median(timesOf(b)))
  if (!rival || !timesOf(name)) return undefined
  const ratios = timesOf(rival).map((time, round) => time / timesOf(name)[round])
  const { notes } = cells[rival][index]
  const [time, rivalTime] = [name, rival].map((library) => median(timesOf(library)))
  return { index, rival, notes, ratios, ratio: median(ratios), time, rivalTime }
}

export const middleHalf = (ratios) =>
  [0.25, 0.75].map((share) => fixed(quantile(ratios, share))).join(' to ')
