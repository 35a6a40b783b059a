export const table = (header, rows) =>
  [header, header.map((_, index) => (index ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')

export const duration = (nanoseconds) => {
  const [unit, size] =
    nanoseconds < 999.5 ? ['ns', 1] : nanoseconds < 999.5e3 ? ['µs', 1e3] : ['ms', 1e6]
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`
}

export const fixed = (ratio) => ratio?.toFixed(2) ?? ''

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)

/** The value that this share of the others are below. */
export const quantile = (values, share) => {
  const sorted = values.toSorted((a, b) => a - b)
  const place = share * (sorted.length - 1)
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]]
  return below + (above - below) * (place % 1)
}

export const median = (values) => quantile(values, 0.5)
